regulation: II-1/25-1
title: Application of the 1992 index
instrument: MSC.47(66)
basis: secondary
constructed: {from: solas-1998, before: solas-2009}

definitions:
  - name: part_b1_applies
    title: Part B-1 of 1992 applies
    paragraph: "1"
    summary: Part B-1 also applies to cargo ships with an Ls from 80 m to 100 m.
    applies: {types: [cargo ship], subdivision_length: {at_least: 80 m, at_most: 100 m}}
    value: not under_another_standard
    examples:
      - {given: {type: general cargo ship, keel: 1998-07-01, Ls: 80}, expect: yes}
      - {given: {type: general cargo ship, keel: 2008-12-31, Ls: 100}, expect: yes}
      - {given: {type: oil tanker, Ls: 90, other_damage_standard: MARPOL}, expect: no}
      - {given: {type: general cargo ship, Ls: 79.99}, expect: not-applicable}
      - {given: {type: general cargo ship, Ls: 100.01}, expect: not-applicable}
      - {given: {type: general cargo ship, keel: 1998-06-30, Ls: 90}, expect: not-applicable}
      - {given: {type: general cargo ship, keel: 2009-01-01, Ls: 90}, expect: not-applicable}
