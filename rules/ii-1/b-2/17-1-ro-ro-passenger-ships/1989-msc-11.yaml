regulation: II-1/23-2
title: Integrity of the hull and superstructure, damage prevention and control
instrument: MSC.11(55)
source: An excerpt of the resolution, which ends within paragraph 2
basis: secondary
constructed: {before: solas-2009}
applies: {types: [ro-ro passenger ship]}
paragraphs: ["1", "2", "3"]

requirements:
  - id: shell-door-indicators
    paragraph: "1"
    inspect: The bridge has an indicator for each door that could cause major flooding of a vehicle
      space. The system is fail-safe, has its own power supply, and shows a door that is not fully
      closed or not secured.
  - id: shell-door-leak-detection
    title: Leak detection at shell doors
    paragraph: "2"
    due: if laid < 1989-10-22 then 1992-10-22 else 1989-10-22
    inspect: Cameras or water detectors show on the bridge any leakage through a bow, stern or other
      loading door that could cause major flooding of a vehicle space.
    examples:
      - {given: {keel: 1989-10-21}, as_of: 1992-10-21, expect: not-due, values: {due: 1992-10-22}}
      - {given: {keel: 1989-10-22}, as_of: 1990-01-01, expect: review, values: {due: 1989-10-22}}
  - id: ro-ro-space-watch
    title: Surveillance of ro-ro spaces
    paragraph: "3"
    basis: unconfirmed
    inspect: While the ship is under way, patrols or cameras watch the vehicle spaces for shifting
      vehicles and for passengers.
