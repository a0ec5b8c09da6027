regulation: II-1/4
title: General
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4"]

definitions:
  - name: index_applies
    title: Regulations 6 to 7-3 apply
    paragraph: "1"
    constructed: any
    value: >
      type is "passenger ship"
      or L >= 80 m and (
        not under_another_standard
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
    inspect: The subdivision is as efficient as the ship's service allows. Longer ships, and ships
      that mainly carry passengers, have the closest subdivision.
  - id: flow-restricting-structures
    title: Structures that restrict the flow of water
    paragraph: "4"
    applies: {when: index_applies}
    inspect: The damage calculations allow for any deck, inner skin or longitudinal bulkhead tight
      enough to slow the flow of water, whether the effect is favourable or not.

other_paragraphs:
  - paragraphs: "2"
    permission: The Administration may accept another method that gives the same degree of safety.
      Record it as an equivalent to `attained-index`.

notes:
  - id: reach-of-regulation-4
    when: regime is "solas-2009 or later" and chapter_applies and not index_applies
    text: For a cargo ship under 80 m or under another instrument, regulation 4.1 is read as
      excluding only regulations 6 to 7-3 and what depends on their calculation. The rest still applies.
