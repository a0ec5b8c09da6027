regulation: II-1/25-1
title: Application of the 1992 index
instrument: MSC.19(58)
source: MSC.19(58)
basis: text
paragraphs: ["1", "2", "3"]

definitions:
  # It has a value for every ship, so that a rule of any date may ask for it.
  - name: part_b1_applies
    title: Part B-1 of 1992 applies
    paragraph: "1"
    constructed: any
    summary: Part B-1 applies to cargo ships with an Ls over 100 m that meet no other damage
      stability standard.
    value: >
      type is "cargo ship" and regime is one of ["solas-1992", "solas-1998"]
      and Ls > 100 m and not under_another_standard
    examples:
      - {given: {type: container ship, keel: 1995, Ls: 100.01}, expect: yes}
      - {given: {type: container ship, keel: 1995, Ls: 100}, expect: no}
      - {given: {type: container ship, keel: 1999, Ls: 200}, expect: yes}
      - {given: {type: container ship, keel: 1991, Ls: 200}, expect: no}
      - {given: {type: container ship, keel: 2009, Ls: 200}, expect: no}
      - {given: {type: ferry, keel: 1995, Ls: 200}, expect: no}
      - {given: {type: oil tanker, keel: 1995, Ls: 200}, expect: unknown}
      - {given: {type: oil tanker, keel: 1995, Ls: 200, other_damage_standard: MARPOL}, expect: no}

other_paragraphs:
  - paragraphs: "2"
    scope: References to regulations are to those of this part.
  - paragraphs: "3"
    permission: The Administration may accept other arrangements that give the same degree of
      safety, and then informs IMO. Record that as an equivalent to `attained-index`.
