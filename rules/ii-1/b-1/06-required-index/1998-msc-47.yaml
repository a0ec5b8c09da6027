regulation: II-1/25-3
title: Required subdivision index R
instrument: MSC.47(66)
basis: secondary
constructed: {from: solas-1998, before: solas-2009}

define:
  R0: (0.002 + 0.0009 * (Ls in m)) ^ (1 / 3)

definitions:
  - name: R
    title: required index
    paragraph: "2"
    summary: R of a cargo ship with an Ls from 80 m to 100 m is reduced from the formula for longer
      ships.
    applies: {types: [cargo ship], subdivision_length: {at_least: 80 m, at_most: 100 m}}
    value: 1 - 1 / (1 + (Ls in m) / 100 * R0 / (1 - R0))
    examples:
      - {given: {Ls: 90}, expect: 0.410492}
      - {given: {Ls: 100}, expect: 0.451436, why: "both formulas give the cube root of 0.092 here"}
      - {given: {Ls: 80}, expect: applies}
      - {given: {Ls: 79.99}, expect: not-applicable}
      - {given: {Ls: 100.01}, expect: not-applicable}
      - {given: {keel: 1998-06-30, Ls: 90}, expect: not-applicable}
      - {given: {keel: 2009-01-01, Ls: 90}, expect: not-applicable}
