regulation: II-1/18
title: Construction and initial tests of watertight doors, sidescuttles and other closures
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
paragraphs: ["1.1", "1.2", "2"]

example_data:
  first: {given: {keel: 1984-09-01}, expect: applies}
  older: {given: {keel: 1984-08-31}, expect: not-applicable}

requirements:
  - id: closure-construction
    title: Construction of watertight doors and closing appliances
    paragraph: "1.1"
    also: ["1.2"]
    applies: {types: [passenger ship]}
    inspect: The design, materials and construction of watertight doors, sidescuttles, ports, valves,
      pipes and chutes are approved. The frame of a vertical door has no groove at the bottom where
      dirt can collect.
    examples: [like: first, like: older]
  - id: door-test-head
    title: Test head of watertight doors
    paragraph: "2"
    summary: Each door, or its prototype, was tested with water up to the bulkhead deck of a
      passenger ship, or the freeboard deck of a cargo ship.
    for_each: door in watertight_doors
    check: door.test_head >= door.depth_below_deck
    examples:
      - given: {keel: 1984-09-01, watertight_doors: [{test_head: 7.4, depth_below_deck: 7.4}]}
        expect: pass
      - given: {keel: 1995, watertight_doors: [{test_head: 7.39, depth_below_deck: 7.4}]}
        expect: fail
      - like: older
  - id: door-installation
    title: Installation of watertight doors
    paragraph: "2"
    for_each: door in watertight_doors
    inspect: Each door was checked for proper seating after it was fitted. A prototype was tested in
      its place only to protect insulation or outfit. That prototype was of the same type and size,
      was tested first, and was mounted in the same way.
    examples: [like: first, like: older]
