# What a past alteration goes on requiring of the ship. The later damage stability rules that it may
# call up are under `recorded` in alterations/passenger-ships.yaml.
regulation: II-1/1
title: Application
instrument: MSC/Circ.650
source: An excerpt of MSC.1/Circ.1246; MSC.194(80), annex 2; MSC.429(98)/Rev.2
basis: text

define:
  has_begun(day as date): day <= as_of
  latest_work: max(work.started for work in alterations where has_begun(work.started))

definitions:
  - name: significant_work_since(day as date)
    title: a major alteration with a significant impact has begun since that day
    paragraph: all
    cite_as: MSC.429(98)/Rev.2, note 2 to II-1/1.3
    instrument: SOLAS 1960
    value: >
      type is "passenger ship" and regime is "solas-2009" and as_of >= day
      and any(work.major_character and work.subdivision_impact is "significant"
        and not work.newer_damage_rules_impracticable and day <= work.started <= as_of
        for work in alterations)
    examples:
      - {given: {like: rebuilt}, with: {day: 2024-01-01}, as_of: 2024-01-01, expect: yes}
      - {given: {like: rebuilt}, with: {day: 2020-01-01}, as_of: 2023-12-31, expect: no}
      - {given: {like: rebuilt}, with: {day: 2024-01-02}, expect: no}
      - {given: {like: rebuilt, type: tug}, with: {day: 2020-01-01}, expect: no}

requirements:
  - id: index-after-alteration
    title: Attained index after an alteration
    cite_as: MSC.1/Circ.1246, and SOLAS II-1/1.1.3.4 of 2009
    paragraph: all
    constructed: {before: solas-2020}
    applies: {types: [cargo ship]}
    summary: A stays at least as high as the A/R test required at the latest alteration.
    for_each: work in alterations
    where: work.least_attained_index is not none and has_begun(work.started) and work.started = latest_work
    check: A >= work.least_attained_index
    examples:
      - {given: {like: lengthened, A: 0.505}, expect: pass}
      - {given: {like: lengthened, A: 0.5049}, expect: fail}
      - {given: {like: lengthened, A: 0.505}, as_of: 2015-03-01, expect: pass}
      - {given: {like: lengthened, A: 0.4}, as_of: 2015-02-28, expect: not-applicable}
      - {given: {keel: 1985, alterations: [{started: 2015-03-01}]}, expect: not-applicable}
  - id: index-after-alteration
    title: Attained index after an alteration
    cite_as: MSC.429(98)/Rev.2, note 2 to II-1/1.3
    paragraph: all
    instrument: MSC.421(98)
    constructed: {from: solas-2009, before: solas-2020}
    applies: {types: [passenger ship]}
    summary: Where the later damage stability rules were found impracticable for a major alteration,
      A stays above the R to which the ship was built.
    for_each: work in alterations
    where: work.newer_damage_rules_impracticable and has_begun(work.started)
    define:
      original_R: if original_required_index is none then between(0, 1) else original_required_index
    check: A > original_R
    note: The R to which the ship was built (`original_required_index`) is needed for a pass.
    examples:
      - {given: {like: eased, A: 0.7801}, expect: pass}
      - {given: {like: eased, A: 0.78}, expect: fail}
      - {given: {like: eased, A: 1, original_required_index: none}, expect: unknown}
      - {given: {like: eased, A: 0, original_required_index: none}, expect: fail}
      - {given: {keel: 2012, alterations: [{started: 2021-03-01}]}, expect: not-applicable}

notes:
  - id: past-major-alteration
    when: any(work.major_character and has_begun(work.started) for work in alterations)
    text: The ship has had an alteration of a major character. The altered parts must also meet the
      requirements in force when that work began, as far as the Administration found reasonable and
      practicable (II-1/1.3). `keelrule audit` lists those requirements.
  - id: damage-rules-of-a-past-alteration
    requirements: [attained-index, partial-indices]
    when: significant_work_since(2020-01-01)
    text: Because of a major alteration, regulations 6 to 8-1 apply as they stood when that work
      began (MSC.429(98)/Rev.2, note 2 to II-1/1.3).

equivalent_mutants:
  "original_R: 1 raised in between(0, 1)": A cannot be above 1.

example_data:
  rebuilt:
    type: ferry
    regime: solas-2009
    alterations: [{started: 2024-01-01, major_character: yes, subdivision_impact: significant}]
  lengthened: {keel: 1985, alterations: [{started: 2015-03-01, least_attained_index: 0.505}]}
  eased:
    keel: 2012
    original_required_index: 0.78
    alterations: [{started: 2021-03-01, newer_damage_rules_impracticable: yes}]
