# The note to paragraph 1 names the ships that it is for, so it is not guidance for those of 2009.
regulation: II-1/17
title: Explanatory notes on doors and air pipes above the bulkhead deck
cite_as: MSC.429(98)/Rev.2, note to II-1/17.{paragraph}
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: {from: solas-2020, before: solas-2024}
applies: {types: [passenger ship]}
paragraphs: ["1", "3"]

definitions:
  # A late delivery brings a ship under the 2020 text, but not under the note to paragraph 1.
  - name: ordered_from_2020
    title: the building contract was placed on or after 1 January 2020
    paragraph: "1"
    value: contracted_for_regime is none or contracted_for_regime >= 2020-01-01
    examples:
      - {given: {contract: 2020-01-01, keel: 2020-03-01, delivery: 2022}, expect: yes}
      - {given: {contract: 2019-12-31, keel: 2020-03-01, delivery: 2024-03-01}, expect: no}

requirements:
  - id: immersed-upper-doors
    title: Immersed doors above the bulkhead deck
    paragraph: "1"
    applies: {when: ordered_from_2020}
    summary: A door that is immersed at any stage of flooding is a sliding door that can be closed
      by power from the bridge. It was tested to the head of water at its location.
    for_each: door in doors_above_bulkhead_deck
    where: door.immersion is "immersed"
    check: door.design is "sliding" and door.remote_control and door.rated_head >=
      door.flooding_head
    examples:
      - given: {doors_above_bulkhead_deck:
                [{immersion: immersed, design: sliding, remote_control: yes,
                rated_head: 1.5, flooding_head: 1.5}]}
        expect: pass
      - given: {doors_above_bulkhead_deck:
                [{immersion: immersed, rated_head: 1.5, flooding_head: 1.51}]}
        expect: fail
      - {given: {doors_above_bulkhead_deck: [{immersion: immersed, design: hinged}]}, expect: fail}
      - {given: {doors_above_bulkhead_deck: [{immersion: dry}]}, expect: not-applicable}
  - id: intermittent-upper-doors
    title: Intermittently immersed doors above the bulkhead deck
    paragraph: "1"
    applies: {when: ordered_from_2020}
    summary: A door that is immersed only within the required range of stability is a sliding door
      that can be closed by power from the bridge. It is built and sealed for that head.
    for_each: door in doors_above_bulkhead_deck
    where: door.immersion is "intermittent"
    check: door.design is "sliding" and door.remote_control and door.rated_head >=
      door.flooding_head
    examples:
      - given: {doors_above_bulkhead_deck: [{immersion: intermittent, design: sliding,
                remote_control: yes, rated_head: 0.6, flooding_head: 0.6}]}
        expect: pass
      - given: {doors_above_bulkhead_deck:
                [{immersion: intermittent, rated_head: 0.6, flooding_head: 0.7}]}
        expect: fail
      - given: {doors_above_bulkhead_deck: [{immersion: intermittent, design: hinged}]}
        expect: fail
  - id: upper-door-operation
    title: Operation of doors above the bulkhead deck
    paragraph: "1"
    applies: {when: ordered_from_2020}
    for_each: door in doors_above_bulkhead_deck
    where: door.immersion is not "dry"
    inspect: Each door meets regulation 13, except for its reduced pressure head. The damage control
      information says that immersed doors stay closed at sea, and that the others are closed after
      damage.
  - id: upper-door-escape-and-fire
    title: Escape and fire safety at doors above the bulkhead deck
    paragraph: "1"
    applies: {when: ordered_from_2020}
    for_each: door in doors_above_bulkhead_deck
    inspect: Each main vertical zone has two means of escape. One is independent of watertight
      doors, and one leads to a stairway. No frequently used door has a sill that passengers could
      trip over. A door that is also a fire door is insulated and responds to both remote control
      circuits. Two doors in one opening can be operated independently, from both sides.
  - id: air-pipe-flooding
    title: Flooding through air pipes
    paragraph: "3"
    constructed: solas-2020
    guidance_for: solas-2009
    for_each: pipe in superstructure_air_pipes
    inspect: The damage calculations allow for water that rises through air pipes, from damaged
      tanks or spaces, to above a deck that they count as watertight.
