regulation: II-1/23-2
title: Integrity of the hull and superstructure, damage prevention and control
instrument: 1995 Conference
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [ro-ro passenger ship]}
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: shell-door-indicators
    paragraph: "1"
    inspect: The bridge has an indicator for each door that could flood a vehicle space. The system is
      fail-safe and has its own power supply. A light shows a door that is not closed and locked. An
      alarm sounds if a door becomes unsecured, or if the ship leaves harbour with one open (a
      harbour/sea voyage switch).
    note: An approved indicator system on a ship built before 1 July 1997 need not be changed.
    examples:
      - {given: {keel: 1975}, expect: review}
      - {given: {type: cruise ship, keel: 2000}, expect: not-applicable}
  - id: shell-door-leak-detection
    title: Leak detection at shell doors
    paragraph: "2"
    inspect: Both cameras and water detectors are fitted. They show on the bridge and at the engine
      control station any leakage through a bow, stern or side door that could flood a vehicle space.
  - id: ro-ro-space-watch
    title: Surveillance of ro-ro spaces
    paragraph: "3"
    inspect: While the ship is under way, patrols or cameras watch the vehicle spaces continuously
      for shifting vehicles and for passengers.
  - id: ro-ro-door-procedures
    title: Procedures for shell and loading doors
    paragraph: "4"
    inspect: Written procedures for closing and securing every door that could flood a vehicle space
      are posted on board.
