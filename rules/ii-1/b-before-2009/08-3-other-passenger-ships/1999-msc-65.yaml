# The wording was read in a translation. That MSC.65(68) introduced it was not confirmed.
regulation: II-1/8-3
title: Special requirements for other passenger ships carrying 400 persons or more
instrument: MSC.65(68)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 2002-07-01, before: solas-2009}
applies: {types: [passenger ship], except_types: [ro-ro passenger ship], persons: {at_least: 400}}
paragraphs: [all]

example_data:
  ship:
    {keel: 2002-07-01, persons: 400, muster_deck_moment: 500, survival_craft_moment: 0,
     damage_results_complete: yes}
  final:
    {compartments: 2, range: 15, area: 0.015, gz_max: 0.1, displacement: 10000, wind_area: 900,
     wind_lever: 9}
  stage: {stage: intermediate, compartments: 2, gz_max: 0.05, range: 7}

definitions:
  - name: two_compartment_stages_count
    title: The two-compartment standard includes the intermediate stages
    paragraph: all
    value: yes
    examples:
      - {given: {like: ship}, expect: yes}
      - {given: {like: ship, keel: 2002-06-30}, expect: not-applicable}
      - {given: {like: ship, persons: 399}, expect: not-applicable}

requirements:
  - id: two-compartment-standard
    title: Two-compartment standard
    paragraph: all
    summary: With two compartments flooded, the ship has the range, area and righting lever of
      SOLAS 90, in the final and the intermediate stages (regulations 8.2.3 and 8.2.4).
    note: The intermediate stages of these cases must also be listed.
    for_each: case in damage_results
    where: case.compartments > 1
    complete: >
      damage_results_complete
      and any(case.stage is one of ["intermediate", "before equalisation"]
              and case.compartments > 1 for case in damage_results)
      and any(case.stage is one of ["final", "final of the two-compartment standard"]
              and case.compartments > 1 for case in damage_results)
    check: >
      if case.stage is one of ["intermediate", "before equalisation"]
      then case.gz_max >= least_intermediate_lever and case.range >= least_intermediate_range
      else case.range >= least_residual_range(case.area) and case.area >= least_residual_area
        and case.gz_max >= least_residual_lever(case.displacement, case.wind_area, case.wind_lever)
    examples:
      - given:
          like: ship
          damage_results: [like: final, {compartments: 1, range: 5}, like: stage]
        expect: pass
      - {given: {like: ship, damage_results: [like: final, {like: stage, gz_max: 0.049}]}, expect: fail}
      - {given: {like: ship, damage_results: [like: final, {like: stage, range: 6.9}]}, expect: fail}
      - {given: {like: ship, damage_results: [{like: final, compartments: 1}, like: stage]}, expect: unknown}
      - given: {like: ship, damage_results: [like: final, {stage: intermediate, compartments: 1}]}
        expect: unknown
      - {given: {like: ship, damage_results: [{compartments: 2, range: 9}]}, expect: fail}
      - {given: {like: ship, keel: 2002-06-30}, expect: not-applicable}
      - {given: {like: ship, persons: 399}, expect: not-applicable}
