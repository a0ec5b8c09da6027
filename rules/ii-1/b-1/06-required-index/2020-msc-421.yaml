regulation: II-1/6
title: Required subdivision index R
instrument: MSC.421(98)
source: Excerpts of the wording
basis: text
constructed: solas-2020

define:
  N: persons

definitions:
  - name: R
    title: required index
    paragraph: "2.3"
    summary: R of a passenger ship depends only on the number of persons on board, and is at least
      0.722.
    applies: {types: [passenger ship]}
    value: >
      if N < 400 then 0.722
      else if N <= 1350 then N / 7580 + 0.66923
      else if N <= 6000 then 0.0369 * ln(N + 89.048) + 0.579
      else 1 - (852.5 + 0.03875 * N) / (N + 5000)
    examples:
      - {given: {persons: 399}, expect: 0.72200000}
      - {given: {persons: 400}, expect: 0.72200045}
      - {given: {persons: 1350}, expect: 0.84733026}
      - {given: {persons: 1351}, expect: 0.84735273}
      - {given: {persons: 2200}, expect: 0.864454}
      - {given: {persons: 6000}, expect: 0.90055572}
      - {given: {persons: 6001}, expect: 0.90136908}
      - {given: {persons: 9950}, expect: 0.917186}
