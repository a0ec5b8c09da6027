regulation: II-1/7-2
title: The factor s
instrument: MSC.421(98)
source: Excerpts of the wording
basis: text
constructed: solas-2020

definitions:
  - name: stages_count
    title: Intermediate stages count towards s
    paragraph: "2"
    summary: Intermediate stages also count for a cargo ship with cross-flooding devices.
    applies: {types: [cargo ship]}
    value: cross_flooding_devices
    examples:
      - {given: {cross_flooding_devices: yes}, expect: yes}
      - {given: {cross_flooding_devices: no}, expect: no}
      - {expect: unknown}
      - {given: {regime: solas-2009}, expect: not-applicable}
  - name: s_intermediate(heel as deg, gz_max as m, range as deg)
    title: s at an intermediate stage
    paragraph: "2"
    summary: On a cargo ship, s at an intermediate stage is 0 above 30 degrees of heel.
    applies: {types: [cargo ship]}
    value: >
      if heel > 30 deg then 0
      else (clamp(gz_max / 0.05 m, 0, 1) * clamp(range / 7 deg, 0, 1)) ^ (1 / 4)
    examples:
      - {with: {heel: 20, gz_max: 0.03, range: 5}, expect: 0.809107}
      - {with: {heel: 30, gz_max: 0.1, range: 10}, expect: 1}
      - {with: {heel: 30.01, gz_max: 0.1, range: 10}, expect: 0}
      - {with: {heel: 5, gz_max: -0.1, range: 10}, expect: 0}
      - {with: {heel: 5, gz_max: 0.1, range: -1}, expect: 0}
  # The two higher targets are from the rules of the Russian Maritime Register, part V, 2.5.3.
  - name: s_final(heel as deg, gz_max as m, range as deg, roro_space as yes/no)
    title: s at the final equilibrium
    paragraph: "3"
    basis: secondary
    summary: Where a ro-ro space is damaged, s is 1 only with a GZmax of 0.20 m and a range of 20
      degrees.
    applies: {types: [ro-ro passenger ship]}
    define:
      TGZmax(roro as yes/no): if roro then 0.20 m else 0.12 m
      TRange(roro as yes/no): if roro then 20 deg else 16 deg
    value: >
      k_factor(heel)
      * (clamp(gz_max / TGZmax(roro_space), 0, 1) * clamp(range / TRange(roro_space), 0, 1)) ^ (1 / 4)
    examples:
      - {with: {heel: 10, gz_max: 0.08, range: 12, roro_space: yes}, expect: 0.553341}
      - {with: {heel: 10, gz_max: 0.08, range: 12, roro_space: no}, expect: 0.664787}
      - {with: {heel: 10, gz_max: 0.08, range: 12, roro_space: unknown}, expect: unknown}
      - {with: {heel: 0, gz_max: 0.3, range: 40, roro_space: unknown}, expect: 1}
      - {with: {heel: 0, gz_max: -0.1, range: 40, roro_space: yes}, expect: 0}
      - {with: {heel: 0, gz_max: 0.3, range: -1, roro_space: yes}, expect: 0}
