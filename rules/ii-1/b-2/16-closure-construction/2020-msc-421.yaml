regulation: II-1/16
title: Construction and initial tests of watertight closures
instrument: MSC.421(98)
basis: unconfirmed
constructed: solas-2020

requirements:
  - id: door-test-head
    title: Test head of watertight doors
    paragraph: "2"
    summary: On a cargo ship to which no damage stability standard applies, each door is tested to a
      head of 1 m above the freeboard deck.
    applies:
      types: [cargo ship]
      when: not index_applies and other_damage_standard is "none"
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
    title: Test of watertight hatches
    paragraph: "2"
    inspect: Any watertight hatch, or its prototype, was tested as a door is. The head is the greatest in
      flooding, or 1 m above the freeboard deck on a cargo ship under no damage standard.
    departure: The explanatory notes let a hatch too large to test be proved by calculation.
