regulation: II-1/7
title: Special requirements concerning passenger ship subdivision
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2.1", "2.2", "2.3", "3", "4", "5.1", "5.2", "5.3", "6", "7", "8", "9"]

define:
  length_of_next(bulkhead as m): >
    sum(next.forward_end - next.aft_end for next in main_compartments where next.aft_end = bulkhead)
  combined_length(aft as m, forward as m): forward - aft + length_of_next(forward)

example_data:
  older: {given: {keel: 1984-08-31}, expect: not-applicable}
  ship: {keel: 1984-09-01, L: 100, factor_of_subdivision: 0.5}
  aft: {aft_end: 0, forward_end: 50, pair_floodable_length: 90, forward_bulkhead: plane}
  middle: {aft_end: 50, forward_end: 90, pair_floodable_length: 100, forward_bulkhead: plane}
  peak: {aft_end: 90, forward_end: 100, forepeak: yes}
  step: {like: aft, forward_bulkhead: stepped, pair_floodable_length: 100}

definitions:
  - name: within_length_with_neighbours(aft as m)
    title: The compartment is short enough together with each neighbour
    paragraph: "2.1"
    constructed: {before: solas-2009}
    value: >
      all(combined_length(first.aft_end, first.forward_end)
            <= min(1, 2 * F) * first.pair_floodable_length
          for first in main_compartments where first.aft_end = aft or first.forward_end = aft)
    examples:
      - given: {factor_of_subdivision: 0.7, main_compartments: [like: aft, like: middle, like: peak]}
        with: {aft: 50}
        expect: yes
      - given:
          factor_of_subdivision: 0.7
          main_compartments: [{like: aft, pair_floodable_length: 89.9}, like: middle, like: peak]
        with: {aft: 50}
        expect: no
      - given:
          factor_of_subdivision: 0.25
          main_compartments: [like: aft, like: middle, like: peak]
        with: {aft: 90}
        expect: unknown
        why: the forepeak has no figure of its own
      - given:
          factor_of_subdivision: 0.45
          main_compartments: [like: step, like: middle, like: peak]
        with: {aft: 0}
        expect: yes
      - given:
          factor_of_subdivision: 0.449
          main_compartments: [like: step, like: middle, like: peak]
        with: {aft: 0}
        expect: no
  - name: least_bulkhead_spacing
    title: least spacing of main transverse bulkheads
    paragraph: "7"
    constructed: {before: solas-2009}
    summary: Of two bulkheads that are closer than this, only one counts.
    value: min(3.0 m + 3% * Lw, 11.0 m)
    examples:
      - {given: {L: 100}, expect: 6 m}
      - {given: {L: 280}, expect: 11 m}
  # The two peaks do not lie between two bulkheads, so they may be shorter than the least spacing.
  # The upper limit of length is not law. It catches a wrong L, which would give too high a factor F.
  - name: main_compartments_listed
    title: The main compartments are all listed
    paragraph: "7"
    constructed: {before: solas-2009}
    define:
      stern: min(part.aft_end for part in main_compartments)
      bow: max(part.forward_end for part in main_compartments)
    value: >
      count(part.forepeak for part in main_compartments) = 1
      and bow - stern >= Lw and bow - stern <= 1.25 * Lw
      and sum(abs(part.forward_end - part.aft_end) for part in main_compartments) = bow - stern
      and all(part.forward_end = bow for part in main_compartments where part.forepeak)
      and all(any(next.aft_end = part.forward_end for next in main_compartments)
              and (part.aft_end = stern or part.forward_end - part.aft_end >= least_bulkhead_spacing)
              for part in main_compartments where not part.forepeak)
    examples:
      - {given: {L: 100, main_compartments: [like: aft, like: middle, like: peak]}, expect: yes}
      - {given: {L: 100.1, main_compartments: [like: aft, like: middle, like: peak]}, expect: no}
      - {given: {L: 80, main_compartments: [like: aft, like: middle, like: peak]}, expect: yes}
      - {given: {L: 79.9, main_compartments: [like: aft, like: middle, like: peak]}, expect: no}
      - {given: {L: 100, main_compartments: [like: aft, like: peak]}, expect: no}
      - given: {L: 100, main_compartments: [like: aft, {aft_end: 45, forward_end: 85}, like: peak]}
        expect: no
        why: an overlap does not make up for a gap
      - given: {L: 100, main_compartments: [like: aft, like: aft, like: middle, like: peak]}
        expect: no
      - given:
          L: 100
          main_compartments:
            [{aft_end: 0, forward_end: 2}, {aft_end: 2, forward_end: 84},
             {aft_end: 84, forward_end: 90}, like: peak]
        expect: yes
      - given:
          L: 100
          main_compartments:
            [{aft_end: 0, forward_end: 84.1}, {aft_end: 84.1, forward_end: 90}, like: peak]
        expect: no

requirements:
  - id: second-bulkhead-position
    title: First bulkhead aft of the collision bulkhead
    paragraph: "3"
    summary: From a length of 100 m, the distance from the forward perpendicular to the bulkhead
      next aft of the collision bulkhead is at most the permissible length.
    applies: {when: Lw >= 100 m}
    for_each: compartment in main_compartments
    where: >
      any(next.forepeak and next.aft_end = compartment.forward_end for next in main_compartments)
    complete: main_compartments_listed
    check: >
      combined_length(compartment.aft_end, compartment.forward_end)
      <= F * compartment.pair_floodable_length
    examples:
      - {given: {like: ship, main_compartments: [like: aft, like: middle, like: peak]}, expect: pass}
      - given:
          like: ship
          main_compartments: [{like: middle, pair_floodable_length: 99.9}, like: peak]
        expect: fail
      - {given: {like: ship, L: 99.9}, expect: not-applicable}
      - like: older
  - id: stepped-bulkheads
    title: Stepped bulkheads
    paragraph: "5.1"
    summary: The two compartments at a stepped bulkhead are together within 90% of the floodable
      length and twice the permissible length. If F is over 0.9, they are within the permissible
      length.
    applies:
      when: >
        if main_compartments_listed
        then any(yes for part in main_compartments
                 where not part.forepeak and part.forward_bulkhead is "stepped")
        else yes
    for_each: compartment in main_compartments
    where: not compartment.forepeak and compartment.forward_bulkhead is "stepped"
    complete: main_compartments_listed
    define:
      share_of_floodable_length: if F > 0.9 then F else min(90%, 2 * F)
    check: >
      combined_length(compartment.aft_end, compartment.forward_end)
      <= share_of_floodable_length * compartment.pair_floodable_length
    examples:
      - given: {like: ship, main_compartments: [like: step, like: middle, like: peak]}
        expect: pass
        values: {share_of_floodable_length: 0.9}
      - given: {like: ship, factor_of_subdivision: 0.44, main_compartments: [like: step, like: middle]}
        expect: fail
        values: {share_of_floodable_length: 0.88}
      - given: {like: ship, factor_of_subdivision: 0.905, main_compartments: [like: step]}
        expect: unknown
        values: {share_of_floodable_length: 0.905}
      - given: {like: ship, factor_of_subdivision: 0.895, main_compartments: [like: step]}
        expect: unknown
        values: {share_of_floodable_length: 0.9}
      - given: {like: ship, main_compartments: [like: aft, like: middle, like: peak]}
        expect: not-applicable
      - {given: {like: ship, main_compartments: [like: aft]}, expect: unknown}
      - like: older
  - id: adjacent-compartments-length
    title: Combined length of two adjacent compartments
    paragraph: "9"
    summary: If F is 0.50 or less, any two adjacent compartments are together within the floodable
      length.
    applies: {when: F <= 0.50}
    for_each: compartment in main_compartments
    where: not compartment.forepeak
    complete: main_compartments_listed
    check: >
      combined_length(compartment.aft_end, compartment.forward_end)
      <= compartment.pair_floodable_length
    examples:
      - {given: {like: ship, main_compartments: [like: aft, like: middle, like: peak]}, expect: pass}
      - given: {like: ship, main_compartments: [{like: aft, pair_floodable_length: 89.9}, like: middle]}
        expect: fail
      - {given: {like: ship, factor_of_subdivision: 0.501}, expect: not-applicable}
      - like: older
  - id: subdivision-steps-and-recesses
    title: Steps and recesses in bulkheads and in the bulkhead deck
    paragraph: "4"
    also: ["1", "5.2", "5.3", "6"]
    inspect: The calculation uses an equivalent plane bulkhead for each step or recess, and treats a
      recess within B/5 of the shell as a step. A compensated step has added subdivision, or a
      compartment under it that is short enough for a margin line 76 mm below the step. If separate
      margin lines are used, the shell is watertight up to the highest one. The two compartments at
      the change are each within their permissible length, and together within twice that for the
      lower line.
    examples:
      - {given: {keel: 1984-09-01}, expect: review}
      - like: older

other_paragraphs:
  - paragraphs: "2.2"
    definition: The mean permeability for two compartments is part of `pair_floodable_length`.
  - paragraphs: ["2.3", "8"]
    permission: Different factors for two compartments, or an allowance for local subdivision, need
      the Administration's approval. Record it as a ruling on `floodable-length`.

notes:
  - id: main-compartments-not-complete
    requirements: [floodable-length, second-bulkhead-position, stepped-bulkheads,
                   adjacent-compartments-length]
    when: not main_compartments_listed
    text: The main compartments must agree with the length L, with no gap or overlap, and the
      foremost one must be marked as the forepeak. If two bulkheads are closer than 3 m + 3% of L, or
      11 m if that is less, only one of them counts. List the two compartments as one.

equivalent_mutants:
  "share_of_floodable_length: F > 0.9 with >=": Both cases give 0.9 when F is 0.9.
