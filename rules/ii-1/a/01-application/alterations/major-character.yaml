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

definitions:
  - name: subdivision_affected
    title: her subdivision is affected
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
    title: her main dimensions change
    paragraph: all
    cite_as: MSC-MEPC.2/Circ.10, on tanker conversions
    basis: secondary
    value: main_dimensions_changed
  - name: other_type
    title: her type changes
    paragraph: all
    cite_as: MSC-MEPC.2/Circ.10, on tanker conversions
    basis: secondary
    value: type_changed or becomes_passenger_ship
  - name: other_persons
    title: she is to carry more people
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
    title: her subdivision is affected, which on a cargo ship of her time settles it
    paragraph: all
    cite_as: MSC.1/Circ.1246, and MSC/Circ.650 before it
    instrument: MSC/Circ.650
    constructed: {before: solas-2009}
    applies: {types: [cargo ship]}
    value: subdivision_affected
    examples:
      - {given: {keel: 1985, altered: yes, boundaries_changed: yes}, expect: yes}
      - {given: {keel: 1985, type: ferry}, expect: not-applicable}
  - name: major_by_the_text
    paragraph: "1.3.4"
    instrument: MSC.216(82)
    constructed: solas-2009
    # The 2020 amendments deleted this definition.
    applies: {types: [cargo ship], when: as_of < 2020-01-01}
    value: subdivision_affected
    examples:
      - {given: {keel: 2012, altered: yes, boundaries_changed: yes}, as_of: 2019-12-31, expect: yes}
      - {given: {keel: 2012}, as_of: 2020-01-01, expect: not-applicable}

notes:
  - id: ruling-against-the-text
    warning: yes
    when: not major_character and major_by_the_text
    text: The ruling says that the work is not of a major character, but on a cargo ship of her time
      any change to the subdivision is. The A/R test is made all the same.
