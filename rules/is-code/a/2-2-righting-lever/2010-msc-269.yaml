# The second sentence of 5.1. The criteria for timber deck cargo (A 3.3) may replace those of A 2.2.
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
    title: The 2008 IS Code applies to the ship
    cite_as: SOLAS II-1/5.{paragraph}
    paragraph: "1"
    basis: text
    value: L >= 24 m and (laid_for_regime >= 2010-07-01 or regime is "solas-2020 or later")
    examples:
      - {given: {L: 24, keel: 2010-07-01, delivered: 2011}, expect: yes}
      - {given: {L: 24, keel: 2010-06-30, delivered: 2011}, expect: no}
      - {given: {L: 23.9, keel: 2021}, expect: no}
  - name: intact_middle_angle
    title: heel that divides the two areas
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
      With timber on deck, 0.08 m·rad to 40 degrees is enough (IS Code A 3.3).
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: >
      if condition.timber_on_deck then condition.area_to_40 >= 0.08 m*rad
      else condition.area_to_30 >= 0.055 m*rad and condition.area_to_40 >= 0.09 m*rad
        and condition.area_30_to_40 >= 0.03 m*rad
    departure: The Code has other criteria for some types of ship.
    examples:
      - given:
          like: ship
          intact_conditions: [{area_to_30: 0.055, area_to_40: 0.09, area_30_to_40: 0.035},
                              {area_to_30: 0.06, area_to_40: 0.09, area_30_to_40: 0.03}]
        expect: pass
      - {given: {L: 24, intact_conditions: [{area_to_30: 0.0549}]}, expect: fail}
      - {given: {L: 24, intact_conditions: [{area_to_40: 0.0899}]}, expect: fail}
      - {given: {L: 24, intact_conditions: [{area_30_to_40: 0.0299}]}, expect: fail}
      - {given: {like: ship, intact_conditions: [{timber: yes, area_to_40: 0.08}]}, expect: pass}
      - {given: {L: 24, intact_conditions: [{timber: yes, area_to_40: 0.0799}]}, expect: fail}
      - {given: {like: ship, intact_conditions: []}, expect: unknown}
  - id: intact-righting-lever
    title: Intact righting lever
    paragraph: "1"
    summary: The lever reaches 0.20 m at a heel of 30 degrees or more. With timber on deck, the
      greatest lever is at least 0.25 m, unless the general criteria are all met (IS Code A 3.3).
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: >
      if condition.timber_on_deck then condition.gz_max >= 0.25 m or (
        condition.gz_from_30 >= 0.20 m and condition.angle_of_gz_max >= 25 deg
        and condition.gm >= 0.15 m and condition.area_to_30 >= 0.055 m*rad
        and condition.area_to_40 >= 0.09 m*rad and condition.area_30_to_40 >= 0.03 m*rad)
      else condition.gz_from_30 >= 0.20 m
    departure: The Code has other criteria for some types of ship.
    examples:
      - {given: {like: ship, intact_conditions: [{timber: yes, gz_max: 0.25}]}, expect: pass}
      - {given: {like: ship, intact_conditions: [{like: timber}]}, expect: pass}
      - {given: {L: 24, intact_conditions: [{like: timber, gz_from_30: 0.1999}]}, expect: fail}
      - {given: {L: 24, intact_conditions: [{like: timber, angle_of_gz_max: 24.99}]}, expect: fail}
      - {given: {L: 24, intact_conditions: [{like: timber, gm: 0.1499}]}, expect: fail}
      - {given: {L: 24, intact_conditions: [{like: timber, area_to_30: 0.05499}]}, expect: fail}
      - {given: {L: 24, intact_conditions: [{like: timber, area_to_40: 0.08999}]}, expect: fail}
      - {given: {L: 24, intact_conditions: [{like: timber, area_30_to_40: 0.02999}]}, expect: fail}
      - {given: {like: ship, intact_conditions: [{gz_from_30: 0.2}]}, expect: pass}
      - {given: {L: 24, intact_conditions: [{gz_from_30: 0.199}]}, expect: fail}
  - id: intact-angle-of-greatest-lever
    title: Angle of the maximum intact righting lever
    paragraph: "1"
    summary: The lever is greatest at a heel of 25 degrees or more, unless timber is on deck.
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: if condition.timber_on_deck then yes else condition.angle_of_gz_max >= 25 deg
    departure: Where the hull form makes this impracticable, the Administration may approve
      equivalent criteria.
    examples:
      - {given: {like: ship, intact_conditions: [{angle_of_gz_max: 25}]}, expect: pass}
      - {given: {L: 24, intact_conditions: [{angle_of_gz_max: 24.9}]}, expect: fail}
      - {given: {like: ship, intact_conditions: [{timber: yes, angle_of_gz_max: 9}]}, expect: pass}
  - id: intact-gm
    title: Intact GM
    paragraph: "1"
    summary: The initial GM is at least 0.15 m, or 0.10 m with timber on deck (IS Code A 3.3).
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: condition.gm >= (if condition.timber_on_deck then 0.10 m else 0.15 m)
    departure: The Code has other criteria for some types of ship.
    examples:
      - {given: {like: ship, intact_conditions: [{timber: yes, gm: 0.1}]}, expect: pass}
      - {given: {L: 24, intact_conditions: [{timber: yes, gm: 0.0999}]}, expect: fail}
      - {given: {like: ship, intact_conditions: [{gm: 0.15}]}, expect: pass}
      - {given: {L: 24, intact_conditions: [{gm: 0.149}]}, expect: fail}
      - {given: {L: 23.9}, expect: not-applicable}
  - id: intact-stability-code
    title: Other provisions of the Intact Stability Code
    cite_as: SOLAS II-1/5.{paragraph}
    paragraph: "1"
    basis: text
    applies: {when: intact_code_applies}
    inspect: The stability booklet allows for free surfaces, and for icing and for water absorbed by a
      timber deck cargo where they can occur. It shows that any special criteria of part A of the
      2008 IS Code are met, such as those for oil tankers of 5,000 t deadweight or more and for grain.

notes:
  - id: timber-criteria
    requirements: [intact-gm, intact-gz-areas]
    when: >
      type is "cargo ship" and any(not condition.timber_on_deck
      and (condition.gm < 0.15 m or condition.area_to_40 < 0.09 m*rad) for condition in intact_conditions)
    text: Other criteria apply with a timber deck cargo. For such a condition, write
      `timber_on_deck` as yes.

example_data:
  ship: {L: 24, intact_conditions_complete: yes}
  timber: {timber: yes, gz_max: 0.2499, gz_from_30: 0.2, angle_of_gz_max: 25, gm: 0.15,
           area_to_30: 0.055, area_to_40: 0.09, area_30_to_40: 0.03}
