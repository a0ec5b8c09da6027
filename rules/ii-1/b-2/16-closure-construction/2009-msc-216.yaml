regulation: II-1/16
title: Construction and initial tests of watertight closures
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1.1", "1.2", "1.3", "2"]

requirements:
  - id: closure-construction
    title: Construction of watertight doors and closing appliances
    paragraph: "1.1"
    also: ["1.2", "1.3", "2"]
    inspect: Watertight doors, sidescuttles, ports, valves, pipes and chutes are of approved design
      and material, and are marked for safe use. The frame of a vertical door has no groove at the
      bottom in which dirt could collect. Watertight doors that are not listed in the ship file,
      such as those above the bulkhead deck, were also pressure tested.
  - id: door-test-head
    title: Test head of watertight doors
    paragraph: "2"
    summary: Each door, or its prototype, is tested to the greatest head of water at any stage of
      flooding. On a cargo ship to which no damage stability standard applies, the head reaches the
      freeboard deck.
    for_each: door in watertight_doors
    define:
      no_damage_standard: type is "cargo ship" and L < 80 m and other_damage_standard is "none"
      least_test_head(flooded as m, to_deck as m): >
        if no_damage_standard then reconcile_max(flooded, to_deck) else flooded
    check: door.test_head >= least_test_head(door.flooding_head, door.depth_below_deck)
    departure: Under the explanatory notes, a door or ramp that is too large to test may be verified
      by calculation.
    examples:
      - {given: {watertight_doors: [{test_head: 7.4, flooding_head: 7.4}]}, expect: pass}
      - {given: {watertight_doors: [{test_head: 7.39, flooding_head: 7.4}]}, expect: fail}
      - {given: {type: coaster, L: 79.9, watertight_doors: [like: dry]}, expect: fail}
      - {given: {type: coaster, L: 80, watertight_doors: [like: dry]}, expect: pass}
      - {given: {watertight_doors: [{test_head: 10}]}, expect: unknown}
      - {given: {watertight_doors: []}, expect: not-applicable}
  - id: door-installation
    title: Installation of watertight doors
    paragraph: "2"
    for_each: door in watertight_doors
    inspect: Each door was checked for proper seating after it was fitted. A prototype was tested in
      its place only to protect insulation or outfit. That prototype was of the same type and size,
      was tested first, and was mounted in the same way.

example_data:
  dry: {test_head: 1, flooding_head: 0, depth_below_deck: 4}
