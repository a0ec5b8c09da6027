regulation: II-1/7
title: Attained subdivision index A
instrument: MSC.421(98)
source: Rules of the Russian Maritime Register of Shipping, 2024, part V, 2.3.2
basis: secondary
constructed: solas-2020

definitions:
  - name: lowest_partial_indices_are_summed
    title: A is the sum of the lowest partial indices of all trims
    regulation: II-1/5-1
    paragraph: "5"
    basis: text
    summary: Where all trims at a draught have the same GM, A is the sum of the lowest partial
      indices.
    value: common_gm_for_trims
    examples:
      - {expect: yes}
      - {given: {common_gm_for_trims: no}, expect: no}
      - {given: {regime: solas-2009}, expect: not-applicable}

requirements:
  - id: index-trim-range
    title: Trims covered by the index
    paragraph: "2"
    summary: Every service trim lies within 0.5% of L of a trim for which A is calculated.
    applies: {when: index_applies}
    define:
      widest_gap: 0.5% * L
    check: trim_gap <= widest_gap
    examples:
      - {given: {type: ferry, L: 200, Ls: 210, trim_gap: 1 m}, expect: pass}
      - {given: {type: ferry, L: 200, Ls: 210, trim_gap: 1.001 m}, expect: fail}
      - {given: {type: ferry, regime: solas-2009}, expect: not-applicable}
