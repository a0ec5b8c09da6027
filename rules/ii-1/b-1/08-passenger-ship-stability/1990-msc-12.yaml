# The paragraphs that MSC.12(56) added. The rest of the regulation is in 1980-solas-1974.yaml.
regulation: II-1/8
title: Stability of passenger ships in damaged condition
instrument: MSC.12(56)
source: MSC.12(56)
basis: text
constructed: {from: solas-1990, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["2.3.1", "2.3.2", "2.3.3", "2.3.4.1", "2.3.4.2", "2.3.4.3", "2.4", "5", "6.2", "7.1",
             "7.2", "7.3", "7.4"]

# These hold for older ships too, because the 1995 regulations hold some of them to this standard.
definitions:
  - name: least_residual_range(area as m*rad)
    title: least range
    paragraph: "2.3.1"
    constructed: {before: solas-2009}
    summary: The range of positive stability is at least 15 degrees.
    value: 15 deg
    examples: [{with: {area: 1}, expect: 15 deg}]
  - name: least_residual_area
    title: least area
    paragraph: "2.3.2"
    constructed: {before: solas-2009}
    value: 0.015 m*rad
    examples: [{expect: 0.015 m*rad}]
  - name: residual_area_end(compartments as number)
    title: heel up to which the area counts
    paragraph: "2.3.2"
    constructed: {before: solas-2009}
    value: if compartments = 1 then 22 deg else 27 deg
    examples:
      - {with: {compartments: 1}, expect: 22 deg}
      - {with: {compartments: 2}, expect: 27 deg}
  - name: least_residual_lever(displacement as t, area as m2, lever as m)
    title: required residual righting lever
    paragraph: "2.3.3"
    also: ["2.3.4.3"]
    constructed: {before: solas-2009}
    define:
      wind_moment(area as m2, lever as m): 120 N/m2 * area * lever / 9.806 m/s2
      # This text has no formula for crowding, so `none` leaves the moment open.
      crowding_moment: >
        if muster_deck_moment is none then between(0 t*m, 100_000 t*m) else muster_deck_moment
    value: >
      max(max(crowding_moment, survival_craft_moment, wind_moment(area, lever)) / displacement
          + 0.04 m, 0.10 m)
    examples:
      - given: {muster_deck_moment: 1000, survival_craft_moment: 500}
        with: {displacement: 10000, area: 4903, lever: 15}
        expect: 0.14 m
      - given: {muster_deck_moment: 700, survival_craft_moment: 500}
        with: {displacement: 10000, area: 4903, lever: 15}
        expect: 0.13 m
        why: the wind gives 120 × 4903 × 15 / 9806 = 900 t·m
      - given: {muster_deck_moment: 700, survival_craft_moment: 1100}
        with: {displacement: 10000, area: 4903, lever: 15}
        expect: 0.15 m
      - given: {muster_deck_moment: 700, survival_craft_moment: 500}
        with: {displacement: 20000, area: 4903, lever: 15}
        expect: 0.1 m
      - given: {muster_deck_moment: none, survival_craft_moment: 500}
        with: {displacement: 20000, area: 4903, lever: 15}
        expect: unknown
  - name: gz_max_reach
    title: range beyond equilibrium in which GZmax is taken
    paragraph: "2.3.3"
    summary: The residual lever is taken within the 15 degrees beyond equilibrium of paragraph 2.3.1.
    constructed: {before: solas-2009}
    value: 15 deg
    examples: [{expect: 15 deg}]
  - name: least_intermediate_lever
    title: required residual righting lever
    paragraph: "2.4"
    constructed: {before: solas-2009}
    value: 0.05 m
    examples: [{expect: 50 mm}]
  - name: least_intermediate_range
    title: least range
    paragraph: "2.4"
    constructed: {before: solas-2009}
    value: 7 deg
    examples: [{expect: 7 deg}]
  - name: greatest_heel_before_equalisation
    title: greatest heel
    paragraph: "5"
    constructed: {before: solas-2009}
    value: 15 deg
    examples: [{expect: 15 deg}]
  - name: greatest_residual_heel(compartments as number)
    title: greatest heel
    paragraph: "6.2"
    constructed: {before: solas-2009}
    value: if compartments = 1 then 7 deg else 12 deg
    examples:
      - {with: {compartments: 1}, expect: 7 deg}
      - {with: {compartments: 2}, expect: 12 deg}

requirements:
  - id: residual-stability-range
    title: Range of stability after damage
    paragraph: "2.3.1"
    summary: In the final condition the righting levers stay positive for 15 degrees beyond
      equilibrium.
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.range >= least_residual_range(case.area)
    departure: Under regulation 8.8 the Administration may relax this in exceptional cases, where
      the required GM would be excessive for the ship's service.
    examples:
      - {given: {like: whole,
                 damage_results: [{compartments: 1, range: 15}]}, expect: pass}
      - {given: {damage_results: [{range: 14.9, area: 0.015}]}, expect: fail}
      - {given: {damage_results: [{compartments: 1, range: 15}]}, expect: unknown}
      - {given: {like: whole, damage_results: []}, expect: unknown}
      - {given: {keel: 1990-04-28}, expect: not-applicable}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: residual-stability-area
    title: Area under the GZ curve after damage
    paragraph: "2.3.2"
    summary: The area from equilibrium to 22 degrees (27 with two or more compartments flooded), or
      to the flooding angle, is at least 0.015 m·rad.
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.area >= least_residual_area
    departure: The Administration may relax this in exceptional cases, under regulation 8.8.
    examples:
      - {given: {like: whole, damage_results: [{compartments: 1, area: 0.015}]}, expect: pass}
      - {given: {damage_results: [{area: 0.0149}]}, expect: fail}
  - id: residual-righting-lever
    title: Righting lever after damage
    paragraph: "2.3.3"
    summary: The greatest righting lever exceeds the heeling lever of crowding, survival craft or
      wind, whichever is greatest, by 0.04 m, and is at least 0.10 m.
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.gz_max >= least_residual_lever(case.displacement, case.wind_area, case.wind_lever)
    departure: The Administration may relax this in exceptional cases, under regulation 8.8.
    examples:
      - given:
          like: whole
          muster_deck_moment: 1000
          survival_craft_moment: 0
          damage_results:
            - {compartments: 1, gz_max: 0.14, displacement: 10000, wind_area: 900, wind_lever: 9}
        expect: pass
      - given: {muster_deck_moment: 1000, damage_results: [{gz_max: 0.139, displacement: 10000}]}
        expect: fail
  - id: residual-heeling-moments
    title: Heeling moments after damage
    paragraph: "2.3.4.1"
    also: ["2.3.4.2"]
    inspect: The crowding moment has all passengers, at 75 kg and four to the square metre, on one
      side of the muster decks. The survival craft moment has every boat and davit-launched raft on
      the low side swung out fully loaded, and the rest stowed.
    check: heeling_moment_shortfall <= 0 t*m
    check_suffices: yes
    examples:
      - {expect: review}
      - {given: {heeling_moment_shortfall: 0}, expect: pass}
      - {given: {heeling_moment_shortfall: 0.0001}, expect: fail}
  - id: intermediate-stability
    title: Intermediate stages of flooding
    paragraph: "2.4"
    summary: At each intermediate stage, the maximum righting lever is at least 0.05 m and the range
      at least 7 degrees.
    for_each: case in damage_results
    where: case.stage is one of ["intermediate", "before equalisation"]
    complete: damage_results_complete
    check: case.gz_max >= least_intermediate_lever and case.range >= least_intermediate_range
    departure: The Administration may relax this in exceptional cases, under regulation 8.8.
    examples:
      - given: {like: whole, damage_results: [{stage: intermediate, gz_max: 0.05, range: 7}]}
        expect: pass
      - {given: {damage_results: [{stage: intermediate, gz_max: 0.049}]}, expect: fail}
      - {given: {damage_results: [{stage: before equalisation, range: 6.9}]}, expect: fail}
      - {given: {like: whole, damage_results: [{gz_max: 0.2, range: 20}]}, expect: unknown}
  - id: heel-before-equalisation
    paragraph: "5"
    summary: Before cross-flooding, the heel is at most 15 degrees.
    applies: {when: equalises}
    for_each: case in damage_results
    where: case.stage is "before equalisation"
    complete: damage_results_complete
    check: case.heel <= greatest_heel_before_equalisation
    departure: The Administration may relax this in exceptional cases, under regulation 8.8.
    examples:
      - given: {like: whole, damage_results: [{stage: before equalisation, heel: 15}]}
        expect: pass
      - {given: {damage_results: [{stage: before equalisation, heel: 15.1}]}, expect: fail}
      - given: {like: whole, cross_flooding_devices: yes, damage_results: [{heel: 1}]}
        expect: unknown
      - given: {like: whole, cross_flooding_devices: no, damage_results: [{heel: 1}]}
        expect: not-applicable
  - id: residual-heel
    title: Final heel after damage
    paragraph: "6.2"
    summary: The final heel is at most 7 degrees, or 12 with two or more compartments flooded.
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.heel <= greatest_residual_heel(case.compartments)
    departure: The Administration may relax this in exceptional cases, under regulation 8.8.
    examples:
      - {given: {like: whole, damage_results: [{compartments: 2, heel: 12}]}, expect: pass}
      - {given: {damage_results: [{compartments: 1, heel: 7.1}]}, expect: fail}
  - id: residual-heel-permission
    title: Permission for a heel over 7 degrees
    paragraph: "6.2"
    for_each: case in damage_results
    where: case.stage is "final" and case.compartments > 1 and case.heel > 7 deg
    inspect: The Administration has permitted a final heel of over 7 degrees where two or more
      compartments flood.
    examples:
      - {given: {damage_results: [{compartments: 2, heel: 7.01}]}, expect: review}
      - given: {damage_results: [{compartments: 2, heel: 7}, {compartments: 1, heel: 9}]}
        expect: not-applicable

notes:
  - id: intermediate-heel-over-15-degrees
    requirements: [intermediate-stability, heel-before-equalisation]
    when: any(case.stage is "intermediate" and case.heel > 15 deg for case in damage_results)
    text: The heel in an intermediate stage is over 15 degrees. Keelrule applies the limit of
      regulation 8.5 only to the stage before equalisation. Regulation 19.2 treats it as the limit for
      every intermediate stage, so ask the Administration.
  - id: residual-lever-within-15-degrees
    requirements: [residual-righting-lever]
    when: gz_max_reach < 180 deg
    text: On this date the lever must be reached within 15 degrees of equilibrium. A stated greatest
      lever is assumed to lie within that range.

other_paragraphs:
  - paragraphs: "7.1"
    elsewhere: The paragraph was only renumbered. See `damage-stability-information`.
  - paragraphs: ["7.2", "7.3", "7.4"]
    elsewhere: These apply to every passenger ship. They are under `limiting-gm-information`,
      `draught-marks` and `stability-before-departure`.

equivalent_mutants:
  "crowding_moment: 0 t*m lowered in between(0 t*m, 100_000 t*m)": The moment stays unknown.
  "crowding_moment: 0 t*m raised in between(0 t*m, 100_000 t*m)": The moment stays unknown.
  "crowding_moment: 100_000 t*m lowered in between(0 t*m, 100_000 t*m)": The moment stays unknown.
  "crowding_moment: 100_000 t*m raised in between(0 t*m, 100_000 t*m)": The moment stays unknown.

example_data:
  whole: {damage_results_complete: yes, factor_of_subdivision: 1}
