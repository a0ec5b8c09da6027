# Damage anywhere in L includes a bulkhead, and so floods two compartments.
regulation: II-1/8-2
title: Special requirements for ro-ro passenger ships carrying 400 persons or more
instrument: 1995 Conference
source: The official Dutch text of 2006, and the UK's SI 1998/2514
basis: secondary
applies: {types: [ro-ro passenger ship], persons: {at_least: 400}}
paragraphs: ["1", "2.1", "2.2", "2.3"]

example_data:
  meets:
    keel: 1997-07-01
    persons: 400
    muster_deck_moment: 500
    survival_craft_moment: 0
    damage_results_complete: yes
    damage_results:
      - {compartments: 2, range: 15, area: 0.015, gz_max: 0.1, displacement: 10000, wind_area: 900,
         wind_lever: 9}
      - {compartments: 1, range: 5}
  fails: {persons: 1500, damage_results: [{compartments: 2, range: 9}]}

requirements:
  - id: two-compartment-standard
    title: Two-compartment standard
    paragraph: "1"
    constructed: {keel: 1997-07-01, before: solas-2009}
    summary: With two compartments flooded, the ship has the range, area and righting lever of
      SOLAS 90 (regulation 8.2.3).
    for_each: case in damage_results
    where: >
      case.stage is one of ["final", "final of the two-compartment standard"]
      and case.compartments > 1
    complete: damage_results_complete
    check: >
      case.range >= least_residual_range(case.area) and case.area >= least_residual_area
      and case.gz_max >= least_residual_lever(case.displacement, case.wind_area, case.wind_lever)
    examples:
      - {given: {like: meets}, expect: pass}
      - {given: {like: [meets, fails]}, expect: fail}
      - {given: {like: meets, damage_results: [{compartments: 1, range: 5}]}, expect: unknown}
      - {given: {keel: 1997-06-30, persons: 400}, expect: not-applicable}
      - {given: {keel: 1997-07-01, persons: 399}, expect: not-applicable}
  # The last row of the A/Amax table has 2010 in both sources, where regulation 8-1 has 2005.
  - id: two-compartment-standard
    same_as: two-compartment-standard
    paragraph: "2"
    constructed: {before: 1997-07-01}
    applies: {when: regime is "before solas-2009"}
    define:
      ratio_date: if a_over_amax < 97.5% then upgrade_date else 2010-10-01
      persons_date: >
        if persons >= 1500 then 2002-10-01 else if persons >= 1000 then 2006-10-01
        else if persons >= 600 then 2008-10-01 else 2010-10-01
    due: periodical_survey_after(max(ratio_date, persons_date, laid + 20 years))
    examples:
      - {given: {like: meets, keel: 1997-06-30}, expect: pass}
      - {given: {keel: 1997-07-01, persons: 400}, expect: not-applicable}
      - {given: {keel: 1993, persons: 399}, expect: not-applicable}
      - given: {like: fails, keel: 1993-02-08}
        as_of: 2013-02-08
        expect: not-due
        values: {persons_date: 2002-10-01}
      - {given: {like: fails, keel: 1993-02-08}, as_of: 2014-02-08, expect: fail}
      - {given: {keel: 1985, persons: 1499}, expect: applies, values: {persons_date: 2006-10-01}}
      - {given: {keel: 1985, persons: 1000}, expect: applies, values: {persons_date: 2006-10-01}}
      - {given: {keel: 1985, persons: 999}, expect: applies, values: {persons_date: 2008-10-01}}
      - {given: {keel: 1985, persons: 600}, expect: applies, values: {persons_date: 2008-10-01}}
      - {given: {keel: 1985, persons: 599}, expect: applies, values: {persons_date: 2010-10-01}}
      - {given: {keel: 1985, a_over_amax: 97.4}, expect: applies, values: {ratio_date: 2004-10-01}}
      - given: {like: fails, keel: 1982, a_over_amax: 97.5}
        as_of: 2010-10-01
        expect: not-due
        values: {ratio_date: 2010-10-01}
      - {given: {like: fails, keel: 1982, a_over_amax: 97.5}, as_of: 2011-10-01, expect: fail}

notes:
  - id: two-compartments-not-shown
    requirements: [two-compartment-standard]
    when: >
      regime is "before solas-2009" and type is "passenger ship" and persons >= 400
      and damage_results_complete
      and not any(case.stage is one of ["final", "final of the two-compartment standard"]
                  and case.compartments > 1 for case in damage_results)
    text: None of the final damage results floods two compartments.
