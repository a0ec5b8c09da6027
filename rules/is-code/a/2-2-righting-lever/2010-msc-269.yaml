# The second sentence of 5.1. We hold a summary of the Code's general criteria, and none of the
# rest.
regulation: II-1/5
title: Intact stability criteria
cite_as: SOLAS II-1/5.{paragraph} (IS Code A 2.2)
instrument: MSC.269(85)
source: The treaty's text, consolidated to April 2015
basis: secondary
constructed: solas-2009
paragraphs: ["1"]

definitions:
  # The 2020 text drops the date.
  - name: intact_code_applies
    title: The 2008 IS Code binds her
    cite_as: SOLAS II-1/5.{paragraph}
    paragraph: "1"
    basis: text
    value: L >= 24 m and (laid_for_regime >= 2010-07-01 or regime is "solas-2020 or later")
    examples:
      - {given: {L: 24, keel: 2010-07-01, delivered: 2011}, expect: yes}
      - {given: {L: 24, keel: 2010-06-30, delivered: 2011}, expect: no}
      - {given: {L: 23.9, keel: 2021}, expect: no}
  - name: intact_middle_angle
    title: heel that parts the two areas
    paragraph: "1"
    value: 30 deg
    examples: [{expect: 30 deg}]
  - name: intact_end_angle
    title: heel up to which the areas count
    paragraph: "1"
    value: 40 deg
    examples: [{expect: 40 deg}]

requirements:
  - id: intact-gz-areas
    title: Areas under the intact GZ curve
    paragraph: "1"
    summary: The area is at least 0.055 m·rad to 30 degrees, 0.09 to 40 and 0.03 between the two.
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: >
      condition.area_to_30 >= 0.055 m*rad and condition.area_to_40 >= 0.09 m*rad
      and condition.area_30_to_40 >= 0.03 m*rad
    departure: &other The Code has other criteria for some ships, such as those with timber on deck.
    examples:
      - given:
          like: ship
          intact_conditions: [{area_to_30: 0.055, area_to_40: 0.09, area_30_to_40: 0.035},
                              {area_to_30: 0.06, area_to_40: 0.09, area_30_to_40: 0.03}]
        expect: pass
      - {given: {L: 24, intact_conditions: [{area_to_30: 0.0549}]}, expect: fail}
      - {given: {L: 24, intact_conditions: [{area_to_40: 0.0899}]}, expect: fail}
      - {given: {L: 24, intact_conditions: [{area_30_to_40: 0.0299}]}, expect: fail}
      - {given: {like: ship, intact_conditions: []}, expect: unknown}
  - id: intact-righting-lever
    paragraph: "1"
    summary: The lever reaches 0.20 m at a heel of 30 degrees or more.
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: condition.gz_from_30 >= 0.20 m
    departure: *other
    examples:
      - {given: {like: ship, intact_conditions: [{gz_from_30: 0.2}]}, expect: pass}
      - {given: {L: 24, intact_conditions: [{gz_from_30: 0.199}]}, expect: fail}
  - id: intact-angle-of-greatest-lever
    title: Angle of the greatest intact lever
    paragraph: "1"
    summary: The lever is greatest at a heel of 25 degrees or more.
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: condition.angle_of_gz_max >= 25 deg
    departure: Where her form rules this out, the Administration may approve criteria that are as
      safe.
    examples:
      - {given: {like: ship, intact_conditions: [{angle_of_gz_max: 25}]}, expect: pass}
      - {given: {L: 24, intact_conditions: [{angle_of_gz_max: 24.9}]}, expect: fail}
  - id: intact-gm
    title: Intact GM
    paragraph: "1"
    summary: The initial GM is at least 0.15 m.
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: condition.gm >= 0.15 m
    departure: *other
    examples:
      - {given: {like: ship, intact_conditions: [{gm: 0.15}]}, expect: pass}
      - {given: {L: 24, intact_conditions: [{gm: 0.149}]}, expect: fail}
      - {given: {L: 23.9}, expect: not-applicable}
  - id: intact-stability-code
    title: The rest of the Intact Stability Code
    cite_as: SOLAS II-1/5.{paragraph}
    paragraph: "1"
    basis: text
    applies: {when: intact_code_applies}
    inspect: Her booklet shows that she meets the rest of part A of the 2008 IS Code, such as the
      weather criterion and the criteria for her type. The general criteria alone are not enough.

example_data:
  ship: {L: 24, intact_conditions_complete: yes}
