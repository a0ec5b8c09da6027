# How the points of `gm_limits` are read, under any regime. Points with the same trim form a curve.
regulation: II-1/5-1
title: Tables of limiting GM or KG
instrument: SOLAS 1960
basis: text
constructed: any

define:
  first_trim: min(point.trim for point in gm_limits)
  last_trim: max(point.trim for point in gm_limits)
  trim_below(t as m): >
    max(point.trim for point in gm_limits where point.trim <= clamp(t, first_trim, last_trim))
  trim_above(t as m): >
    min(point.trim for point in gm_limits where point.trim >= clamp(t, first_trim, last_trim))
  lightest(t as m): min(point.draught for point in gm_limits where point.trim = t)
  deepest(t as m): max(point.draught for point in gm_limits where point.trim = t)
  draught_below(d as m, t as m): >
    max(point.draught for point in gm_limits where point.trim = t and point.draught <= d)
  draught_above(d as m, t as m): >
    min(point.draught for point in gm_limits where point.trim = t and point.draught >= d)
  # `abs` turns a figure that is left out, which is `none`, into no value.
  gm_at_point(d as m, t as m): >
    max(abs(point.gm) for point in gm_limits where point.trim = t and point.draught = d)
  kg_at_point(d as m, t as m): >
    min(abs(point.kg) for point in gm_limits where point.trim = t and point.draught = d)
  between_points(d as m, t as m, below as m, above as m, as_kg as yes/no): >
    if below = above then (if as_kg then kg_at_point(below, t) else gm_at_point(below, t))
    else if as_kg then interpolate(d, below -> kg_at_point(below, t), above -> kg_at_point(above, t))
    else interpolate(d, below -> gm_at_point(below, t), above -> gm_at_point(above, t))
  within_curve(d as m, t as m, as_kg as yes/no): >
    between_points(d, t, draught_below(d, t), draught_above(d, t), as_kg)
  on_curve(d as m, t as m, as_kg as yes/no): >
    within_curve(clamp(d, lightest(t), deepest(t)), t, as_kg)
  curve_reaches(d as m, t as m): >
    lightest(t) <= max(d, min(point.draught for point in gm_limits))
    and deepest(t) >= min(d, max(point.draught for point in gm_limits))
  # The tropical and fresh water marks together add less than 5% to the summer draught.
  overloaded: reconcile_max(count(c.draught > 1.05 * ds for c in loading_conditions), 0) > 0
  curves_cover(d as m, t as m): >
    first_trim <= t <= last_trim
    and curve_reaches(d, trim_below(t)) and curve_reaches(d, trim_above(t))

definitions:
  - name: limits_have_trim_curves
    title: The limits have a curve for each trim
    paragraph: "3"
    value: first_trim < last_trim
    examples:
      - {given: {like: trims}, expect: yes}
      - {given: {like: ship}, expect: no}
  - name: limits_give_kg
    title: The limits are given as KG
    paragraph: "2.1"
    value: any(point.kg is not none for point in gm_limits)
  - name: limits_give_gm
    title: The limits are given as GM
    paragraph: "2.1"
    value: not limits_give_kg or any(point.gm is not none for point in gm_limits)
  - name: listed_gm(d as m)
    title: GM that the other criteria require
    paragraph: "2.1"
    value: >
      if limits_have_trim_curves then max(on_curve(d, curve.trim, no) for curve in gm_limits)
      else on_curve(d, first_trim, no)
    examples:
      - {given: {like: ship}, with: {d: 4.5}, expect: 2.5 m}
      - {given: {like: ship}, with: {d: 7}, expect: 1.5 m}
      - {given: {like: ship}, with: {d: 6}, expect: 1 m}
      - {given: {like: ship}, with: {d: 4}, expect: 3 m}
      - {given: {like: ship}, with: {d: 9}, expect: 2 m}
      - {given: {like: trims}, with: {d: 5}, expect: 2.5 m}
      - {given: {gm_limits: []}, with: {d: 9}, expect: unknown}
      - {given: {gm_limits: [{draught: 4, gm: 1}, {draught: 6}]}, with: {d: 5}, expect: unknown}
      - {given: {gm_limits: [{draught: 4, gm: 1}, {draught: 6}]}, with: {d: 6}, expect: unknown}
  # Between two curves the stricter one counts, as in the envelope of regulation 5-1.4.
  - name: minimum_gm(d as m, t as m)
    title: GM that the other criteria require
    paragraph: "3"
    value: >
      if limits_have_trim_curves
      then max(on_curve(d, trim_below(t), no), on_curve(d, trim_above(t), no))
      else listed_gm(d)
    examples:
      - {given: {like: trims}, with: {d: 5, t: 0}, expect: 1.5 m}
      - {given: {like: trims}, with: {d: 5, t: 0.4}, expect: 2 m}
      - {given: {like: trims}, with: {d: 5, t: 1}, expect: 2 m}
      - {given: {like: trims}, with: {d: 5, t: -0.5}, expect: 2.5 m}
  - name: maximum_kg(d as m, t as m)
    title: limiting KG
    paragraph: "2.1"
    value: >
      if limits_have_trim_curves
      then min(on_curve(d, trim_below(t), yes), on_curve(d, trim_above(t), yes))
      else on_curve(d, first_trim, yes)
    examples:
      - {given: {like: trims}, with: {d: 5, t: 0}, expect: 7.5 m}
      - {given: {like: trims}, with: {d: 4, t: 0}, expect: 8 m}
      - {given: {like: trims}, with: {d: 5, t: 0.4}, expect: 7 m}
      - {given: {gm_limits: [{draught: 4, kg: 8}, {draught: 6, kg: 7}]}, with: {d: 5, t: 3}, expect: 7.5 m}
      - {given: {gm_limits: [{draught: 4, kg: 8}, {draught: 6}]}, with: {d: 5, t: 0}, expect: unknown}
  - name: within_limits(d as m, t as m, GM as m, KG as m)
    title: The condition is within the limits of GM or KG
    paragraph: "2.1"
    value: >
      if not limits_give_kg then GM >= minimum_gm(d, t)
      else if not limits_give_gm then KG <= maximum_kg(d, t)
      else GM >= minimum_gm(d, t) and KG <= maximum_kg(d, t)
    examples:
      - {given: {like: ship}, with: {d: 6, t: 0, GM: 1, KG: 9}, expect: yes}
      - {given: {gm_limits: [{draught: 4, kg: 8}]}, with: {d: 4, t: 0, GM: 1, KG: 8}, expect: yes}
      - {given: {like: trims}, with: {d: 4, t: 0, GM: 1, KG: 8}, expect: yes}
      - {given: {like: trims}, with: {d: 4, t: 0, GM: 0.99, KG: 8}, expect: no}
      - {given: {like: trims}, with: {d: 4, t: 0, GM: 1, KG: 8.01}, expect: no}
  - name: limiting_gm(d as m)
    title: limiting GM
    paragraph: "2.1"
    summary: The limiting GM is the one that the stability information lists.
    value: listed_gm(d)
  - name: gm_limits_cover(d as m)
    title: The limits reach this draught
    paragraph: "2.1"
    summary: The limits apply between their lightest and their deepest draught.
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
    title: The limits reach the draught and trim of every condition
    paragraph: "2.1"
    value: >
      conditions_listed and not overloaded and all(gm_limits_cover(c.draught)
        and (not limits_have_trim_curves or curves_cover(c.draught, c.trim))
        for c in loading_conditions)
    examples:
      - given: {like: trims, loading_conditions: [{draught: 4, trim: -1}, {draught: 6, trim: 1}]}
        expect: yes
      - {given: {like: trims, loading_conditions: [{draught: 5, trim: 1.1}]}, expect: no}
      - {given: {like: ship, ds: 6, loading_conditions: [{draught: 6.3}]}, expect: yes}
      - {given: {like: ship, ds: 6, loading_conditions: [{draught: 6.31}]}, expect: no}
      - given:
          gm_limits: [{draught: 4, gm: 1}, {draught: 6, gm: 1}, {draught: 4, trim: 1, gm: 1}]
          loading_conditions: [{draught: 5, trim: 0.5}]
        expect: no

notes:
  - id: draught-outside-gm-limits
    requirements: [loading-condition-gm]
    when: conditions_listed and not overloaded and not gm_limits_cover_conditions
    text: A loading condition lies outside the draughts or trims of the limits (`gm_limits`), so it
      cannot pass. Add points that reach it.
  - id: draught-beyond-the-load-lines
    requirements: [loading-condition-gm]
    when: overloaded
    text: The draught of a loading condition is more than 5% over the deepest subdivision draught.
      No load line allows that, so the limits of GM or KG are not valid for this condition.

example_data:
  ship: {gm_limits: [{draught: 8, gm: 2}, {draught: 4, gm: 3}, {draught: 6, gm: 1}]}
  trims:
    gm_limits:
      - {draught: 4, gm: 1, kg: 8}
      - {draught: 6, gm: 2, kg: 7}
      - {trim: 1, draught: 4, gm: 1.5, kg: 7.5}
      - {trim: 1, draught: 6, gm: 2.5, kg: 6.5}
      - {trim: -1, draught: 4, gm: 2, kg: 7}
      - {trim: -1, draught: 6, gm: 3, kg: 6}
