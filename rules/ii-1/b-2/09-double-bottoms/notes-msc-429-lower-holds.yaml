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
  hold_relies_on_calculation: >
    any(hold.accepted_by is "bottom damage calculation" for hold in lower_holds)

definitions:
  # Regulation 9.9 of 2009 asks for an increased extent, and only this note gives its size.
  - name: lower_hold_damage_height
    extent_of: bottom-damage-survival
    title: height of bottom damage under a large lower hold
    paragraph: "9"
    instrument: MSC.216(82)
    constructed: solas-2009
    summary: The greater height applies where the calculation replaces a higher deck in that hold.
    applies: {when: any(is_large(hold.deck_area) for hold in lower_holds)}
    value: least_floor_height
    examples:
      - {given: {like: ship, lower_holds: [{deck_area: 901}]}, expect: 2.4 m}
      - {given: {like: ship, B: 36, lower_holds: [{deck_area: 901}]}, expect: 3 m}
      - {given: {like: ship, lower_holds: [{deck_area: 900}]}, expect: not-applicable}

requirements:
  - id: large-lower-hold-height
    title: Height of the deck of a large lower hold
    paragraph: "9"
    guidance_for: solas-2009
    summary: The deck of a large lower hold is at least B/10 above the keel line, or 3 m if that is
      less. The ordinary double bottom height, h, is enough if the Administration requires no more,
      or if the ship survives bottom damage of that greater vertical extent.
    note: The note calls a hold large from about 30% of the waterplane area. Keelrule takes over 30%.
    for_each: hold in lower_holds
    where: hold.deck_area > 30% * waterplane_area
    define:
      required_height(reduced as yes/no): if reduced then h else least_floor_height
    check: >
      hold.height_above_keel >= required_height(
        hold.accepted_by is "Administration"
        or hold.accepted_by is "bottom damage calculation" and survives_bottom_damage)
    departure: The Administration may require less than this height.
    examples:
      - {given: {like: ship, lower_holds: [{like: low, height_above_keel: 2.4}]}, expect: pass}
      - {given: {like: ship, lower_holds: [{like: low}]}, expect: unknown}
      - {given: {like: ship, lower_holds: [{like: low, accepted_by: neither}]}, expect: fail}
      - {given: {like: ship, lower_holds: [{like: low, accepted_by: Administration}]}, expect: pass}
      - given:
          like: ship
          lower_holds: [{like: low, accepted_by: Administration, height_above_keel: 1.19}]
        expect: fail
      - {given: {like: calculated}, expect: unknown}
      - given: {like: calculated, damage_results: [like: at_ds, like: at_dp, like: at_dl]}
        expect: pass
      - given:
          like: calculated
          damage_results: [like: at_ds, like: at_dp, {like: at_dl, gz_max: 0.05}]
        expect: fail
      - {given: {like: ship, lower_holds: [{like: low, deck_area: 900}]}, expect: not-applicable}
      - given: {like: ship, B: 36, lower_holds: [{like: low, height_above_keel: 3}]}
        expect: pass
        values: {least_floor_height: 3 m}

assumptions:
  - id: bottom-damage-under-a-lower-hold
    fact: unusual_bottom
    when: hold_relies_on_calculation
    value: yes
    text: A lower hold relies on a bottom damage calculation, so regulation 9.8 applies (II-1/9.9).

notes:
  - id: lower-hold-calculation-denied
    sets_aside: [unusual_bottom]
    when: hold_relies_on_calculation and not unusual_bottom
    text: A lower hold relies on a bottom damage calculation, so regulation 9.8 applies. Enter yes
      for `unusual_bottom`.
  - id: reduced-height-of-a-lower-hold
    requirements: [large-lower-hold-height]
    when: >
      any(is_large(hold.deck_area) and hold.height_above_keel < least_floor_height
          for hold in lower_holds)
    text: The deck of a large lower hold is below B/10, or 3 m if that is less. This complies only
      if the Administration requires no more (`Administration`), or if the damage results show that
      the ship survives bottom damage of that height (`bottom damage calculation`).

example_data:
  ship: {B: 24, waterplane_area: 3000}
  low: {deck_area: 901, height_above_keel: 2.39}
  calculated:
    {like: ship, type: cruise ship, passengers: 100, survival_craft_moment: 0,
     displacement_ds: 9000, displacement_dp: 8000, displacement_dl: 7000, wind_area_ds: 900,
     wind_area_dp: 950, wind_area_dl: 999, wind_lever_ds: 9, wind_lever_dp: 9, wind_lever_dl: 9,
     damage_results_complete: yes, lower_holds: [{like: low, accepted_by: calculation}]}
  at_ds: {damage: bottom, draught: ds, heel: 1, gz_max: 0.4, range: 40, immersed: no}
  at_dp: {like: at_ds, draught: dp}
  at_dl: {like: at_ds, draught: dl}
