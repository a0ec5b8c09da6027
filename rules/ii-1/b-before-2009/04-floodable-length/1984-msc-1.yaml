regulation: II-1/4
title: Floodable length in passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3.1", "3.2"]

example_data:
  ship: {keel: 1984-09-01, L: 60, factor_of_subdivision: 0.5}
  aft: {aft_end: 0, forward_end: 20, floodable_length: 40, pair_floodable_length: 54}
  middle: {aft_end: 20, forward_end: 54, floodable_length: 68, pair_floodable_length: 40}
  peak: {aft_end: 54, forward_end: 60, forepeak: yes}

requirements:
  - id: floodable-length
    title: Floodable length
    paragraph: "2"
    cite_as: SOLAS II-1/4.{paragraph}, 6.2.1 and 7.2.1
    summary: Each main compartment aft of the forepeak is no longer than its permissible length,
      which is F times the floodable length. It may be longer if, together with each neighbour, it
      is within both the floodable length and twice the permissible length.
    for_each: compartment in main_compartments
    where: not compartment.forepeak
    complete: main_compartments_listed
    define:
      compartment_length(aft as m, forward as m): forward - aft
    check: >
      compartment_length(compartment.aft_end, compartment.forward_end) <= compartment.floodable_length
      and (compartment_length(compartment.aft_end, compartment.forward_end)
             <= F * compartment.floodable_length
           or within_length_with_neighbours(compartment.aft_end))
    departure: The Administration may allow a higher factor for a compartment under regulations
      6.4.2, 6.4.4, 6.5.1.2 and 6.5.2, or a greater length for local subdivision under 7.8. It may
      also accept the whole of resolution A.265(VIII) in place of this part.
    examples:
      - given:
          like: ship
          main_compartments: [{like: aft, pair_floodable_length: 1}, like: middle, like: peak]
        expect: pass
        values: {F: 0.5}
      - given:
          like: ship
          main_compartments:
            [{like: aft, floodable_length: 39.9, pair_floodable_length: 53.9}, like: middle,
             like: peak]
        expect: fail
      - given:
          like: ship
          main_compartments: [{like: aft, floodable_length: 20}, like: middle, like: peak]
        expect: pass
        why: the first two compartments are 54 m long together, which regulation 7.2.1 allows
      - given: {like: ship, main_compartments: [{like: aft, floodable_length: 19.9}]}
        expect: fail
      - {given: {like: ship, main_compartments: [like: aft]}, expect: unknown}
      - {given: {like: ship, main_compartments: []}, expect: unknown}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: floodable-length-calculation
    title: Calculation of the floodable length
    paragraph: "1"
    also: ["3.1"]
    inspect: The floodable length curves take account of the ship's form and its deepest subdivision
      draught. They use a continuous margin line, at least 76 mm below the top of the deck at side
      up to which the bulkheads and the shell are watertight.
    examples:
      - {given: {keel: 1984-09-01}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "3.2"
    permission: The Administration may accept less watertightness in the parts of bulkheads that lie
      above an assumed margin line.
