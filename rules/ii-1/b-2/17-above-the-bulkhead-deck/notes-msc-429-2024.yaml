regulation: II-1/17
title: Explanatory notes on doors and air pipes above the bulkhead deck, for ships of 2024
cite_as: MSC.429(98)/Rev.2, note to II-1/17.{paragraph}
instrument: MSC.474(102)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2024
applies: {types: [passenger ship]}
paragraphs: ["2", "3", "5"]

requirements:
  - id: immersed-upper-doors
    title: Immersed doors above the bulkhead deck
    paragraph: "2"
    summary: A door that is immersed at a final or intermediate waterline is a sliding door that can
      be closed by power from the bridge. It was designed and tested for the head of water at its
      location.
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
    title: Intermittently immersed doors above the bulkhead deck
    paragraph: "3"
    summary: A door that is immersed only within the required range of stability is watertight under
      a head of at least 1 m, and can be closed from the bridge against a list of 15°. It may be
      hinged.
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
    title: Operation of doors above the bulkhead deck
    paragraph: "2"
    for_each: door in doors_above_bulkhead_deck
    where: door.immersion is "immersed"
    inspect: Each immersed door meets all of regulation 13. It stays closed at sea, and the damage
      control information says so.
  - id: intermittent-door-controls
    title: Controls of intermittently immersed doors
    paragraph: "3"
    for_each: door in doors_above_bulkhead_deck
    where: door.immersion is "intermittent"
    inspect: Each door is tight from both sides, meets chapter II-2, and does not open against the
      direction of escape. It is listed among the doors to be closed after damage. The bridge
      console has a closing circuit that is separate from the fire door circuit. It has an
      independent diagram (red for open, flashing for closing, green for closed), whose signals also
      go to any stability computer.
  - id: upper-door-escape-and-fire
    title: Escape and fire safety at doors above the bulkhead deck
    paragraph: "2"
    for_each: door in doors_above_bulkhead_deck
    inspect: Each main vertical zone has two means of escape. One is independent of watertight
      doors, and one leads to a stairway. No frequently used door has a sill that passengers could
      trip over. A door that is also a fire door is insulated and responds to both remote control
      circuits. Two doors in one opening can be operated independently, from both sides.
  - id: air-pipe-flooding
    title: Flooding through air pipes
    paragraph: "5"
    for_each: pipe in superstructure_air_pipes
    inspect: The damage calculations allow for water that rises through air pipes, from damaged
      tanks or spaces, to above a deck that they count as watertight.
