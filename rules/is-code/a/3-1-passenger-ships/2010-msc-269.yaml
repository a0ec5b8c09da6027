regulation: II-1/5
title: Intact stability of passenger ships
cite_as: SOLAS II-1/5.{paragraph} (IS Code A 3.1)
instrument: MSC.269(85)
source: Part IV of the 2024 rules of the Russian Maritime Register of Shipping, which restates the
  criteria
basis: secondary
constructed: solas-2009
applies: {types: [passenger ship]}

definitions:
  - name: turning_lever(d as m, kg as m, lwl as m)
    title: heeling lever in a turn
    paragraph: "1"
    value: 0.200 * service_speed ^ 2 / lwl * abs(kg - d / 2) / 9.81 m/s2
    examples:
      - given: {service_speed: 10 m/s}
        with: {d: 4, kg: 11.81, lwl: 100}
        expect: 0.200000 m

requirements:
  - id: crowding-heel
    title: Heel from crowding of passengers
    paragraph: "1"
    summary: With the passengers crowded to one side, the ship heels by at most 10 degrees.
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: condition.crowding_heel <= 10 deg
    note: A calculated heel uses the GZ curve as it is given. That curve must have the passengers on
      the decks where they crowd.
    examples:
      - {given: {like: ship, intact_conditions: [{crowding_heel: 10}]}, expect: pass}
      - {given: {like: ship, intact_conditions: [{crowding_heel: 10.01}]}, expect: fail}
      - {given: {like: ship, type: container ship}, expect: not-applicable}
  - id: turning-heel
    title: Heel in a turn
    paragraph: "1"
    summary: Under the turning moment at service speed, the ship heels by at most 10 degrees.
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: condition.turning_heel <= 10 deg
    examples:
      - {given: {like: ship, intact_conditions: [{turning_heel: 10}]}, expect: pass}
      - {given: {like: ship, intact_conditions: [{turning_heel: 10.01}]}, expect: fail}

assumptions:
  - id: crowding-within-the-breadth
    fact: intact_crowding_moment
    at_most: 0.075 t * passengers * B / 2
    text: The crowding moment is at most that of all passengers at the ship's side.

notes:
  # The half metre is not from the Code. It finds a moment that no crowding to one side can give.
  - id: passengers-without-an-intact-moment
    sets_aside: [intact_crowding_moment]
    when: intact_crowding_moment < 0.075 t * passengers * 0.5 m
    text: The crowding moment is too small for this number of passengers. Correct one of them.

example_data:
  ship: {L: 24, intact_conditions_complete: yes}
