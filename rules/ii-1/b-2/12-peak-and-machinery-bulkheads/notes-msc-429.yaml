regulation: II-1/12
title: Explanatory notes on peak bulkheads
cite_as: MSC.429(98)/Rev.2, note to II-1/12.{paragraph}
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
applies: {types: [cargo ship]}
paragraphs: ["6.1", "10", "11"]

requirements:
  - id: butterfly-valve-actuators
    paragraph: "6.1"
    constructed: {from: solas-2020, before: solas-2024}
    summary: A butterfly valve at the collision bulkhead has a double-acting actuator. On loss of
      power it stays in position, and the valve can be operated by hand.
    for_each: pipe in collision_bulkhead_pipes
    where: pipe.valve is "butterfly"
    check: pipe.double_acting and pipe.holds_without_power and pipe.manual_without_power
    examples:
      - given: {collision_bulkhead_pipes: [{valve: butterfly, double_acting: yes,
                holds_without_power: yes, manual_without_power: yes}]}
        expect: pass
      - {given: {collision_bulkhead_pipes: [{valve: butterfly, double_acting: no}]}, expect: fail}
      - given: {collision_bulkhead_pipes: [{valve: butterfly, holds_without_power: no}]}
        expect: fail
      - given: {collision_bulkhead_pipes: [{valve: butterfly, manual_without_power: no}]}
        expect: fail
      - {given: {collision_bulkhead_pipes: [{valve: screw-down}]}, expect: not-applicable}
      - {given: {keel: 2024-01-01, contract: 2024-01-01}, expect: not-applicable}
  # A cargo ship of 2009 needs no afterpeak bulkhead, so these two notes are not guidance for it.
  - id: lowered-afterpeak-bulkhead-height
    title: Height of a lowered afterpeak bulkhead
    paragraph: "10"
    applies: {when: lowered_afterpeak_bulkhead is not none}
    summary: An afterpeak bulkhead that stops below the freeboard deck still rises above the deepest
      load line.
    check: lowered_afterpeak_bulkhead > deepest_draught
    examples:
      - {given: {ds: 5 m, lowered_afterpeak_bulkhead: 5.01 m}, expect: pass}
      - {given: {ds: 5 m, lowered_afterpeak_bulkhead: 5 m}, expect: fail}
      - {given: {ds: 5 m, lowered_afterpeak_bulkhead: none}, expect: not-applicable}
  - id: lowered-afterpeak-bulkhead
    paragraph: "10"
    applies: {when: lowered_afterpeak_bulkhead is not none}
    inspect: The ship has a raised quarter deck, and the Administration has accepted the lower
      bulkhead. It ends at a watertight deck, and all rudder stock bearings are in a watertight
      space that is closed to all spaces forward of it.
    examples:
      - {given: {lowered_afterpeak_bulkhead: 6 m}, expect: review}
      - {given: {lowered_afterpeak_bulkhead: none}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "11"
    permission: A stern tube through the afterpeak tank, with an approved gland at the engine room
      bulkhead, meets `stern-tubes` on a cargo ship.
