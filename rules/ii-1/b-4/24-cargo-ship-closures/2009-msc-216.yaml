regulation: II-1/24
title: Prevention and control of water ingress in cargo ships
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [cargo ship]}
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: shell-openings-closed
    title: Shell openings closed at sea
    paragraph: "1"
    also: ["2"]
    inspect: Shell openings below the deck that limits the vertical extent of damage stay closed at
      sea.
    departure: The Administration may allow the master to open particular doors that are necessary
      for the operation of the ship, if safety is not impaired.
    note: Paragraph 2 refers to paragraph 3; Keelrule takes this to mean paragraph 1.
  - id: cargo-space-doors-closed
    title: Cargo space doors closed at sea
    paragraph: "3"
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    inspect: Doors and ramps between cargo spaces are closed before the voyage and stay closed. The
      log-book shows when they were opened and closed in port.
  - id: access-authorised-by-watch
    title: Use of watertight accesses at sea
    paragraph: "4"
    inspect: Internal watertight access doors and hatches are used only with permission from the officer of
      the watch.
