# The footnotes to regulations 25-1 and 4.1, which became regulation 4.2.1.2 in 2020.
regulation: II-1/4
title: Cargo ships under the damage stability standard of another instrument
instrument: SOLAS 1960
source: MSC.19(58); MSC.194(80), annex 2; IACS LL65, which quotes the 2020 text
basis: text
constructed: any

define:
  carries_deck_cargo: type is "container ship" or deck_cargo
  has_own_code: type is one of ["tanker", "offshore supply vessel", "special purpose ship"]

definitions:
  - name: under_another_standard
    title: the ship meets the damage stability standard of another instrument
    paragraph: "1"
    summary: The damage stability standard of another instrument replaces the index.
    value: other_damage_standard is not "none"
    examples:
      - {given: {type: oil tanker, other_damage_standard: MARPOL}, expect: yes}
      - {given: {type: coaster}, expect: no}
  - name: under_another_standard
    title: the ship meets the damage stability standard of another instrument
    paragraph: all
    cite_as: IACS LL65, on the footnotes to II-1/25-1 and 4.1
    instrument: MSC.19(58)
    basis: secondary
    summary: Load Lines regulation 27 does not replace the index on a ship intended for deck cargo.
    applies: {when: [other_damage_standard is "Load Lines regulation 27", not has_own_code]}
    value: not carries_deck_cargo
    examples:
      - {given: {like: reduced, deck_cargo: no}, expect: yes}
      - {given: {like: reduced, deck_cargo: yes}, expect: no}
      - {given: {like: reduced}, expect: unknown}
      - {given: {like: reduced, type: container ship}, expect: no}
  - name: under_another_standard
    title: the ship meets the damage stability standard of another instrument
    paragraph: all
    cite_as: SOLAS II-1/4.2.1.2.4 and 4.2.1.2.5
    instrument: MSC.421(98)
    constructed: solas-2020
    summary: Load Lines regulation 27 does not replace the index on a ship intended for deck cargo.
    applies: {when: [other_damage_standard is "Load Lines regulation 27", not has_own_code]}
    value: not carries_deck_cargo
    examples:
      - {given: {like: reduced, deck_cargo: no}, expect: yes}
      - {given: {like: reduced, type: container ship}, expect: no}

notes:
  - id: tanker-standard-on-another-ship
    sets_aside: [other_damage_standard]
    when: >
      other_damage_standard is one of ["MARPOL Annex I", "IBC Code"]
        and type is not one of
          ["tanker", "offshore supply vessel", "non-flammable liquid carrier", "drilling unit"]
      or other_damage_standard is "IGC Code" and type is not one of ["gas carrier", "oil/gas carrier"]
      or other_damage_standard is one of ["OSV Guidelines", "SPS Code"]
        and type is one of ["tanker", "dry cargo ship"] and type is not "heavy load carrier"
    text: The stated damage stability standard is not one for this type of ship. Correct the ship
      type or the standard.
  - id: load-line-standard-without-reduced-freeboard
    sets_aside: [other_damage_standard]
    when: >
      other_damage_standard is "Load Lines regulation 27" and type is not "tanker"
      and (type_b_freeboard or L <= 100 m or has_own_code)
    text: Load Lines regulation 27 replaces the index only for a ship that must meet it for a type
      A, B-60 or B-100 freeboard (MGN 671, note to 25-1). This ship's type, length or freeboard shows
      that it has no such freeboard. Correct one of them.
  - id: freeboard-of-a-bulk-carrier
    requirements: [attained-index]
    when: >
      type is "bulk carrier" and type is not "tanker" and other_damage_standard is "none"
      and not (Ls <= 100 m)
    text: Check the freeboard type on the load line certificate. A bulk or ore carrier with a B-60 or
      B-100 freeboard, and no deck cargo, needs no index. If so, enter that freeboard as the other
      damage stability standard (`other_damage_standard`).
  - id: load-line-standard-with-deck-cargo
    requirements: [attained-index]
    when: other_damage_standard is "Load Lines regulation 27" and not under_another_standard
    text: The ship is intended for deck cargo, so the index applies as well as Load Lines regulation
      27 (II-1/4.2.1.2.4 and 4.2.1.2.5; IACS LL65 for ships before 2020).

example_data:
  reduced: {type: ore carrier, other_damage_standard: B-60}
