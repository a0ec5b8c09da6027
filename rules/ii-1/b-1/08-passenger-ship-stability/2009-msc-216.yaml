regulation: II-1/8
title: Special requirements concerning passenger ship stability
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3.1", "3.2", "3.3", "3.4", "3.5"]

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

definitions:
  # A cross-flooding time that is not given counts as instant: the results are declared complete.
  - name: side_damage_stages_shown
    title: The stages of a slow cross-flooding are listed
    paragraph: "2"
    value: >
      reconcile_max(cross_flooding_time, 0 s) <= instant_equalisation
      or any(case.damage is "side" and case.stage is not "final" for case in damage_results)
    examples:
      - {given: {damage_results: [{damage: side}]}, expect: yes}
      - {given: {cross_flooding_time: 60 s, damage_results: [{damage: side}]}, expect: yes}
      - {given: {cross_flooding_time: 61 s, damage_results: [{damage: side}]}, expect: no}
      - given: {cross_flooding_time: 61 s, damage_results: [{damage: side, stage: intermediate}]}
        expect: yes
  - name: bow_damage_reach
    extent_of: bow-damage-survival
    title: bow damage, abaft the forward perpendicular
    paragraph: "1"
    applies: {persons: {at_least: 400}}
    value: 0.08 * L
    examples:
      - {given: {persons: 400, L: 200}, expect: 16 m}
      - {given: {persons: 399}, expect: not-applicable}
  - name: side_damage_length
    extent_of: side-damage-survival
    title: length of side damage
    paragraph: "3.2"
    summary: The damage length rises from 0.015 Ls at 36 persons to 0.03 Ls at 400, and is at least
      3 m.
    also: ["3.4", "3.5"]
    applies: {persons: {at_least: 36}}
    value: interpolate(persons, 36 -> max(0.015 * Ls, 3 m), 400 -> max(0.03 * Ls, 3 m))
    examples:
      - {given: {persons: 400, Ls: 240}, expect: 7.2 m}
      - {given: {persons: 36, Ls: 240}, expect: 3.6 m}
      - {given: {persons: 218, Ls: 240}, expect: 5.4 m}
      - {given: {persons: 218, Ls: 90}, expect: 3 m}
      - {given: {persons: 35}, expect: not-applicable}
  - name: side_damage_penetration
    extent_of: side-damage-survival
    title: penetration of side damage
    paragraph: "3.2"
    summary: The penetration rises from 0.05 B with 36 persons to 0.1 B with 400, and is at least
      0.75 m.
    applies: {persons: {at_least: 36}}
    value: interpolate(persons, 36 -> max(0.05 * B, 0.75 m), 400 -> max(0.1 * B, 0.75 m))
    examples:
      - {given: {persons: 36, B: 20}, expect: 1 m}
      - {given: {persons: 218, B: 20}, expect: 1.5 m}
      - {given: {persons: 218, B: 7}, expect: 0.75 m}
      - {given: {persons: 35}, expect: not-applicable}
  - name: side_damage_top
    extent_of: side-damage-survival
    title: top of side damage, above the baseline
    paragraph: "3.1"
    applies: {persons: {at_least: 36}}
    value: ds + 12.5 m
    examples:
      - {given: {persons: 36, ds: 6}, expect: 18.5 m}
      - {given: {persons: 35}, expect: not-applicable}
  - name: side_damage_crosses_bulkheads
    title: The side damage may lie across a transverse bulkhead
    paragraph: "3.2"
    also: ["3.3"]
    applies: {persons: {at_least: 36}}
    value: persons >= 400
    examples:
      - {given: {persons: 400}, expect: yes}
      - {given: {persons: 399}, expect: no}
      - {given: {persons: 36}, expect: no}
      - {given: {persons: 35}, expect: not-applicable}

requirements:
  - id: bow-damage-survival
    title: Survival of bow damage
    paragraph: "1"
    summary: At all three draughts, s is 1 with everything within 0.08 L of the forward
      perpendicular flooded.
    applies: {persons: {at_least: 400}}
    for_each: case in damage_results
    where: case.damage is "bow"
    complete: damage_results_complete and bow_damage_shown
    check: >
      s_factor(final := case.stage is "final", at_ds := case.draught is "ds",
               at_dp := case.draught is "dp", heel := case.heel, gz_max := case.gz_max,
               range := case.range, roro_space := case.roro_space) >= 1
      and not case.immersed
    examples:
      - given:
          like: ship
          damage_results:
            - {like: bow}
            - {like: bow, draught: dp}
            - {like: bow, draught: dl}
        expect: pass
      - {given: {like: ship, damage_results: [{like: bow}]}, expect: unknown, why: two draughts are missing}
      - {given: {like: ship, damage_results: [{like: bow, range: 15.9}]}, expect: fail}
      - {given: {like: ship, damage_results: [{like: bow, immersed: yes}]}, expect: fail}
      - {given: {persons: 399}, expect: not-applicable}
  - id: bow-damage-extent
    title: Extent of the bow damage assumed
    paragraph: "1"
    applies: {persons: {at_least: 400}}
    inspect: The bow damage cases flood every compartment that lies, even in part, within 0.08 L of
      the forward perpendicular, from the loading conditions of the index.
    check: >
      not damage_results_complete
      or not any(case.damage is "bow" for case in damage_results)
      or min(case.aft_limit for case in damage_results where case.damage is "bow")
        <= L - bow_damage_reach
    examples:
      - {given: {like: large, L: 200, damage_results: [{damage: bow, aft_limit: 184}]}, expect: review}
      - {given: {like: large, L: 200, damage_results: [{damage: bow, aft_limit: 184.1}]}, expect: fail}
      - {given: {persons: 400}, expect: review}
      - {given: {persons: 399}, expect: not-applicable}
  - id: side-damage-survival
    title: Survival of side damage
    paragraph: "2"
    summary: At all three draughts, s is at least 0.9 after a minor damage anywhere along the side.
    applies: {persons: {at_least: 36}}
    for_each: case in damage_results
    where: case.damage is "side"
    complete: damage_results_complete and side_damage_shown and side_damage_stages_shown
    check: >
      s_factor(final := case.stage is "final", at_ds := case.draught is "ds",
               at_dp := case.draught is "dp", heel := case.heel, gz_max := case.gz_max,
               range := case.range, roro_space := case.roro_space) >= 0.9
      and not case.immersed
    examples:
      - given:
          like: ship
          persons: 36
          damage_results:
            - {like: side}
            - {like: side, draught: dp}
            - {like: side, draught: dl}
        expect: pass
        why: K is the root of (15 − 8.52) / 8, which is 0.9
      - {given: {like: ship, damage_results: [{like: side, heel: 8.53}]}, expect: fail}
      - {given: {like: ship, damage_results: [{like: side}, {like: bow}]}, expect: unknown}
      - {given: {like: ship, damage_results: []}, expect: unknown}
      - {given: {persons: 35}, expect: not-applicable}
  - id: side-damage-extents
    title: Extent of the side damage assumed
    paragraph: "3.3"
    applies: {persons: {at_least: 36}}
    note: Keelrule takes the persons of 3.2 to 3.5 to be all on board, and not N1 + 2 N2.
    inspect: The side damage cases use the extent that `keelrule index` prints, at every position on
      both sides. A lesser vertical extent is used where it is more severe. With fewer than 400
      persons, the damage is between transverse bulkheads. If two bulkheads are closer together than
      the damage length, only one is effective.
    # With 400 persons, a damage that just crosses the forward limit of one case needs another case.
    define:
      aftmost: min(case.aft_limit for case in damage_results where case.damage is "side")
      foremost: max(case.forward_limit for case in damage_results where case.damage is "side")
      spans_bulkhead(x as m): >
        any(other.aft_limit <= max(x - side_damage_length, aftmost) and other.forward_limit > x
        and other.penetration >= side_damage_penetration
        for other in damage_results where other.damage is "side")
      is_within_a_full_case(aft as m, forward as m): >
        any(other.aft_limit <= aft and other.forward_limit >= forward
        and other.forward_limit - other.aft_limit >= side_damage_length
        and other.penetration >= side_damage_penetration
        for other in damage_results where other.damage is "side")
    check: >
      not damage_results_complete
      or all(is_within_a_full_case(case.aft_limit, case.forward_limit)
        and (persons < 400 or case.forward_limit = foremost or spans_bulkhead(case.forward_limit))
        for case in damage_results where case.damage is "side")
    examples:
      - {given: {like: large, damage_results: [{like: aft}, {like: both}]}, expect: review}
      - {given: {like: large, damage_results: [{like: aft}, {like: forward}]}, expect: fail}
      - {given: {like: large, persons: 399, damage_results: [{like: aft}, {like: forward}]}, expect: review}
      - {given: {like: large, damage_results: [{like: aft}, {like: both, aft_limit: 14}]}, expect: review}
      - {given: {like: large, damage_results: [{like: aft}, {like: both, aft_limit: 14.1}]}, expect: fail}
      - {given: {like: large, damage_results: [{like: aft, forward_limit: 6}]}, expect: review}
      - {given: {like: large, damage_results: [{like: aft, forward_limit: 5.9}]}, expect: fail}
      - {given: {like: large, damage_results: [{like: aft, penetration: 1.99}]}, expect: fail}
      - {given: {persons: 36}, expect: review}
      - {given: {persons: 35}, expect: not-applicable}

notes:
  - id: bow-damage-not-shown
    requirements: [bow-damage-survival]
    when: >
      regime is "solas-2009 or later" and type is "passenger ship" and persons >= 400
      and damage_results_complete and not bow_damage_shown
    text: The damage results need a final stage of `bow` damage at each of ds, dp and dl.
  - id: side-damage-not-shown
    requirements: [side-damage-survival]
    when: >
      regime is "solas-2009 or later" and type is "passenger ship" and persons >= 36
      and damage_results_complete and not side_damage_shown
    text: The damage results need a final stage of `side` damage at each of ds, dp and dl.
  - id: side-damage-stages-not-shown
    requirements: [side-damage-survival]
    when: regime is "solas-2009 or later" and not side_damage_stages_shown
    text: Cross-flooding takes more than 60 s, but the results for `side` damage have only final
      stages. Add the intermediate stages and the stage before equalisation.
  - id: stage-of-the-old-part-b
    sets_aside: [damage_results]
    when: >
      regime is "solas-2009 or later"
      and any(case.stage is "final of the two-compartment standard" for case in damage_results)
    text: A damage result is for the two-compartment standard, which applies only to ships built
      before 2009. Enter its stage as `final`.

example_data:
  large: {regime: solas-2009, persons: 400, Ls: 200, B: 20, damage_results_complete: yes}
  aft: {damage: side, aft_limit: 0, forward_limit: 20, penetration: 2}
  forward: {like: aft, aft_limit: 20, forward_limit: 40}
  both: {like: aft, forward_limit: 40}
  ship: {regime: solas-2009, persons: 400, muster_deck_moment: 400, survival_craft_moment: 0,
         displacement_ds: 9000, displacement_dp: 8000, displacement_dl: 7000, wind_area_ds: 900,
         wind_area_dp: 950, wind_area_dl: 999, wind_lever_ds: 9, wind_lever_dp: 9, wind_lever_dl: 9,
         damage_results_complete: yes}
  bow: {damage: bow, draught: ds, heel: 7, gz_max: 0.12, range: 16, immersed: no}
  side: {damage: side, draught: ds, heel: 8.52, gz_max: 0.12, range: 16, immersed: no}

equivalent_mutants:
  "side_damage_stages_shown: 0 s raised in reconcile_max(cross_flooding_time, 0 s)":
    Any time up to 60 s counts as instant.
