regulation: II-1/8
title: Stability information, draught marks and departure checks in passenger ships
instrument: MSC.12(56)
source: MSC.12(56)
basis: text
constructed: {before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["7.2", "7.3", "7.4"]

example_data:
  limits: {gm_limits: [{draught: 4, gm: 2}, {draught: 6, gm: 1}]}

requirements:
  - id: limiting-gm-information
    title: Limiting GM or KG for the master
    paragraph: "7.2"
    inspect: The master has the least GM or the greatest KG for all service draughts, with the
      effect of trim.
    examples:
      - {given: {keel: 1965}, expect: review}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: loading-condition-gm
    title: GM of the loading conditions
    paragraph: "7.2"
    also: ["7.4"]
    summary: Each condition has at least the limiting GM for its draught.
    for_each: condition in loading_conditions
    complete: gm_limits_cover_conditions
    check: >
      (if limits_give_gm
        then condition.gm >= minimum_gm(condition.draught, condition.trim) else yes)
      and (if limits_give_kg
        then condition.kg <= maximum_kg(condition.draught, condition.trim) else yes)
    examples:
      - given: {gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}],
                loading_conditions: [{draught: 7, kg: 5.6}]}
        expect: pass
      - given: {gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}],
                loading_conditions: [{draught: 7, kg: 5.61}]}
        expect: fail
      - {given: {like: limits, loading_conditions: [{draught: 5, gm: 1.5}]}, expect: pass}
      - {given: {like: limits, loading_conditions: [{draught: 5, gm: 1.49}]}, expect: fail}
      - {given: {like: limits, loading_conditions: [{draught: 6.1, gm: 3}]}, expect: unknown}
  - id: loading-condition-trim
    title: Trim of the loading conditions
    paragraph: "7.2"
    summary: Each condition is within the trims for which the limiting GM is valid.
    for_each: condition in loading_conditions
    complete: conditions_listed
    check: condition.trim <= trim_limit_aft and condition.trim >= -trim_limit_forward
    examples:
      - given: {trim_limit_aft: 1, trim_limit_forward: 0.5,
                loading_conditions: [{trim: 1}, {trim: -0.5}]}
        expect: pass
      - {given: {trim_limit_forward: 0.5, loading_conditions: [{trim: -0.51}]}, expect: fail}
  - id: draught-marks
    paragraph: "7.3"
    inspect: Draught scales are clearly marked at the bow and the stern. If they are hard to read, the
      ship also has a reliable system that shows both draughts.
  - id: stability-before-departure
    title: Stability check before departure
    paragraph: "7.4"
    inspect: Before each departure the master determines the ship's trim and stability, and records
      that the criteria are met. An accepted stability computer may be used.
