regulation: II-1/12
title: Peak and machinery space bulkheads, shaft tunnels
instrument: MSC.474(102)
source: The wording of paragraph 6.2, as quoted in IACS SC306
basis: text
constructed: solas-2024
paragraphs: ["6.2", "6.3"]

requirements:
  - id: collision-bulkhead-pipes
    title: Pipes through the collision bulkhead
    paragraph: "6.2"
    also: ["6.3"]
    summary: At most one pipe passes through the collision bulkhead below the deck.
    define:
      number_of_pipes: count(pipe for pipe in collision_bulkhead_pipes)
    check: number_of_pipes <= 1
    departure: Regulation 12.6.3 allows the Administration to accept a second pipe, where the
      forepeak is divided for two liquids and there is no practical alternative.
    departure_if: number_of_pipes <= 2
    examples:
      - {given: {collision_bulkhead_pipes: [{valve: butterfly}]}, expect: pass}
      - {given: {collision_bulkhead_pipes: [{valve: butterfly}, {valve: other}]}, expect: fail}
      - {given: {collision_bulkhead_pipes: [{name: A}, {name: B}]}, ruling: yes, expect: exempt}
      - given: {collision_bulkhead_pipes: [{name: A}, {name: B}, {name: C}]}
        ruling: yes
        expect: fail
  - id: forepeak-valve-type
    title: Type of valve at the collision bulkhead
    paragraph: "6.2"
    summary: Each pipe has a valve, of any type, that is remotely controlled and normally closed.
    for_each: pipe in collision_bulkhead_pipes
    check: pipe.valve is not "none" and pipe.remotely_controlled and pipe.normally_closed
    examples:
      - given: {type: cruise ship, collision_bulkhead_pipes:
                [{valve: butterfly, remotely_controlled: yes, normally_closed: yes}]}
        expect: pass
      - given: {collision_bulkhead_pipes: [{valve: screw-down, remotely_controlled: no}]}
        expect: fail
      - given: {collision_bulkhead_pipes: [{valve: screw-down, normally_closed: no}]}
        expect: fail
      - {given: {collision_bulkhead_pipes: [{valve: none}]}, expect: fail}
  - id: forepeak-valve-position
    title: Position of the valve at the collision bulkhead
    paragraph: "6.2"
    summary: The valve is on either side of the bulkhead, but not in a cargo space.
    for_each: pipe in collision_bulkhead_pipes
    check: pipe.valve_position is not "aft in a cargo space"
    examples:
      - given: {collision_bulkhead_pipes: [{valve_position: aft outside cargo spaces}]}
        expect: pass
      - {given: {collision_bulkhead_pipes: [{valve_position: aft in a cargo space}]}, expect: fail}
  - id: forepeak-valve-fitting
    title: Control and material of forepeak valves
    paragraph: "6.2"
    for_each: pipe in collision_bulkhead_pipes
    inspect: The pipe serves only the forepeak tank. If the remote control fails, the valve closes
      automatically or can be closed by hand from above the deck. The valve is of steel, bronze or
      another approved ductile material, and not of ordinary cast iron.
