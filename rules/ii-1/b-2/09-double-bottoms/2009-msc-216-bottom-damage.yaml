regulation: II-1/9
title: Bottom damage
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {except_types: [tanker]}
paragraphs: ["6", "7", "8", "8.1", "8.2", "8.3"]

define:
  bottom_damage_shown: >
    any(case.damage is "bottom" and case.stage is "final" and case.draught is "ds"
    for case in damage_results)
    and any(case.damage is "bottom" and case.stage is "final" and case.draught is "dp"
    for case in damage_results)
    and any(case.damage is "bottom" and case.stage is "final" and case.draught is "dl"
    for case in damage_results)

definitions:
  - name: must_show_bottom_damage
    title: survival of bottom damage must be shown
    paragraph: "6"
    also: ["7"]
    value: unusual_bottom or double_bottom_height < h
    examples:
      - {given: {unusual_bottom: yes}, expect: yes}
      - {given: {unusual_bottom: no, B: 20, double_bottom_height: 0.99}, expect: yes}
      - {given: {unusual_bottom: no, B: 20, double_bottom_height: 1}, expect: no}
  - name: survives_bottom_damage
    title: survival of bottom damage is shown
    paragraph: "8"
    value: >
      if damage_results_complete and bottom_damage_shown
      then all(s_factor(final := case.stage is "final", at_ds := case.draught is "ds",
                        at_dp := case.draught is "dp", heel := case.heel, gz_max := case.gz_max,
                        range := case.range, roro_space := case.roro_space) >= 1
               and not case.immersed for case in damage_results where case.damage is "bottom")
      else no
    examples:
      - {given: {like: ship, damage_results: [like: case, like: at_dp, like: at_dl]}, expect: yes}
      - {given: {like: ship, damage_results: [like: case, like: at_dp]}, expect: no}
      - given: {like: ship, damage_results: [like: case, like: at_dp, {like: at_dl, gz_max: 0.119}]}
        expect: no
  - name: bottom_damage_length
    extent_of: bottom-damage-survival
    title: length of bottom damage
    paragraph: "8.2"
    summary: Bottom damage is assumed only where the double bottom is missing or unusual.
    value: min(((L in m) ^ (2 / 3) / 3) m, 14.5 m)
    examples:
      - {given: {L: 216}, expect: 12 m}
      - {given: {L: 300}, expect: 14.5 m}
  - name: bottom_damage_forward_part
    extent_of: bottom-damage-survival
    title: forward part, from the forward perpendicular
    paragraph: "8.2"
    value: 0.3 * L
    examples: [{given: {L: 200}, expect: 60 m}]
  - name: bottom_damage_breadth_forward
    extent_of: bottom-damage-survival
    title: breadth of bottom damage in the forward part
    paragraph: "8.2"
    value: min(B / 6, 10 m)
    examples:
      - {given: {B: 36}, expect: 6 m}
      - {given: {B: 63}, expect: 10 m}
  - name: bottom_damage_breadth
    extent_of: bottom-damage-survival
    title: breadth of bottom damage elsewhere
    paragraph: "8.2"
    value: min(B / 6, 5 m)
    examples:
      - {given: {B: 24}, expect: 4 m}
      - {given: {B: 36}, expect: 5 m}
  - name: bottom_damage_height
    extent_of: bottom-damage-survival
    title: height of bottom damage
    paragraph: "8.2"
    summary: The vertical extent is B/20, and at most 2 m.
    value: min(B / 20, 2 m)
    examples:
      - {given: {B: 12}, expect: 0.6 m}
      - {given: {B: 45}, expect: 2 m}

requirements:
  - id: bottom-damage-survival
    title: Survival of bottom damage
    paragraph: "8"
    summary: Where the double bottom is missing or unusual, s is 1 after bottom damage in every
      service condition.
    applies: {when: must_show_bottom_damage}
    for_each: case in damage_results
    where: case.damage is "bottom"
    complete: damage_results_complete and bottom_damage_shown
    check: >
      s_factor(final := case.stage is "final", at_ds := case.draught is "ds",
               at_dp := case.draught is "dp", heel := case.heel, gz_max := case.gz_max,
               range := case.range, roro_space := case.roro_space) >= 1
      and not case.immersed
    examples:
      - given:
          like: ship
          damage_results:
            - {like: case}
            - {like: case, draught: dp}
            - {like: case, draught: dl}
        expect: pass
      - {given: {like: ship, damage_results: [{like: case, gz_max: 0.119}]}, expect: fail}
      - given: {like: ship, regime: solas-2020, L: 70, damage_results: [{like: case, range: 15}]}
        expect: fail
      - {given: {like: ship, damage_results: [{like: case}]}, expect: unknown}
      - {given: {like: ship, damage_results: []}, expect: unknown}
      - {given: {unusual_bottom: no, double_bottom_height: 2}, expect: not-applicable}
      - {given: {type: oil tanker, unusual_bottom: yes}, expect: not-applicable}
  - id: bottom-damage-extents
    title: Extent of the bottom damage assumed
    paragraph: "8.3"
    applies: {when: must_show_bottom_damage}
    inspect: The bottom damage cases use the extent that `keelrule index` prints, at every position
      in the part concerned. Damage of a lesser extent is used where it is more severe.
  - id: services-after-bottom-damage
    title: Emergency services after bottom damage
    paragraph: "8.1"
    applies: {when: must_show_bottom_damage}
    inspect: No bottom damage case makes emergency power, lighting, internal communication or
      signals inoperable in other parts of the ship.

notes:
  - id: bottom-damage-not-shown
    requirements: [bottom-damage-survival]
    when: >
      regime is "solas-2009 or later" and must_show_bottom_damage
      and damage_results_complete and not bottom_damage_shown
    text: The damage results need a final stage of `bottom` damage at each of ds, dp and dl.

example_data:
  ship: {type: container ship, unusual_bottom: yes, damage_results_complete: yes}
  case: {damage: bottom, draught: ds, heel: 25, gz_max: 0.12, range: 16, immersed: no}
  at_dp: {like: case, draught: dp}
  at_dl: {like: case, draught: dl}
