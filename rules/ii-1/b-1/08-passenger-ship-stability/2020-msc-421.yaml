# The extent now goes by L. The other paragraphs keep their 2009 versions.
regulation: II-1/8
title: Special requirements concerning passenger ship stability
instrument: MSC.421(98)
source: Excerpts of the wording
basis: text
constructed: solas-2020
applies: {types: [passenger ship]}
paragraphs: ["3.2", "3.4", "3.5"]

definitions:
  - name: side_damage_length
    title: length of side damage
    paragraph: "3.2"
    applies: {persons: {at_least: 400}}
    value: max(0.03 * L, 3 m)
    examples:
      - {given: {persons: 400, L: 240}, expect: 7.2 m}
      - {given: {persons: 400, L: 90}, expect: 3 m}
      - {given: {persons: 399}, expect: not-applicable}
      - {given: {regime: solas-2009}, expect: not-applicable}
  - name: side_damage_length
    title: length of side damage
    paragraph: "3.5"
    also: ["3.4"]
    basis: unconfirmed
    applies: {persons: {at_least: 36, under: 400}}
    value: interpolate(persons, 36 -> max(0.015 * L, 3 m), 400 -> max(0.03 * L, 3 m))
    examples:
      - {given: {persons: 36, L: 240}, expect: 3.6 m}
      - {given: {persons: 218, L: 240}, expect: 5.4 m}
      - {given: {persons: 399, L: 90}, expect: 3 m}
      - {given: {persons: 400}, expect: not-applicable}
      - {given: {persons: 35}, expect: not-applicable}
