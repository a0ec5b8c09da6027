regulation: II-1/26
title: General
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1", "2", "3", "4", "5", "6", "7", "8"]

example_data:
  at_the_limits: {machinery_design_list: 15, machinery_design_roll: 22.5, machinery_design_pitch: 7.5}

requirements:
  - id: machinery-design
    title: Design, testing and installation of machinery
    paragraph: "1"
    also: ["5", "7", "8"]
    inspect: Machinery, boilers, pressure vessels and piping are adequate for their service. Persons
      are protected from moving parts and hot surfaces. All parts under internal pressure were
      pressure tested before first use. There is access to clean, inspect and maintain the plant, and
      vibration does not overstress the propulsion system in its normal speed range.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: propulsion-reliability
    title: Reliability of propulsion and starting from the dead ship condition
    paragraph: "3"
    also: ["2", "4"]
    inspect: Propulsion can be sustained or restored if any one essential auxiliary fails. Examples
      are a generating set, a control system, a condensate pump, and the supply of steam, feed water,
      fuel oil, lubricating oil, water or air. The Administration has considered each essential
      component that is not duplicated. The machinery can be started from the dead ship condition
      without external aid.
    note: The Administration may accept reduced propulsion after such a loss.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: machinery-inclination
    title: Angles of inclination for machinery
    paragraph: "6"
    summary: Propulsion machinery and essential auxiliaries must run at a list of 15°, and while the
      ship rolls 22.5° and pitches 7.5°.
    check: >
      machinery_design_list >= 15 deg and machinery_design_roll >= 22.5 deg
      and machinery_design_pitch >= 7.5 deg
    departure: The Administration may accept other angles for the type, size and service of the ship.
    examples:
      - {given: {like: at_the_limits}, expect: pass}
      - {given: {like: at_the_limits, machinery_design_list: 14.9}, expect: fail}
      - {given: {like: at_the_limits, machinery_design_roll: 22.4}, expect: fail}
      - {given: {like: at_the_limits, machinery_design_pitch: 7.45}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
