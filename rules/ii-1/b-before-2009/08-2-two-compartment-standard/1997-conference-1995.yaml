# Regulations 8-2 and 8-3. Damage anywhere in L takes in a bulkhead, and so two compartments.
regulation: II-1/8-2
title: Passenger ships for 400 persons or more
instrument: 1995 Conference
basis: secondary
applies: {persons: {at_least: 400}}

requirements:
  - id: two-compartment-standard
    title: Damage anywhere in her length
    paragraph: "1"
    constructed: {keel: 1997-07-01, before: solas-2009}
    applies: {types: [ro-ro passenger ship]}
    summary: &summary With two compartments flooded she has the range, area and lever of regulation
      8.2.3.
    for_each: case in damage_results
    where: &several case.stage is "final" and case.compartments > 1
    complete: damage_results_complete
    check: &criteria >
      case.range >= least_residual_range(case.area) and case.area >= least_residual_area
      and case.gz_max >= least_residual_lever(case.displacement, case.wind_area, case.wind_lever)
    examples:
      - given: {like: meets}
        expect: pass
      - {given: {like: meets, damage_results: &fails [{compartments: 2, range: 9}]}, expect: fail}
      - {given: {like: meets, damage_results: [{like: single}]}, expect: unknown}
      - {given: {keel: 1997-06-30, persons: 400}, expect: not-applicable}
      - {given: {keel: 1997-07-01, persons: 399}, expect: not-applicable}
  - id: two-compartment-standard
    title: Damage anywhere in her length
    paragraph: "2"
    constructed: {before: 1997-07-01}
    applies: {types: [ro-ro passenger ship], when: regime is "before solas-2009"}
    summary: *summary
    define:
      ratio_date: if a_over_amax < 97.5% then upgrade_date else between(upgrade_date, 2010-10-01)
      persons_date: >
        if persons >= 1500 then 2002-10-01 else if persons >= 1000 then 2006-10-01
        else if persons >= 600 then 2008-10-01 else 2010-10-01
    due: periodical_survey_after(max(ratio_date, persons_date, laid + 20 years))
    for_each: case in damage_results
    where: *several
    complete: damage_results_complete
    check: *criteria
    examples:
      - {given: {like: meets, keel: 1997-06-30}, expect: pass}
      - {given: {keel: 1997-07-01, persons: 400}, expect: not-applicable}
      - {given: {keel: 1993, persons: 399}, expect: not-applicable}
      - given: {like: young}
        as_of: 2013-02-08
        expect: not-due
        values: {persons_date: 2002-10-01}
      - {given: {like: young}, as_of: 2014-02-08, expect: fail}
      - {given: {keel: 1985, persons: 1499}, expect: applies, values: {persons_date: 2006-10-01}}
      - {given: {keel: 1985, persons: 1000}, expect: applies, values: {persons_date: 2006-10-01}}
      - {given: {keel: 1985, persons: 999}, expect: applies, values: {persons_date: 2008-10-01}}
      - {given: {keel: 1985, persons: 600}, expect: applies, values: {persons_date: 2008-10-01}}
      - {given: {keel: 1985, persons: 599}, expect: applies, values: {persons_date: 2010-10-01}}
      - {given: {keel: 1985, a_over_amax: 97.4}, expect: applies, values: {ratio_date: 2004-10-01}}
      - given: {like: best}
        as_of: 2011-09-30
        expect: unknown
      - {given: {like: best}, as_of: 2011-10-01, expect: fail}
  # We have read this in a translation. That MSC.65(68) brought it in is from memory.
  - id: two-compartment-standard
    title: Damage anywhere in her length
    regulation: II-1/8-3
    paragraph: all
    instrument: MSC.65(68)
    basis: unconfirmed
    constructed: {keel: 2002-07-01, before: solas-2009}
    applies: {types: [passenger ship], except_types: [ro-ro passenger ship]}
    summary: *summary
    note: The intermediate stages of these cases must be listed too. `intermediate-stability` judges
      them.
    for_each: case in damage_results
    where: *several
    complete: >
      damage_results_complete
      and any(case.stage is not "final" and case.compartments > 1 for case in damage_results)
    check: *criteria
    examples:
      - given: {like: meets, keel: 2002-07-01,
                damage_results: [{like: case}, {like: single}, {stage: intermediate, compartments: 2}]}
        expect: pass
      - given: {like: meets, keel: 2002-07-01,
                damage_results: [{like: case}, {stage: intermediate, compartments: 1}]}
        expect: unknown
      - {given: {keel: 2002-07-01, persons: 400, damage_results: *fails}, expect: fail}
      - {given: {keel: 2002-06-30, persons: 400}, expect: not-applicable}
      - {given: {keel: 2002-07-01, persons: 399}, expect: not-applicable}

notes:
  - id: two-compartments-not-shown
    requirements: [two-compartment-standard]
    when: >
      regime is "before solas-2009" and type is "passenger ship" and persons >= 400
      and damage_results_complete
      and not any(case.stage is "final" and case.compartments > 1 for case in damage_results)
    text: None of her final damage results floods two compartments.
  - id: last-upgrade-date-in-doubt
    requirements: [two-compartment-standard]
    when: a_over_amax >= 97.5% and as_of < 2011-10-01
    text: For an A/Amax of 97.5% or more, our translation gives 2010 where regulation 8-1 has 2005.
      We leave the years between undecided.

example_data:
  case: {compartments: 2, range: 15, area: 0.015, gz_max: 0.1, displacement: 10000, wind_area: 900,
         wind_lever: 9}
  single: {compartments: 1, range: 5}
  meets:
    keel: 1997-07-01
    persons: 400
    muster_deck_moment: 500
    survival_craft_moment: 0
    damage_results_complete: yes
    damage_results:
      - {like: case}
      - {like: single}
  young: {keel: 1993-02-08, persons: 1500, damage_results: *fails}
  best: {keel: 1982, persons: 1500, a_over_amax: 97.5, damage_results: *fails}
