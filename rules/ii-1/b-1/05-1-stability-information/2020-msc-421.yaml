regulation: II-1/5-1
title: Stability information to be supplied to the master
instrument: MSC.421(98)
source: IACS interpretation SC161, which quotes the regulation
basis: text
constructed: solas-2020
paragraphs: ["1", "2.1", "2.2", "2.3", "3", "4", "5", "6"]

requirements:
  - id: limiting-gm-information
    title: Limiting GM or KG for the master
    paragraph: "2.1"
    summary: Every ship has limits of GM or KG, and of trim, against draught.
    inspect: Curves or tables give the minimum GM or the maximum KG, and the maximum permissible
      trim, against draught. They ensure that every intact and damage criterion is met.
    check: stability_information_covers_trim
    examples:
      - {given: {stability_information_covers_trim: yes}, expect: review}
      - {given: {stability_information_covers_trim: no, trim_limit_aft: 0}, expect: fail}
      - {given: {regime: solas-2009}, expect: not-applicable}
  - id: trims-in-stability-information
    title: Consolidated stability information
    paragraph: "3"
    guidance_for: solas-2009
    inspect: The intact and damage limits are given as one set of data for the whole range of
      draught and trim. All stability information on board uses the same trims, including any
      calculated since the ship was built.
  - id: limiting-gm-envelope
    title: Envelope of the limiting GM curves
    paragraph: "4"
    guidance_for: solas-2009
    applies: {when: index_applies}
    inspect: The curves for several trims are combined in one envelope, with its range of trim
      stated, unless all trims have a common GM. A KG curve has enough points to match a GM that
      varies linearly.
  - id: loading-condition-gm
    title: GM or KG of the loading conditions
    paragraph: "4"
    summary: Each condition has at least the GM of the index at its draught,
      and is within the consolidated limit of GM or KG.
    applies: {when: index_applies}
    for_each: condition in loading_conditions
    complete: gm_limits_cover_conditions
    check: >
      condition.gm >= index_gm(condition.draught)
      and within_limits(condition.draught, condition.trim, condition.gm, condition.kg)
    departure: &direct Where no curves or tables are provided, regulation 5-1.6 allows approved
      loading conditions, or a calculation for each condition.
    examples:
      - {given: {like: ship, loading_conditions: [{draught: 7, gm: 2}, {draught: 8, gm: 1.7}]}, expect: pass}
      - {given: {like: ship, loading_conditions: [{draught: 7, gm: 1.99}]}, expect: fail}
      - {given: {like: ship, loading_conditions: [{draught: 8, gm: 1.69}]}, expect: fail}
      - given: {like: ship, gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}],
                loading_conditions: [{draught: 7, gm: 2, kg: 5.6}]}
        expect: pass
      - given: {like: ship, gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}],
                loading_conditions: [{draught: 7, gm: 2, kg: 5.61}]}
        expect: fail
      - {given: {like: ship, regime: solas-2009}, expect: not-applicable}
  - id: loading-condition-gm
    title: GM or KG of the loading conditions
    paragraph: "2.1"
    summary: Each condition is within the consolidated limit of GM or KG.
    applies: {when: not index_applies}
    for_each: condition in loading_conditions
    complete: gm_limits_cover_conditions
    check: >
      within_limits(condition.draught, condition.trim, condition.gm, condition.kg)
    departure: *direct
    examples:
      - {given: {like: by_kg, loading_conditions: [{draught: 7, kg: 5.6}]}, expect: pass}
      - {given: {like: by_kg, loading_conditions: [{draught: 7, kg: 5.61}]}, expect: fail}
      - given: {like: ship, type: coaster, L: 70, loading_conditions: [{draught: 7, gm: 1.6}]}
        expect: pass
      - given: {like: ship, type: coaster, L: 70, loading_conditions: [{draught: 7, gm: 1.59}]}
        expect: fail
  - id: loading-condition-trim
    title: Trim of the loading conditions
    paragraph: "2.1"
    summary: Each condition is within the maximum permissible trim.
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
  - paragraphs: ["1", "2.2", "2.3"]
    elsewhere: They require the same as in 2009, and are under `stability-information`.
  - paragraphs: "5"
    elsewhere: With a common GM for all trims, `attained-index` sums the lowest partial indices.
  - paragraphs: "6"
    permission: Without curves or tables, each condition may be verified directly. Record a ruling on
      `loading-condition-gm`.

example_data:
  ship: {type: ferry, dl: 5, ds: 10, gm_dl: 3, gm_dp: 1.5, gm_ds: 2,
         gm_limits: [{draught: 5, gm: 1.4}, {draught: 10, gm: 1.9}]}
  by_kg: {type: coaster, L: 70, gm_limits: [{draught: 5, kg: 6}, {draught: 10, kg: 5}]}
