regulation: II-1/5-1
title: Stability information to be supplied to the master
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2.1", "2.2", "2.3", "3", "4", "5"]

definitions:
  # Level beyond both ends, as the explanatory notes 4 and 5 to this paragraph say.
  - name: index_gm(d as m)
    title: GM of the index
    paragraph: "4"
    summary: The GM of the index varies linearly between dl, dp and ds.
    applies: {when: index_applies}
    value: interpolate(d, dl -> gm_dl, partial_draught -> gm_dp, ds -> gm_ds)
    examples:
      - given: {like: ship}
        with: {d: 7}
        expect: 2 m
      - {given: {like: ship}, with: {d: 9}, expect: 1.75 m}
      - {given: {like: ship}, with: {d: 4}, expect: 3 m}
      - {given: {like: ship}, with: {d: 10.2}, expect: 2 m}
  - name: limiting_gm(d as m)
    title: limiting GM
    paragraph: "4"
    summary: The limit is the greater of the GM of the index, if it applies, and that of the other
      criteria.
    value: if index_applies then max(index_gm(d), listed_gm(d)) else listed_gm(d)
    examples:
      - given: {like: [ship, limits]}
        with: {d: 8}
        expect: 1.7 m
      - {given: {like: [ship, limits]}, with: {d: 7}, expect: 2 m}
      - {given: {type: coaster, L: 70, like: limits}, with: {d: 7}, expect: 1.6 m}
  - name: gm_limits_cover(d as m)
    title: The limits reach this draught
    paragraph: "4"
    summary: The limits at dl and ds also apply beyond those draughts.
    value: >
      any(point.draught <= max(d, dl) for point in gm_limits)
      and any(point.draught >= min(d, ds) for point in gm_limits)
    examples:
      - {given: {like: [ship, limits]}, with: {d: 4}, expect: yes}
      - {given: {like: [ship, limits]}, with: {d: 10.2}, expect: yes}
      - {given: {like: [ship, limits], ds: 11}, with: {d: 10.2}, expect: no}

requirements:
  - id: stability-information
    title: Stability information for the master
    paragraph: "1"
    also: ["2.2", "2.3"]
    inspect: The master has accepted information that gives the ship's stability quickly in any
      service condition, with instructions for any cross-flooding. The Administration has a copy.
  - id: limiting-gm-information
    title: Limiting GM or KG for the master
    paragraph: "2.1"
    also: ["3"]
    summary: The ship has limits of GM or KG against draught. They show the influence of trim if the
      operational trim exceeds 0.5% of Ls.
    inspect: A curve or table gives the minimum GM or the maximum KG against draught, and ensures that
      every intact and damage criterion is met. If the operational trim exceeds 0.5% of Ls either
      way, the information shows the influence of trim.
    define:
      small_trim: 0.5% * Ls
    check: >
      stability_information_covers_trim
      or trim_limit_aft <= small_trim and trim_limit_forward <= small_trim
        and all(abs(condition.trim) <= small_trim for condition in loading_conditions)
    examples:
      - {given: {like: level}, expect: review}
      - {given: {like: level, trim_limit_aft: 0.501}, expect: fail}
      - {given: {like: level, trim_limit_forward: 0.501}, expect: fail}
      - {given: {like: level, loading_conditions: [{trim: -0.501}]}, expect: fail}
      - {given: {like: level, trim_limit_aft: 2, stability_information_covers_trim: yes}, expect: review}
  - id: loading-condition-gm
    title: GM or KG of the loading conditions
    paragraph: "4"
    summary: Each condition has at least the GM of the index at its draught, and is within the limit
      of GM or KG for the other criteria.
    applies: {when: index_applies}
    for_each: condition in loading_conditions
    complete: gm_limits_cover_conditions
    check: >
      condition.gm >= index_gm(condition.draught)
      and within_limits(condition.draught, condition.trim, condition.gm, condition.kg)
    departure: &direct Where a curve is not appropriate, regulation 5-1.5 allows a studied loading
      condition, or a calculation for each condition.
    examples:
      - given: {like: ship, gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}],
                loading_conditions: [{draught: 7, gm: 2, kg: 5.6}]}
        expect: pass
      - given: {like: ship, gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}],
                loading_conditions: [{draught: 7, gm: 2, kg: 5.61}]}
        expect: fail
      - given: {like: [ship, limits],
                loading_conditions: [{draught: 7, gm: 2}, {draught: 8, gm: 1.7}]}
        expect: pass
      - {given: {like: ship, loading_conditions: [{draught: 7, gm: 1.99}]}, expect: fail}
      - given: {like: [ship, limits], loading_conditions: [{draught: 8, gm: 1.69}]}
        expect: fail
      - given: {like: ship, gm_limits: [], loading_conditions: [{draught: 7, gm: 3}]}
        expect: unknown
      - {given: {like: [ship, limits], loading_conditions: []}, expect: unknown}
  - id: loading-condition-gm
    title: GM or KG of the loading conditions
    paragraph: "2.1"
    summary: Each condition has at least the limiting GM for its draught.
    applies: {when: not index_applies}
    for_each: condition in loading_conditions
    complete: gm_limits_cover_conditions
    check: >
      within_limits(condition.draught, condition.trim, condition.gm, condition.kg)
    departure: *direct
    examples:
      - given: {type: coaster, L: 70, gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}],
                loading_conditions: [{draught: 7, kg: 5.6}]}
        expect: pass
      - given: {type: coaster, L: 70, gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}],
                loading_conditions: [{draught: 7, kg: 5.61}]}
        expect: fail
      - given: {type: coaster, L: 70, like: limits,
                loading_conditions: [{draught: 7, gm: 1.6}]}
        expect: pass
      - given: {type: coaster, L: 70, like: limits,
                loading_conditions: [{draught: 7, gm: 1.59}]}
        expect: fail
  - id: loading-condition-trim
    title: Trim of the loading conditions
    paragraph: "3"
    summary: Each condition lies within the trims for which the limiting GM is valid.
    for_each: condition in loading_conditions
    complete: conditions_listed
    check: condition.trim <= trim_limit_aft and condition.trim >= -trim_limit_forward
    departure: *direct
    examples:
      - given: {trim_limit_aft: 1, trim_limit_forward: 0.5,
                loading_conditions: [{trim: 1}, {trim: -0.5}]}
        expect: pass
      - {given: {trim_limit_aft: 1, loading_conditions: [{trim: 1.01}]}, expect: fail}

other_paragraphs:
  - paragraphs: "5"
    permission: Where a curve is not appropriate, each condition may be verified directly. Record a
      ruling on `loading-condition-gm`.

example_data:
  limits: {gm_limits: [{draught: 5, gm: 1.4}, {draught: 10, gm: 1.9}]}
  ship: {type: ferry, dl: 5, ds: 10, gm_dl: 3, gm_dp: 1.5, gm_ds: 2}
  level: {Ls: 100, stability_information_covers_trim: no, trim_limit_aft: 0.5,
          trim_limit_forward: 0.5, loading_conditions: [{trim: 0.5}]}
