regulation: II-1/12
title: Flooding forward of the collision bulkhead
instrument: MSC.421(98)
basis: unconfirmed
constructed: solas-2020

define:
  fore_peak_shown: >
    any(case.damage is "fore peak" and case.stage is "final" and case.draught is "ds"
    for case in damage_results)

requirements:
  - id: forward-flooding-survival
    title: Survival of flooding forward of the collision bulkhead
    paragraph: "2"
    summary: At the deepest draught, s is 1 with everything forward of the collision bulkhead
      flooded, without vertical limit.
    note: Keelrule also applies this to ships that have no subdivision index, because it is in part
      B-2.
    for_each: case in damage_results
    where: case.damage is "fore peak" and case.draught is "ds"
    complete: damage_results_complete and fore_peak_shown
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
        expect: pass
      - {given: {like: ship, damage_results: [{like: case, range: 15.9}]}, expect: fail}
      - {given: {like: ship, damage_results: [{like: case, draught: dp}]}, expect: unknown}
      - {given: {like: ship, damage_results: []}, expect: unknown}
      - {given: {regime: solas-2009}, expect: not-applicable}

notes:
  - id: fore-peak-not-shown
    requirements: [forward-flooding-survival]
    when: regime is "solas-2020 or later" and damage_results_complete and not fore_peak_shown
    text: The damage results need a final stage of `fore peak` damage at ds.

example_data:
  ship: {type: oil tanker, damage_results_complete: yes}
  case: {damage: fore peak, draught: ds, heel: 0, gz_max: 0.12, range: 16, immersed: no}
