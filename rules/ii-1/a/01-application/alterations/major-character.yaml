question: alteration
regulation: II-1/1
title: Alterations of a major character
instrument: SOLAS 1960
basis: text

instruments:
  - id: MSC/Circ.650
    title: The A/R test for altered cargo ships, repeated by MSC.1/Circ.1246 of 2007-10-29
    adopted: 1994-06-08
    in_force: 1994-06-08
    source: An excerpt of MSC.1/Circ.1246

audit:
  indications: [subdivision_affected, other_dimensions, other_type, other_persons]
  decisive: [major_as_tanker_conversion, major_by_analogy]
  reminders:
    - id: tonnage
      when: main_dimensions_changed or boundaries_changed or other_type or other_persons
      text: "Tonnage: a change in enclosed volume, use of spaces or number of passengers may need a
        new measurement and a new International Tonnage Certificate. Keelrule does not assess this."
    - id: tonnage-after-a-draught-change
      when: >
        altered and before.ds != after.ds
        and not (main_dimensions_changed or other_type or other_persons)
      text: "Tonnage: the net tonnage depends on the draught, so the International Tonnage
        Certificate may need to be renewed. Keelrule does not assess this."
    - id: load-line
      when: subdivision_affected or altered and (draught_or_limits_changed or other_type)
      text: "Load line: a change in hull, superstructure, draught or ship type may need a new
        freeboard assignment and a new International Load Line Certificate. Keelrule does not assess
        this."
    - id: deadweight
      when: altered and lightship_changed and not main_dimensions_changed
      text: "Load line and tonnage: at the same load line, a change in lightship changes the
        deadweight. Added enclosed volume also changes the gross tonnage. Check both certificates."

define:
  # The interpretation gives no figure for a substantial lengthening. Keelrule uses more than 5%.
  lengthened_or_converted: >
    altered and (other_type
      or main_dimensions_changed and (after.L > 1.05 * before.L or after.Ls > 1.05 * before.Ls))

definitions:
  - name: subdivision_affected
    title: the subdivision is affected
    paragraph: all
    cite_as: SOLAS II-1/1.1.3.4 of 2009, and MSC.1/Circ.1246
    value: >
      altered and (main_dimensions_changed or boundaries_changed or subdivision_impact is
      "affected")
    examples:
      - {given: {altered: yes, main_dimensions_changed: yes}, expect: yes}
      - {given: {altered: yes, main_dimensions_changed: no, boundaries_changed: no},
         expect: unknown}
      - given: {altered: yes, main_dimensions_changed: no, boundaries_changed: no,
                subdivision_impact: none}
        expect: no
  - name: becomes_passenger_ship
    paragraph: "1.3"
    value: before.type is "cargo ship" and after.type is "passenger ship"
    examples:
      - {given: {type: container ship, passengers: 13}, before: {type: container ship}, expect: yes}
      - {given: {type: cruise ship}, before: {type: ferry}, expect: no}
  - name: other_dimensions
    title: the main dimensions change
    paragraph: all
    cite_as: MSC-MEPC.2/Circ.10, on tanker conversions
    basis: secondary
    value: main_dimensions_changed
  - name: other_type
    title: the ship type changes
    paragraph: all
    cite_as: MSC-MEPC.2/Circ.10, on tanker conversions
    basis: secondary
    value: type_changed or becomes_passenger_ship
  - name: other_persons
    title: the ship is to carry more persons
    paragraph: all
    cite_as: SOLAS II-2/1.3.2, by analogy
    basis: unconfirmed
    value: persons_changed and (after.passengers > before.passengers or after.persons >
      before.persons)
    examples:
      - {given: {persons_changed: yes, persons: 901}, before: {persons: 900}, expect: yes}
      - {given: {persons_changed: yes, passengers: 801}, before: {passengers: 800}, expect: yes}
      - given: {persons_changed: yes, passengers: 800, persons: 900}
        before: {passengers: 800, persons: 900}
        expect: no

  # Where this is yes and there is no ruling, the work is of a major character.
  - name: major_by_the_text
    title: the subdivision is affected, which is decisive for a cargo ship of this date
    paragraph: all
    cite_as: MSC.1/Circ.1246, and MSC/Circ.650 before it
    instrument: MSC/Circ.650
    constructed: {before: solas-2009}
    summary: Work that affects the subdivision of a cargo ship is of a major character.
    applies: {types: [cargo ship]}
    value: subdivision_affected
    examples:
      - {given: {keel: 1985, altered: yes, boundaries_changed: yes}, expect: yes}
      - {given: {keel: 1985, type: ferry}, expect: not-applicable}
  - name: major_by_the_text
    title: the subdivision is affected, which is decisive for a cargo ship of this date
    paragraph: "1.3.4"
    instrument: MSC.216(82)
    constructed: solas-2009
    # The 2020 amendments deleted this definition.
    summary: Work that affects the subdivision of a cargo ship is of a major character.
    applies: {types: [cargo ship], when: as_of < 2020-01-01}
    value: subdivision_affected
    examples:
      - {given: {keel: 2012, altered: yes, boundaries_changed: yes}, as_of: 2019-12-31, expect: yes}
      - {given: {keel: 2012}, as_of: 2020-01-01, expect: not-applicable}

  - name: major_as_tanker_conversion
    title: a tanker's change of type, or its lengthening, is regarded as major unless the
      Administration has decided otherwise
    paragraph: all
    cite_as: IACS SC226.1
    instrument: MSC.216(82)
    basis: secondary
    value: lengthened_or_converted and before.type is "oil tanker"
    examples:
      - {given: {altered: yes, type_changed: yes}, before: {type: VLCC}, expect: yes}
      - {given: {altered: yes, type_changed: yes}, before: {type: coaster}, expect: no}
  - name: major_by_analogy
    title: a change of ship type, or a lengthening by a new midbody, is regarded as major unless the
      Administration has decided otherwise
    paragraph: all
    cite_as: IACS SC226.1, which was written for tanker conversions
    instrument: MSC.216(82)
    basis: secondary
    value: lengthened_or_converted
    examples:
      - {given: {like: longer, L: 105.1}, before: {like: built}, expect: yes}
      - {given: {like: longer, Ls: 105.1}, before: {like: built}, expect: yes}
      - {given: {like: longer}, before: {like: built}, expect: no}

example_data:
  built: {type: coaster, L: 100, Ls: 100}
  longer: {type: coaster, altered: yes, type_changed: no, main_dimensions_changed: yes, L: 105, Ls: 105}

notes:
  - id: new-parts-of-a-conversion
    requirements: [major-alteration]
    when: major_by_analogy
    text: A new midbody must comply with chapter II-1. After a change of ship type, so must any
      structure, machinery and systems that are added or modified (IACS SC226.1, written for tanker
      conversions).
  - id: ruling-against-the-text
    warning: yes
    when: not major_character and major_by_the_text
    text: The Administration has decided that the work is not of a major character, but for a cargo
      ship of this date any change to the subdivision is major. The A/R test is still made.
