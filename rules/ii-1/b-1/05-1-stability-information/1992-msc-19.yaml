regulation: II-1/25-8
title: Stability information
instrument: MSC.19(58)
source: MSC.19(58)
basis: text
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship], when: part_b1_applies}
paragraphs: ["1.1", "1.2", "1.3", "2", "3"]

definitions:
  - name: index_gm(d as m)
    title: GM of the index
    paragraph: "3"
    summary: The GM of the index varies linearly between the partial and the deepest load line.
    value: interpolate(d, partial_draught -> gm_dp, ds -> gm_ds)
    examples:
      - given: {like: ship}
        with: {d: 7}
        expect: 0.8 m
      - {given: {like: ship}, with: {d: 4}, expect: 1 m}
  - name: limiting_gm(d as m)
    title: limiting GM
    paragraph: "3"
    summary: The limit is the greater of the GM of the index and that of the other criteria.
    value: max(index_gm(d), listed_gm(d))
    examples:
      - given: {like: [ship, limits]}
        with: {d: 4}
        expect: 1.2 m

requirements:
  - id: stability-information
    title: Stability information for the master
    paragraph: "1.3"
    also: ["1.2"]
    inspect: The master has reliable information that gives the ship's stability quickly in any
      service condition, with instructions for any cross-flooding and for maintaining stability
      after damage.
  - id: limiting-gm-information
    title: Limiting GM or KG for the master
    paragraph: "1.1"
    inspect: The stability information has a curve of minimum GM or maximum KG against draught,
      which meets the intact criteria and the index.
    examples:
      - {given: {like: ship}, expect: review}
      - {given: {like: ship, Ls: 70}, expect: not-applicable}
      - {given: {like: ship, keel: 2009-01-01}, expect: not-applicable}
  - id: cross-flooding-time
    title: Time to equalise
    cite_as: MGN 671, note to II-1/25-8.{paragraph}
    paragraph: "1.2"
    summary: Cross-flooding, calculated by resolution A.266(VIII), takes at most 10 minutes.
    applies: {when: cross_flooding_devices}
    check: cross_flooding_time <= longest_equalisation
    examples:
      - {given: {like: ship, cross_flooding_devices: yes, cross_flooding_time: 10}, expect: pass}
      - {given: {like: ship, cross_flooding_devices: yes, cross_flooding_time: 601 s}, expect: fail}
  - id: damage-control-plans
    title: Damage control plan and booklet
    paragraph: "2"
    inspect: A plan is displayed or readily available on the bridge. For each deck and hold it shows
      the watertight boundaries, the openings with their closures and controls, and the means to
      correct a list. The officers have the same information in booklets.
  - id: loading-condition-gm
    title: GM or KG of the loading conditions
    paragraph: "3"
    summary: Each condition has at least the GM of the index at its draught, and is within the limit
      of GM or KG for the other criteria.
    for_each: condition in loading_conditions
    complete: gm_limits_cover_conditions
    check: >
      condition.gm >= index_gm(condition.draught)
      and within_limits(condition.draught, condition.trim, condition.gm, condition.kg)
    examples:
      - given: {like: ship, gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}],
                loading_conditions: [{draught: 7, gm: 1, kg: 5.6}]}
        expect: pass
      - given: {like: ship, gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}],
                loading_conditions: [{draught: 7, gm: 1, kg: 5.61}]}
        expect: fail
      - given: {like: [ship, limits],
                loading_conditions: [{draught: 7, gm: 0.8}, {draught: 4, gm: 1.2}]}
        expect: pass
      - {given: {like: ship, loading_conditions: [{draught: 5, gm: 0.99}]}, expect: fail}
      - given: {like: [ship, limits], loading_conditions: [{draught: 4, gm: 1.19}]}
        expect: fail

example_data:
  limits: {gm_limits: [{draught: 3, gm: 2}, {draught: 5, gm: 0.4}, {draught: 8, gm: 0.4}]}
  ship: {type: container ship, Ls: 150, lightship_draught: 3, ds: 8, gm_dp: 1, gm_ds: 0.6}
