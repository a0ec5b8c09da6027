# The extent now depends on L, and paragraphs 1 and 2 apply at every trim of the index.
regulation: II-1/8
title: Special requirements concerning passenger ship stability
instrument: MSC.421(98)
source: Excerpts of the wording
basis: text
constructed: solas-2020
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3.2", "3.4", "3.5"]

define:
  bow_damage_shown: >
    any(case.damage is "bow" and case.stage is "final" and case.draught is "ds"
    for case in damage_results)
    and any(case.damage is "bow" and case.stage is "final" and case.draught is "dp"
    for case in damage_results)
    and any(case.damage is "bow" and case.stage is "final" and case.draught is "dl"
    for case in damage_results)
  side_damage_shown: >
    any(case.damage is "side" and case.stage is "final" and case.draught is "ds"
    for case in damage_results)
    and any(case.damage is "side" and case.stage is "final" and case.draught is "dp"
    for case in damage_results)
    and any(case.damage is "side" and case.stage is "final" and case.draught is "dl"
    for case in damage_results)
  # A trim step that is not given counts as none: the results are then declared to be complete.
  index_has_several_trims: reconcile_max(if trim_step is none then 0 else 1, 0) = 1

definitions:
  - name: side_damage_length
    title: length of side damage
    paragraph: "3.2"
    summary: From 400 persons, the damage is 0.03 L long, and at least 3 m.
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
    summary: The damage length rises from 0.015 L at 36 persons to 0.03 L at 400, and is at least 3 m.
    also: ["3.4"]
    basis: secondary
    applies: {persons: {at_least: 36, under: 400}}
    value: interpolate(persons, 36 -> max(0.015 * L, 3 m), 400 -> max(0.03 * L, 3 m))
    examples:
      - {given: {persons: 36, L: 240}, expect: 3.6 m}
      - {given: {persons: 218, L: 240}, expect: 5.4 m}
      - {given: {persons: 399, L: 90}, expect: 3 m}
      - {given: {persons: 400}, expect: not-applicable}
      - {given: {persons: 35}, expect: not-applicable}

requirements:
  - id: bow-damage-survival
    title: Survival of bow damage
    paragraph: "1"
    summary: At each draught and trim of the index, s is 1 with all compartments within 0.08 L of the
      forward perpendicular flooded.
    applies: {persons: {at_least: 400}}
    for_each: case in damage_results
    where: case.damage is "bow"
    complete: >
      damage_results_complete and bow_damage_shown
      and (not index_has_several_trims or any(case.damage is "bow" and case.draught is not "dl"
        and case.trim != 0 m for case in damage_results))
    check: >
      s_factor(final := case.stage is "final", at_ds := case.draught is "ds",
               at_dp := case.draught is "dp", heel := case.heel, gz_max := case.gz_max,
               range := case.range, roro_space := case.roro_space) >= 1
      and not case.immersed
    examples:
      - {given: {like: bow_ship}, expect: pass}
      - {given: {like: bow_ship, trim_step: none}, expect: pass}
      - {given: {like: bow_ship, trim_step: 1}, expect: unknown, why: only level trim is shown}
      - given:
          like: bow_ship
          trim_step: 1
          damage_results:
            [{like: bow, trim: 0.0001}, {like: bow, draught: dp}, {like: bow, draught: dl}]
        expect: pass
      - {given: {like: bow_ship, damage_results: [{like: bow, heel: 7.01}]}, expect: fail}
      - {given: {persons: 399}, expect: not-applicable}
  - id: side-damage-survival
    title: Survival of side damage
    paragraph: "2"
    summary: At each draught and trim of the index, s is at least 0.9 after a minor damage anywhere
      along the side.
    applies: {persons: {at_least: 36}}
    for_each: case in damage_results
    where: case.damage is "side"
    complete: >
      damage_results_complete and side_damage_shown and side_damage_stages_shown
      and (not index_has_several_trims or any(case.damage is "side" and case.draught is not "dl"
        and case.trim != 0 m for case in damage_results))
    check: >
      s_factor(final := case.stage is "final", at_ds := case.draught is "ds",
               at_dp := case.draught is "dp", heel := case.heel, gz_max := case.gz_max,
               range := case.range, roro_space := case.roro_space) >= 0.9
      and not case.immersed
    examples:
      - {given: {like: side_ship}, expect: pass}
      - {given: {like: side_ship, trim_step: none}, expect: pass}
      - {given: {like: side_ship, trim_step: 1}, expect: unknown, why: only level trim is shown}
      - given:
          like: side_ship
          trim_step: 1
          damage_results:
            [{like: side, trim: 0.0001}, {like: side, draught: dp}, {like: side, draught: dl}]
        expect: pass
      - {given: {like: side_ship, damage_results: [{like: side, heel: 8.53}]}, expect: fail}
      - {given: {persons: 35}, expect: not-applicable}

notes:
  - id: damage-at-every-trim
    requirements: [bow-damage-survival, side-damage-survival]
    when: regime is "solas-2020 or later" and index_has_several_trims
    text: The index is calculated for several trims, so the damage results are needed at each of them.
      Give each result its `trim`.

equivalent_mutants:
  "index_has_several_trims: 0 lowered in if trim_step is none then 0 else 1": Any value below 1 serves.

example_data:
  ship: {type: cruise ship, muster_deck_moment: 400, survival_craft_moment: 0,
         displacement_ds: 9000, displacement_dp: 8000, displacement_dl: 7000,
         wind_area_ds: 900, wind_area_dp: 950, wind_area_dl: 999,
         wind_lever_ds: 9, wind_lever_dp: 9, wind_lever_dl: 9, damage_results_complete: yes}
  bow: {damage: bow, draught: ds, trim: 0, heel: 7, gz_max: 0.12, range: 16, immersed: no}
  side: {like: bow, damage: side, heel: 8.52}
  bow_ship:
    like: ship
    persons: 400
    damage_results: [{like: bow}, {like: bow, draught: dp}, {like: bow, draught: dl}]
  side_ship:
    like: ship
    persons: 36
    damage_results: [{like: side}, {like: side, draught: dp}, {like: side, draught: dl}]
