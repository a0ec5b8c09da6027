# The numbers are those of the 1992 text. The UK's SI 1998/2514, regulation 14, has the same rules for
# earlier ships.
regulation: II-1/15
title: Openings in the collision bulkhead of passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006, and the UK's SI 1998/2514
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["3.1.1", "3.2", "3.3"]

example_data:
  ship: {keel: 1984-09-01}
  first: {given: {like: ship}, expect: applies}
  older: {given: {keel: 1984-08-31}, expect: not-applicable}
  two_pipes: {like: ship, collision_bulkhead_pipes: [{name: A}, {name: B}]}

requirements:
  - id: collision-bulkhead-openings
    title: Watertight integrity of the collision bulkhead
    paragraph: "3.1.1"
    inspect: The collision bulkhead has no door, manhole or other access below the margin line.
    examples: [like: first, like: older]
  - id: collision-bulkhead-pipes
    title: Pipes through the collision bulkhead
    paragraph: "3.2"
    also: ["3.3"]
    summary: At most one pipe passes through the collision bulkhead below the margin line.
    define:
      number_of_pipes: count(pipe for pipe in collision_bulkhead_pipes)
    check: number_of_pipes <= 1
    departure: Under regulation 15.3.3 the Administration may allow a second pipe, if the forepeak is
      divided for two liquids and there is no practical alternative.
    departure_if: number_of_pipes <= 2
    examples:
      - {given: {like: ship, collision_bulkhead_pipes: [{name: A}]}, expect: pass}
      - {given: {like: two_pipes}, expect: fail}
      - {given: {like: two_pipes}, ruling: yes, expect: exempt}
      - given: {like: ship, collision_bulkhead_pipes: [{name: A}, {name: B}, {name: C}]}
        ruling: yes
        expect: fail
      - like: older
  - id: forepeak-valve-type
    title: Type of valve at the collision bulkhead
    paragraph: "3.2"
    summary: Each pipe has a screw-down valve.
    for_each: pipe in collision_bulkhead_pipes
    check: pipe.valve is "screw-down"
    examples:
      - {given: {like: ship, collision_bulkhead_pipes: [{valve: screw-down}]}, expect: pass}
      - {given: {like: ship, collision_bulkhead_pipes: [{valve: butterfly}]}, expect: fail}
      - like: older
  - id: forepeak-valve-position
    title: Position of the valve at the collision bulkhead
    paragraph: "3.2"
    summary: The valve is secured to the bulkhead inside the forepeak.
    for_each: pipe in collision_bulkhead_pipes
    check: pipe.valve_position is "forepeak"
    departure: The Administration may allow the valve on the after side, if it is always readily
      accessible and is not in a cargo space.
    departure_if: pipe.valve_position is not "aft in a cargo space"
    examples:
      - {given: {like: ship, collision_bulkhead_pipes: [{valve_position: forepeak}]}, expect: pass}
      - given: {like: ship, collision_bulkhead_pipes: [{valve_position: aft outside cargo spaces}]}
        ruling: yes
        expect: exempt
      - given: {like: ship, collision_bulkhead_pipes: [{valve_position: aft in a cargo space}]}
        ruling: yes
        expect: fail
      - like: older
  - id: forepeak-valve-fitting
    title: Control and material of forepeak valves
    paragraph: "3.2"
    for_each: pipe in collision_bulkhead_pipes
    inspect: The pipe serves only the forepeak tank, and its valve can be operated from above the
      bulkhead deck. A valve on the after side is readily accessible in every service condition.
    check: pipe.remotely_controlled
    examples:
      - {given: {collision_bulkhead_pipes: [{remotely_controlled: no}]}, expect: fail}
      - {like: first}
      - {like: older}
