regulation: II-1/17
title: Explanatory notes on doors above the bulkhead deck, for ships of 2024
cite_as: MSC.429(98)/Rev.2, note to II-1/17.{paragraph}
instrument: MSC.474(102)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2024
applies: {types: [passenger ship]}
paragraphs: ["2", "3"]

requirements:
  - id: immersed-upper-doors
    title: Immersed doors above the bulkhead deck
    paragraph: "2"
    summary: A door that is immersed at a final or intermediate waterline slides, closes by power
      from the bridge, and was designed and tested for the head that it would meet.
    for_each: door in doors_above_bulkhead_deck
    where: door.immersion is "immersed"
    check: door.design is "sliding" and door.remote_control and door.rated_head >=
      door.flooding_head
    examples:
      - given: {doors_above_bulkhead_deck:
                [{immersion: immersed, design: sliding, remote_control: yes,
                rated_head: 2, flooding_head: 2}]}
        expect: pass
      - given: {doors_above_bulkhead_deck:
                [{immersion: immersed, rated_head: 2, flooding_head: 2.01}]}
        expect: fail
      - given: {doors_above_bulkhead_deck: [{immersion: immersed, remote_control: no}]}
        expect: fail
  - id: intermittent-upper-doors
    title: Upper doors that are immersed at times
    paragraph: "3"
    summary: A door that is immersed only within the required range of stability holds at least 1 m
      of water, and can be closed from the bridge against a list of 15°. It may be hinged.
    for_each: door in doors_above_bulkhead_deck
    where: door.immersion is "intermittent"
    check: door.rated_head >= 1 m and door.remote_control and door.design_list >= 15 deg
    examples:
      - given: {doors_above_bulkhead_deck: [{immersion: intermittent, design: hinged,
                remote_control: yes, rated_head: 1, design_list: 15}]}
        expect: pass
      - given: {doors_above_bulkhead_deck: [{immersion: intermittent, rated_head: 0.995}]}
        expect: fail
      - given: {doors_above_bulkhead_deck: [{immersion: intermittent, design_list: 14.9}]}
        expect: fail
  - id: upper-door-operation
    title: Working of doors above the bulkhead deck
    paragraph: "2"
    for_each: door in doors_above_bulkhead_deck
    where: door.immersion is "immersed"
    inspect: Each immersed door meets all of regulation 13. It stays shut at sea, and the damage
      control information says so.
  - id: intermittent-door-controls
    title: Controls of doors immersed at times
    paragraph: "3"
    for_each: door in doors_above_bulkhead_deck
    where: door.immersion is "intermittent"
    inspect: Each is tight from both sides, meets chapter II-2, does not open against the way of
      escape, and is listed to be shut after damage. The bridge console has a closing circuit apart
      from the fire one, and an independent diagram (red open, flashing while closing, green shut)
      that also feeds any stability computer.
  - id: upper-door-escape-and-fire
    title: Escape and fire safety at upper doors
    paragraph: "2"
    for_each: door in doors_above_bulkhead_deck
    inspect: Each zone has two escapes, one free of watertight doors and one to a stairway, and no
      busy door trips passengers. A door that is also a fire door is insulated and answers both
      remote circuits; two doors in one opening work independently, from both sides.
