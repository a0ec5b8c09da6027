# How the points of `gm_limits` are read, under any regime.
regulation: II-1/5-1
title: Tables of limiting GM
instrument: SOLAS 1960
basis: text
constructed: any

define:
  within_limits(d as m): >
    clamp(d, min(point.draught for point in gm_limits), max(point.draught for point in gm_limits))
  draught_below(d as m): max(point.draught for point in gm_limits where point.draught <= d)
  draught_above(d as m): min(point.draught for point in gm_limits where point.draught >= d)
  gm_at_point(d as m): max(point.gm for point in gm_limits where point.draught = d)
  between_points(d as m, below as m, above as m): >
    if below = above then gm_at_point(below)
    else interpolate(d, below -> gm_at_point(below), above -> gm_at_point(above))

definitions:
  - name: listed_gm(d as m)
    title: GM that her other criteria ask for
    paragraph: "2.1"
    value: between_points(d, draught_below(within_limits(d)), draught_above(within_limits(d)))
    examples:
      - given: {like: ship}
        with: {d: 4.5}
        expect: 2.5 m
      - {given: {like: ship}, with: {d: 7}, expect: 1.5 m}
      - {given: {like: ship}, with: {d: 6}, expect: 1 m}
      - {given: {like: ship}, with: {d: 4}, expect: 3 m}
      - {given: {like: ship}, with: {d: 9}, expect: 2 m}
      - {given: {gm_limits: []}, with: {d: 9}, expect: unknown}
  - name: limiting_gm(d as m)
    title: limiting GM
    paragraph: "2.1"
    value: listed_gm(d)
  - name: gm_limits_cover(d as m)
    title: Her GM limits reach this draught
    paragraph: "2.1"
    value: >
      any(point.draught <= d for point in gm_limits)
      and any(point.draught >= d for point in gm_limits)
    examples:
      - {given: {like: ship}, with: {d: 4}, expect: yes}
      - {given: {like: ship}, with: {d: 8}, expect: yes}
      - {given: {like: ship}, with: {d: 8.1}, expect: no}
  - name: conditions_listed
    title: A loading condition is listed
    paragraph: "2.1"
    value: any(yes for condition in loading_conditions)
  - name: gm_limits_cover_conditions
    title: Her GM limits reach the draught of every condition
    paragraph: "2.1"
    value: conditions_listed and all(gm_limits_cover(c.draught) for c in loading_conditions)

notes:
  - id: draught-outside-gm-limits
    requirements: [loading-condition-gm]
    when: conditions_listed and not gm_limits_cover_conditions
    text: A loading condition lies outside the draughts of her `gm_limits`, so it cannot pass. Add
      points that reach it.

example_data:
  ship: {gm_limits: [{draught: 8, gm: 2}, {draught: 4, gm: 3}, {draught: 6, gm: 1}]}
