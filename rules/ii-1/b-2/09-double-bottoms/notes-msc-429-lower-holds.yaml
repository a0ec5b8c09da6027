regulation: II-1/9
title: Explanatory notes on large lower holds
cite_as: MSC.429(98)/Rev.2, note to II-1/9.{paragraph}
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
applies: {types: [passenger ship]}
paragraphs: ["9"]

define:
  least_floor_height: min(B / 10, 3 m)
  is_large(area as m2): area > 30% * waterplane_area

definitions:
  # Regulation 9.9 of 2009 asks for an increased extent, and only this note gives its size.
  - name: lower_hold_damage_height
    extent_of: bottom-damage-survival
    title: height of bottom damage under a large lower hold
    paragraph: "9"
    instrument: MSC.216(82)
    constructed: solas-2009
    summary: The greater height applies where the calculation replaces a higher floor of that hold.
    applies: {when: any(is_large(hold.deck_area) for hold in lower_holds)}
    value: least_floor_height
    examples:
      - {given: {like: ship, lower_holds: [{deck_area: 901}]}, expect: 2.4 m}
      - {given: {like: ship, B: 36, lower_holds: [{deck_area: 901}]}, expect: 3 m}
      - {given: {like: ship, lower_holds: [{deck_area: 900}]}, expect: not-applicable}

requirements:
  - id: large-lower-hold-height
    title: Height of large lower holds
    paragraph: "9"
    guidance_for: solas-2009
    summary: The floor of a large lower hold is at least B/10 above the keel line, or 3 m if that is
      less. A lower floor needs the Administration's acceptance, or a bottom damage calculation with
      that vertical extent.
    note: The note calls a hold large from about 30% of the waterplane area. Keelrule takes over 30%.
    for_each: hold in lower_holds
    where: hold.deck_area > 30% * waterplane_area
    check: >
      hold.height_above_keel >= least_floor_height or hold.accepted_by is "Administration"
      or hold.accepted_by is "bottom damage calculation" and unusual_bottom
    departure: The Administration may require less than this height.
    examples:
      - {given: {like: ship, lower_holds: [{like: low, height_above_keel: 2.4}]}, expect: pass}
      - {given: {like: ship, lower_holds: [{like: low}]}, expect: unknown}
      - {given: {like: ship, lower_holds: [{like: low, accepted_by: neither}]}, expect: fail}
      - {given: {like: ship, lower_holds: [{like: low, accepted_by: Administration}]}, expect: pass}
      - given: {like: ship, unusual_bottom: yes, lower_holds: [{like: low, accepted_by: calculation}]}
        expect: pass
      - given: {like: ship, unusual_bottom: no, lower_holds: [{like: low, accepted_by: calculation}]}
        expect: fail
      - {given: {like: ship, lower_holds: [{like: low, deck_area: 900}]}, expect: not-applicable}
      - given: {like: ship, B: 36, lower_holds: [{like: low, height_above_keel: 3}]}
        expect: pass
        values: {least_floor_height: 3 m}

example_data:
  ship: {B: 24, waterplane_area: 3000}
  low: {deck_area: 901, height_above_keel: 2.39}
