regulation: II-1/16
title: Construction and initial tests of watertight closures
instrument: MSC.421(98)
basis: unconfirmed
constructed: solas-2020

define:
  no_damage_standard: type is "cargo ship" and L < 80 m and other_damage_standard is "none"

requirements:
  - id: door-test-head
    title: Test head of watertight doors
    paragraph: "2"
    summary: On a cargo ship to which no damage stability standard applies, each door is tested to a
      head of 1 m above the freeboard deck.
    applies: {when: no_damage_standard}
    for_each: door in watertight_doors
    check: door.test_head >= door.depth_below_deck + 1 m
    departure: Under the explanatory notes, a door or ramp that is too large to test may be verified
      by calculation.
    examples:
      - given: {type: coaster, length: 79, watertight_doors: [{test_head: 5.2, depth_below_deck: 4.2}]}
        expect: pass
      - given: {type: coaster, length: 79, watertight_doors: [{test_head: 5.199, depth_below_deck: 4.2}]}
        expect: fail
      - {given: {type: coaster, length: 80}, expect: not-applicable}
      - {given: {type: oil tanker, length: 79, other_damage_standard: MARPOL}, expect: not-applicable}
  - id: hatch-test-head
    title: Test head of watertight hatches
    paragraph: "2"
    applies: {when: no_damage_standard}
    inspect: Each watertight hatch, or its prototype, was pressure tested to a head of 1 m above the
      freeboard deck.
    check: all(hatch.test_head >= hatch.depth_below_deck + 1 m for hatch in watertight_hatches)
    check_suffices: any(yes for hatch in watertight_hatches)
    departure: Under the explanatory notes, a hatch that is too large to test may be verified by
      calculation.
    examples:
      - given: {like: coaster, watertight_hatches: [{test_head: 4, depth_below_deck: 3}]}
        expect: pass
      - given: {like: coaster, watertight_hatches: [{test_head: 3.999, depth_below_deck: 3}]}
        expect: fail
      - {given: {like: coaster, watertight_hatches: []}, expect: review}
      - {given: {like: coaster, length: 80}, expect: not-applicable}
  # The explanatory note to 16.2 shows that it now covers hatches. The head is that of 2009 for doors.
  - id: hatch-test-head
    title: Test head of watertight hatches
    paragraph: "2"
    basis: secondary
    applies: {when: not no_damage_standard}
    inspect: Each watertight hatch, or its prototype, was pressure tested to the greatest head of
      water at any stage of flooding.
    check: all(hatch.test_head >= hatch.flooding_head for hatch in watertight_hatches)
    check_suffices: any(yes for hatch in watertight_hatches)
    departure: Under the explanatory notes, a hatch that is too large to test may be verified by
      calculation.
    examples:
      - {given: {type: ferry, watertight_hatches: [{test_head: 4, flooding_head: 4}]}, expect: pass}
      - {given: {type: ferry, watertight_hatches: [{test_head: 3.99, flooding_head: 4}]}, expect: fail}
      - {given: {type: ferry, watertight_hatches: []}, expect: review}
      - {given: {like: coaster}, expect: not-applicable}

example_data:
  coaster: {type: coaster, length: 79.99}
