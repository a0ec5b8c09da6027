# Ships built from 29 April 1990 met SOLAS 90 when new, so this file covers only older ships.
regulation: II-1/8-1
title: Stability of ro-ro passenger ships in damaged condition
instrument: 1995 Conference
source: The official Dutch text of 2006, and the UK's SI 1998/2514
basis: secondary
constructed: {before: solas-1990}
applies: {types: [ro-ro passenger ship]}
paragraphs: [all]

example_data:
  whole: {damage_results_complete: yes, factor_of_subdivision: 1}
  short: {a_over_amax: 96, damage_results: [{range: 9}]}

requirements:
  - id: residual-stability-range
    title: Range of stability after damage
    paragraph: all
    summary: The ship meets SOLAS 90 (regulation 8.2.3.1), with positive righting levers for 15°
      beyond equilibrium.
    due: periodical_survey_after(upgrade_date)
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.range >= least_residual_range(case.area)
    examples:
      - {given: {like: whole,
                 damage_results: [{compartments: 1, range: 15}]}, expect: pass}
      - given: {like: short}
        as_of: 2004-10-01
        expect: not-due
      - {given: {like: short}, as_of: 2004-10-02, expect: unknown}
      - {given: {like: short}, as_of: 2005-09-30, expect: unknown}
      - {given: {like: short}, as_of: 2005-10-01, expect: fail}
      - {given: {keel: 1990-04-29}, expect: not-applicable}
      - {given: {type: cruise ship, keel: 1985}, expect: not-applicable}
  - id: residual-stability-area
    title: Area under the GZ curve after damage
    paragraph: all
    summary: The ship meets SOLAS 90 (regulation 8.2.3.2), with an area of at least 0.015 m·rad.
    due: periodical_survey_after(upgrade_date)
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.area >= least_residual_area
    examples:
      - {given: {like: whole, damage_results: [{compartments: 1, area: 0.015}]}, expect: pass}
      - {given: {damage_results: [{area: 0.0149}]}, expect: fail}
  - id: residual-righting-lever
    title: Righting lever after damage
    paragraph: all
    summary: The ship meets SOLAS 90 (regulation 8.2.3.3), with a righting lever that exceeds the
      greatest heeling lever by 0.04 m, and is at least 0.10 m.
    due: periodical_survey_after(upgrade_date)
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.gz_max >= least_residual_lever(case.displacement, case.wind_area, case.wind_lever)
    examples:
      - given:
          like: whole
          muster_deck_moment: 1000
          survival_craft_moment: 0
          damage_results:
            - {compartments: 1, gz_max: 0.14, displacement: 10000, wind_area: 900, wind_lever: 9}
        expect: pass
      - {given: {damage_results: [{gz_max: 0.099, displacement: 10000}]}, expect: fail}
  - id: residual-heeling-moments
    title: Heeling moments after damage
    paragraph: all
    due: periodical_survey_after(upgrade_date)
    inspect: As in regulation 8.2.3.4, passengers crowd one side of the muster decks at 75 kg and
      four to the square metre, and the survival craft on the low side are swung out fully loaded.
    check: heeling_moment_shortfall <= 0 t*m
    check_suffices: yes
    examples:
      - {expect: review}
      - {given: {heeling_moment_shortfall: 0}, expect: pass}
      - {given: {heeling_moment_shortfall: 0.0001}, expect: fail}
  - id: intermediate-stability
    title: Intermediate stages of flooding
    paragraph: all
    summary: The ship meets SOLAS 90 (regulation 8.2.4), with a righting lever of 0.05 m and a range
      of 7° at each stage.
    due: periodical_survey_after(upgrade_date)
    for_each: case in damage_results
    where: case.stage is one of ["intermediate", "before equalisation"]
    complete: damage_results_complete
    check: case.gz_max >= least_intermediate_lever and case.range >= least_intermediate_range
    examples:
      - given: {like: whole, damage_results: [{stage: intermediate, gz_max: 0.05, range: 7}]}
        expect: pass
      - {given: {damage_results: [{stage: intermediate, gz_max: 0.049}]}, expect: fail}
  - id: heel-before-equalisation
    paragraph: all
    summary: The ship meets SOLAS 90 (regulation 8.5), with at most 15° of heel before cross-flooding.
    due: periodical_survey_after(upgrade_date)
    applies: {when: equalises}
    for_each: case in damage_results
    where: case.stage is "before equalisation"
    complete: damage_results_complete
    check: case.heel <= greatest_heel_before_equalisation
    examples:
      - given: {like: whole, damage_results: [{stage: before equalisation, heel: 15}]}
        expect: pass
      - {given: {damage_results: [{stage: before equalisation, heel: 15.1}]}, expect: fail}
  # The older limit applies until the survey, so this version starts then and has no `due`.
  - id: residual-heel
    title: Final heel after damage
    paragraph: all
    summary: The ship meets SOLAS 90 (regulation 8.6.2), with at most 7° of heel, or 12° with two or
      more compartments flooded.
    applies: {when: as_of >= periodical_survey_after(upgrade_date)}
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.heel <= greatest_residual_heel(case.compartments)
    examples:
      - {given: {like: whole, damage_results: [{compartments: 2, heel: 12}]}, expect: pass}
      - {given: {damage_results: [{compartments: 1, heel: 7.1}]}, expect: fail}
      - {given: {a_over_amax: 96}, as_of: 2004-10-01, expect: not-applicable}
      - {given: {a_over_amax: 96}, as_of: 2004-10-02, expect: applies}
  - id: residual-heel-permission
    title: Permission for a heel over 7 degrees
    paragraph: all
    due: periodical_survey_after(upgrade_date)
    for_each: case in damage_results
    where: case.stage is "final" and case.compartments > 1 and case.heel > 7 deg
    inspect: The Administration has permitted a final heel of over 7 degrees where two or more
      compartments flood.
    examples:
      - {given: {damage_results: [{compartments: 2, heel: 7.01}]}, expect: review}
      - given: {damage_results: [{compartments: 2, heel: 7}, {compartments: 1, heel: 9}]}
        expect: not-applicable
  # A ship under SOLAS 1974 met these two paragraphs when it was new. An older ship meets them from
  # the survey, and until then keeps the rules of its own convention.
  - id: residual-gm
    title: GM after symmetrical flooding
    paragraph: all
    constructed: {before: solas-1974}
    summary: The ship meets SOLAS 90 (regulation 8.6.1), with a GM of at least 50 mm after
      symmetrical flooding.
    applies: {when: as_of >= periodical_survey_after(upgrade_date)}
    for_each: case in damage_results
    where: case.stage is "final" and case.symmetrical
    complete: final_stages_shown
    check: case.gm >= 50 mm
    examples:
      - {given: {like: whole, damage_results: [{compartments: 1, symmetrical: yes, gm: 0.05}]}, expect: pass}
      - {given: {damage_results: [{symmetrical: yes, gm: 0.0499}]}, expect: fail}
      - {given: {a_over_amax: 96}, as_of: 2004-10-01, expect: not-applicable}
      - {given: {a_over_amax: 96}, as_of: 2004-10-02, expect: applies}
  - id: margin-line-dry
    title: Margin line after damage
    paragraph: all
    constructed: {before: solas-1974}
    summary: The ship meets SOLAS 90 (regulation 8.6.3). In the final condition the margin line is
      not submerged.
    applies: {when: as_of >= periodical_survey_after(upgrade_date)}
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.margin_line_height >= 0 m
    examples:
      - {given: {like: whole, damage_results: [{compartments: 1, margin_line_height: 0}]}, expect: pass}
      - {given: {damage_results: [{margin_line_height: -0.0001}]}, expect: fail}
      - {given: {a_over_amax: 96}, as_of: 2004-10-01, expect: not-applicable}
      - {given: {a_over_amax: 96}, as_of: 2004-10-02, expect: applies}
