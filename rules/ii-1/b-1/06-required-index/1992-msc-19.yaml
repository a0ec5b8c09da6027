regulation: II-1/25-3
title: Required subdivision index R
instrument: MSC.19(58)
source: MSC.19(58)
basis: text
constructed: {from: solas-1992, before: solas-2009}
paragraphs: ["1", "2"]

definitions:
  - name: R
    title: required index
    paragraph: "2"
    summary: R of a cargo ship with an Ls over 100 m is the cube root of 0.002 + 0.0009 Ls.
    applies: {types: [cargo ship], subdivision_length: {over: 100 m}}
    value: (0.002 + 0.0009 * (Ls in m)) ^ (1 / 3)
    examples:
      - {given: {Ls: 174.98}, expect: 0.54230, why: published for a B-191 container ship}
      - {given: {keel: 1999, Ls: 200}, expect: 0.566705, why: the cube root of 0.182}
      - {given: {Ls: 100.01}, expect: applies}
      - {given: {Ls: 100}, expect: not-applicable}
      - {given: {keel: 1992-01-31, Ls: 200}, expect: not-applicable}
      - {given: {keel: 2009-01-01, Ls: 200}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "1"
    scope: The part sets a minimum standard of subdivision.
