# The wording is from a translation. That it starts with keels of February 1992 is unconfirmed.
regulation: II-1/15
title: Openings in the collision bulkhead of passenger ships
instrument: MSC.13(57)
source: The official Dutch text of about 2006
basis: unconfirmed
constructed: {keel: 1992-02-01, before: solas-2009}
applies: {types: [passenger ship]}

requirements:
  - id: collision-bulkhead-openings
    title: Tightness of the collision bulkhead
    paragraph: "3.1.1"
    inspect: It has no door, manhole or other access below the margin line.
    examples:
      - {given: {keel: 1992-02-01}, expect: review}
      - {like: older}
  - id: collision-bulkhead-pipes
    title: Pipes through the collision bulkhead
    paragraph: "3.2"
    also: ["3.3"]
    summary: At most one pipe passes through it below the margin line.
    define:
      number_of_pipes: count(pipe for pipe in collision_bulkhead_pipes)
    check: number_of_pipes <= 1
    departure: Regulation 15.3.3 lets the Administration allow a second pipe, where the forepeak is
      divided for two liquids and there is no practical alternative.
    departure_if: number_of_pipes <= 2
    examples:
      - {given: {keel: 1992-02-01, collision_bulkhead_pipes: [{name: A}]}, expect: pass}
      - {given: {like: two}, expect: fail}
      - {given: {like: two}, ruling: yes, expect: exempt}
      - given: {keel: 1993, collision_bulkhead_pipes: [{name: A}, {name: B}, {name: C}]}
        ruling: yes
        expect: fail
      - {like: older}
  - id: forepeak-valve-type
    paragraph: "3.2"
    summary: Each pipe has a screw-down valve.
    for_each: pipe in collision_bulkhead_pipes
    check: pipe.valve is "screw-down"
    examples:
      - {given: {keel: 1992-02-01, collision_bulkhead_pipes: [{valve: screw-down}]}, expect: pass}
      - {given: {keel: 1993, collision_bulkhead_pipes: [{valve: butterfly}]}, expect: fail}
      - {like: older}
  - id: forepeak-valve-position
    paragraph: "3.2"
    summary: The valve is secured to the bulkhead inside the forepeak.
    for_each: pipe in collision_bulkhead_pipes
    check: pipe.valve_position is "forepeak"
    departure: The Administration may allow it on the after side, if it is always easy to reach and
      is not in a cargo space.
    departure_if: pipe.valve_position is not "aft in a cargo space"
    examples:
      - given: {keel: 1992-02-01, collision_bulkhead_pipes: [{valve_position: forepeak}]}
        expect: pass
      - given: {keel: 1993, collision_bulkhead_pipes: [{valve_position: aft outside cargo spaces}]}
        ruling: yes
        expect: exempt
      - given: {keel: 1993, collision_bulkhead_pipes: [{valve_position: aft in a cargo space}]}
        ruling: yes
        expect: fail
      - {like: older}
  - id: forepeak-valve-fitting
    title: Control and material of forepeak valves
    paragraph: "3.2"
    for_each: pipe in collision_bulkhead_pipes
    inspect: The pipe serves only the forepeak tank, and its valve can be worked from above the
      bulkhead deck. One on the after side is easy to reach in every service condition.
    examples:
      - {given: {keel: 1992-02-01, collision_bulkhead_pipes: [{name: A}]}, expect: review}
      - {like: older}

example_data:
  older: {given: {keel: 1992-01-31}, expect: not-applicable}
  two: {keel: 1993, collision_bulkhead_pipes: [{name: A}, {name: B}]}
