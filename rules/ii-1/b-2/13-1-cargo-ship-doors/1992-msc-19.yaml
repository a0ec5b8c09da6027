regulation: II-1/25-9
title: Internal openings in cargo ships
instrument: MSC.19(58)
source: MSC.19(58)
basis: text
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship], when: part_b1_applies}
paragraphs: ["1", "2", "3", "4", "5"]

requirements:
  - id: internal-openings
    title: Internal openings of a cargo ship
    paragraph: "1"
    inspect: Openings in watertight bulkheads and decks are few, and accesses, pipes, ducts and cables
      leave them watertight.
    departure: Above the freeboard deck the Administration may accept less, if progressive flooding is
      shown to be easy to control and the ship's safety is not impaired.
  - id: doors-used-at-sea
    title: Doors used at sea
    paragraph: "2"
    summary: A watertight door that is used at sea is a sliding door, and can be closed from the bridge.
    for_each: door in watertight_doors
    where: door.use is "used at sea"
    check: door.design is "sliding" and door.remote_control
    departure: Paragraph 1 lets the Administration accept less above the freeboard deck.
    departure_if: door.design is "sliding" and door.remote_control or door.depth_below_deck = 0 m
    examples:
      - given: {Ls: 150, type: bulker, watertight_doors: [{use: used at sea, design: hinged, depth_below_deck: 0}]}
        ruling: yes
        expect: exempt
      - given: {Ls: 150, type: bulker, watertight_doors: [{use: used at sea, design: hinged, depth_below_deck: 2}]}
        ruling: yes
        expect: fail
      - given: {Ls: 150, type: bulker, watertight_doors: [{use: used at sea, design: power sliding, remote_control: yes}]}
        expect: pass
      - {given: {Ls: 150, type: bulker, watertight_doors: [{use: used at sea, remote_control: no}]}, expect: fail}
      - {given: {Ls: 150, type: bulker, watertight_doors: [{use: used at sea, design: hinged}]}, expect: fail}
      - {given: {Ls: 150, type: bulker, watertight_doors: [{use: normally closed}]}, expect: not-applicable}
      - {given: {type: bulker, keel: 1995, Ls: 100}, expect: not-applicable}
      - {given: {type: bulker, keel: 1998-07-01, Ls: 80}, expect: unknown}
      - {given: {type: bulker, keel: 1992-01-31, Ls: 150}, expect: not-applicable}
      - {given: {type: bulker, keel: 2009-01-01, Ls: 150}, expect: not-applicable}
  - id: sea-door-controls
    title: Controls of doors used at sea
    paragraph: "2"
    for_each: door in watertight_doors
    where: door.use is "used at sea"
    inspect: Each door can be operated from both sides, by power and by hand. It sounds an alarm as
      it closes, and the control position shows whether it is open or closed. All this still works
      after a loss of main power. The effect of a control system failure is as small as possible.
  - id: normally-closed-accesses
    title: Doors and hatches normally closed
    paragraph: "3"
    inspect: Internal watertight doors and hatches that are normally closed at sea have indicators
      locally and on the bridge. Each has a notice that it must not be left open.
  - id: cargo-space-door-control
    title: No remote control of cargo space doors
    paragraph: "4"
    summary: A door or ramp that divides a large cargo space has no remote control.
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    check: not door.remote_control
    examples:
      - {given: {Ls: 150, type: bulker, watertight_doors: [{use: between cargo spaces, remote_control: no}]}, expect: pass}
      - {given: {Ls: 150, type: bulker, watertight_doors: [{use: between cargo spaces, remote_control: yes}]}, expect: fail}
      - {given: {Ls: 150, type: bulker, watertight_doors: []}, expect: not-applicable}
  - id: cargo-space-door-approval
    title: Doors and ramps dividing cargo spaces
    paragraph: "4"
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    inspect: Each door or ramp is of satisfactory construction, and the Administration accepts it as
      essential. If it is accessible at sea, it has a device against unauthorised opening.
  - id: internal-closure-notices
    title: Notices on internal closing appliances
    paragraph: "5"
    inspect: Other internal closures that stay closed at sea have a notice that says so. Closely bolted
      manholes need none.
  - id: access-authorised-by-watch
    title: Use of watertight accesses at sea
    paragraph: "3"
    inspect: Internal watertight access doors and hatches are used only with permission from the officer of
      the watch.
  - id: cargo-space-doors-closed
    title: Cargo space doors closed at sea
    paragraph: "4"
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    inspect: Doors and ramps between cargo spaces are closed before the voyage and stay closed. The
      log-book shows when they were opened and closed in port.
  - id: cargo-space-door-strength
    title: Strength of cargo space doors
    paragraph: "4"
    cite_as: MGN 671, note to II-1/25-9.{paragraph}
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    inspect: Their scantlings and seals are adequate for the greatest head at the flooded waterline.
    check: door.design_head >= door.flooding_head
    check_suffices: yes
    examples:
      - given: {Ls: 150, type: bulker, watertight_doors: [{like: cargo_door, design_head: 6}]}
        expect: pass
      - given: {Ls: 150, type: bulker, watertight_doors: [{like: cargo_door, design_head: 5.99}]}
        expect: fail
      - {given: {Ls: 150, type: bulker, watertight_doors: [like: cargo_door]}, expect: review}

example_data:
  cargo_door: {use: between cargo spaces, flooding_head: 6}
