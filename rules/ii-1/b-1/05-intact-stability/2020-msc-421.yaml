regulation: II-1/5
title: Inclining, lightweight surveys and draught marks
instrument: MSC.421(98)
source: An excerpt of paragraph 2, and IACS interpretation SC297, which quotes paragraph 5
basis: text
constructed: solas-2020
paragraphs: ["1", "2", "5"]

definitions:
  - name: sister_lcg_limit
    title: permitted deviation from the sister ship's LCG
    paragraph: "2"
    applies: {types: [cargo ship]}
    summary: The limit is 0.5% of L.
    value: 0.5% * L
    examples: [{given: {L: 100, Ls: 104}, expect: 0.5 m}]
  - name: lcg_limit
    title: permitted deviation of the lightship LCG
    paragraph: "5"
    summary: The limit is 1% of L.
    value: 1% * L
    examples: [{given: {L: 100, Ls: 104}, expect: 1 m}]

requirements:
  - id: inclining-test
    title: Inclining test on completion
    paragraph: "1"
    summary: The inclining test gives the lightship displacement and the longitudinal, transverse and
      vertical centre of gravity.
    applies:
      when: [type is "passenger ship" or L >= 24 m, not inclining_dispensed]
    inspect: The ship was inclined on completion. The test gave its lightship displacement and the
      longitudinal, transverse and vertical position of its centre of gravity.
    note: If the Administration dispensed with the test for a cargo ship, record the ruling
      `inclining_dispensation`, as `sister ship` or `similar ships`.
    examples:
      - {given: {type: tug, L: 24}, expect: review}
      - {given: {type: tug, L: 23.99}, expect: not-applicable}
  - id: sister-ship-lightship
    paragraph: "2"
    title: Lightship compared with the sister ship
    summary: No inclining test is required if the weight survey is within 2% (to 50 m) or 1% (from
      160 m) of the sister ship's displacement, and within 0.5% of L of its LCG.
    applies: {types: [cargo ship], inclining_dispensation: sister ship}
    define:
      displacement_difference: abs(surveyed_displacement - adjusted_sister_displacement)
      displacement_limit: sister_share * adjusted_sister_displacement
      lcg_difference: abs(surveyed_lcg - adjusted_sister_lcg)
    check: >
      surveyed_displacement is not none
      and displacement_difference <= displacement_limit and lcg_difference <= sister_lcg_limit
    note: Beyond either limit, an inclining test is required.
    examples:
      - given: {inclining_dispensation: sister, L: 160, sister_displacement: 9900, sister_lcg: 70,
                sister_weight_differences: [{mass: 100, lcg: 120}],
                surveyed_displacement: 10100, surveyed_lcg: 71.3}
        expect: pass
        why: the sister's figures become 10,000 t at 70.5 m
      - given: {inclining_dispensation: sister, L: 160, sister_displacement: 10000,
                sister_weight_differences: [], surveyed_displacement: 10101}
        expect: fail
      - given: {inclining_dispensation: sister, L: 160, Ls: 166, sister_displacement: 10000,
                sister_lcg: 70, sister_weight_differences: [], surveyed_lcg: 70.81}
        expect: fail
