regulation: II-1/13-1
title: Internal openings in cargo ships
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [cargo ship]}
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
      - given: {watertight_doors: [{use: used at sea, design: hinged, depth_below_deck: 0}]}
        ruling: yes
        expect: exempt
      - given: {watertight_doors: [{use: used at sea, design: hinged, depth_below_deck: 2}]}
        ruling: yes
        expect: fail
      - given: {watertight_doors: [{use: used at sea, design: power sliding, remote_control: yes}]}
        expect: pass
      - {given: {watertight_doors: [{use: used at sea, remote_control: no}]}, expect: fail}
      - {given: {watertight_doors: [{use: used at sea, design: hinged}]}, expect: fail}
      - {given: {watertight_doors: [{use: normally closed}]}, expect: not-applicable}
      - {given: {type: ferry}, expect: not-applicable}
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
      - {given: {watertight_doors: [{use: between cargo spaces, remote_control: no}]}, expect: pass}
      - {given: {watertight_doors: [{use: between cargo spaces, remote_control: yes}]}, expect: fail}
      - {given: {watertight_doors: []}, expect: not-applicable}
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
