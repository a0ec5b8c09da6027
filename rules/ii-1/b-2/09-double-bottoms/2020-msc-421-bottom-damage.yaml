regulation: II-1/9
title: Bottom damage
instrument: MSC.421(98)
source: Russian Register rules of 2024, part V, table 2.9.3.2
basis: secondary
constructed: solas-2020
applies: {except_types: [tanker]}

definitions:
  - name: bottom_damage_height
    title: height of bottom damage
    paragraph: "8.2"
    summary: The vertical extent is B/20, at least 0.76 m and at most 2 m.
    value: clamp(B / 20, 0.76 m, 2 m)
    examples:
      - {given: {B: 12}, expect: 0.76 m}
      - {given: {B: 30}, expect: 1.5 m}
      - {given: {B: 45}, expect: 2 m}
      - {given: {regime: solas-2009}, expect: not-applicable}

requirements:
  # A cargo ship under 80 m must also reach s = 1. Only the extent of damage is smaller.
  - id: bottom-damage-extents
    title: Extent of the bottom damage assumed
    cite_as: MSC.429(98)/Rev.2, note to II-1/9.{paragraph}
    paragraph: "3.2.2"
    basis: text
    applies: {types: [cargo ship], length: {under: 80 m}, when: must_show_bottom_damage}
    inspect: The bottom damage cases use the extent that `keelrule index` prints, in each
      compartment that has no double bottom, an unusual one or a deep well. The damage need not
      cross a transverse bulkhead.
    examples:
      - {given: {type: coaster, L: 79.9, unusual_bottom: yes}, expect: review}
      - {given: {type: coaster, L: 80, unusual_bottom: yes}, expect: not-applicable}
