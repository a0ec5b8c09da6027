regulation: II-1/4
title: General
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4"]

definitions:
  - name: index_applies
    title: Regulations 6 to 7-3 bind her
    paragraph: "1"
    constructed: any
    value: >
      type is "passenger ship"
      or L >= 80 m and (
        other_damage_standard is "none"
        or type is "combination carrier" and other_damage_standard is "MARPOL Annex I"
          and type_b_freeboard)
    examples:
      - {given: {type: general cargo ship, length: 80}, expect: yes}
      - {given: {type: general cargo ship, length: 79.99}, expect: no}
      - {given: {type: ferry, length: 30}, expect: yes}
      - {given: {type: oil tanker, length: 200}, expect: unknown}
      - {given: {type: oil tanker, length: 200, other_damage_standard: MARPOL}, expect: no}
      - given: {type: OBO, length: 200, other_damage_standard: MARPOL, type_b_freeboard: yes}
        expect: yes

requirements:
  - id: efficient-subdivision
    paragraph: "3"
    inspect: Her subdivision is as effective as her service allows, and rises with her length and
      with the carriage of passengers.
  - id: flow-restricting-structures
    title: Structures that hold back floodwater
    paragraph: "4"
    applies: {when: index_applies}
    inspect: The damage calculations allow for any deck, inner skin or longitudinal bulkhead tight
      enough to slow the flow of water, whether it helps or harms.

other_paragraphs:
  - paragraphs: "2"
    permission: The Administration may accept another method that is as safe. Record it as an
      equivalent to `attained-index`.

notes:
  - id: reach-of-regulation-4
    when: regime is "solas-2009 or later" and chapter_applies and not index_applies
    text: We read regulation 4.1 as lifting only regulations 6 to 7-3, and what rests on their
      calculation, from a cargo ship under 80 m or under another instrument. The rest still binds her.
