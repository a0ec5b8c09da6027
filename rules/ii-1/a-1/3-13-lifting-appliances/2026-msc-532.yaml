regulation: II-1/3-13
title: Lifting appliances and anchor handling winches
instrument: MSC.532(107)
source: Paragraphs 2.1, 2.3 and 2.4 as IACS UI SC310 quotes them, and summaries of the rest
basis: text
paragraphs: ["1", "2.1", "2.2", "2.3", "2.4", "2.5", "3", "4"]

example_data:
  old_crane: {keel: 2010, delivery: 2011, lifting_appliances: [{installed: 2011}]}
  late_survey: {like: old_crane, first_renewal_survey_since_2026: 2040-01-01}

requirements:
  - id: new-lifting-appliances
    title: Lifting appliances installed from 2026
    paragraph: "2.1"
    also: ["2.3"]
    for_each: appliance in lifting_appliances
    # On a ship laid from 2026 every appliance is new, whenever it was ordered (regulation 2.33.1).
    where: appliance.installed >= 2026-01-01 or laid >= 2026-01-01
    inspect: Each appliance is designed, built and installed to class rules or an equivalent standard.
      It was load tested and thoroughly examined before first use, and again after any major repair or
      alteration. Its safe working load is permanently marked and documented.
    note: Anchor handling winches must meet similar requirements (text not verified).
    departure: The Administration may accept other standards on an offshore construction ship, and
      decides how far the regulation applies to appliances for less than 1,000 kg.
    examples:
      - {given: {keel: 2010, lifting_appliances: [{installed: 2026-01-01}]}, expect: review}
      - {given: {keel: 2025-12-31, lifting_appliances: [{installed: 2025-12-31}]}, expect: not-applicable}
      - {given: {keel: 2026-01-01, lifting_appliances: [{installed: 2025-12-31}]}, expect: review}
  - same_as: new-lifting-appliances
    id: existing-lifting-appliances
    title: Lifting appliances installed before 2026
    paragraph: "2.4"
    where: appliance.installed < 2026-01-01 and laid < 2026-01-01
    # The longest gap between renewal surveys: 12 months or 5 years (I/7 and I/10), one survey
    # 3 months early (I/14(b)), and the next after a 3-month extension (I/14(e)).
    due: >
      min(first_renewal_survey_since_2026,
          max(2026-01-01, delivered) + (if type is "passenger ship" then 18 months else 66 months))
    inspect: Each appliance has been tested and thoroughly examined. Its safe working load is
      permanently marked and documented.
    examples:
      - given: {keel: 2025-12-31, lifting_appliances: [{installed: 2025-12-31}],
                first_renewal_survey_since_2026: 2026-06-01}
        as_of: 2026-06-01
        expect: review
      - {given: {like: old_crane, first_renewal_survey_since_2026: 2026-06-01}, as_of: 2026-05-31, expect: not-due}
      - {given: {like: old_crane, last_renewal_survey: 2026-01-01}, as_of: 2026-01-01, expect: review}
      - {given: {like: old_crane, last_renewal_survey: 2025-12-31}, as_of: 2026-06-01, expect: unknown}
      - {given: {like: late_survey, type: ferry}, as_of: 2027-06-30, expect: not-due}
      - {given: {like: late_survey, type: ferry}, as_of: 2027-07-01, expect: review}
      - {given: {like: late_survey, type: tug}, as_of: 2031-06-30, expect: not-due}
      - {given: {like: late_survey, type: tug}, as_of: 2031-07-01, expect: review}
      - given: {like: late_survey, type: ferry, keel: 2025, delivery: 2027-03-01}
        as_of: 2028-08-31
        expect: not-due
      - {given: {keel: 2010, lifting_appliances: [{installed: 2026-01-01}]}, expect: not-applicable}
      - {given: {keel: 2026-01-01, lifting_appliances: [{installed: 2025-12-31}]}, expect: not-applicable}
  - id: lifting-appliance-maintenance
    title: Maintenance, operation, inspection and testing of lifting appliances
    paragraph: "3"
    basis: secondary
    for_each: appliance in lifting_appliances
    inspect: The appliances, anchor handling winches and their loose gear are inspected, tested, operated
      and maintained as MSC.1/Circ.1662 and 1663 advise.
    departure: The Administration may accept other standards on an offshore construction ship, and
      decides how far the regulation applies to appliances for less than 1,000 kg.
    examples:
      - {given: {lifting_appliances: [{installed: 1990}]}, expect: review}
      - {given: {lifting_appliances: []}, expect: not-applicable}

other_paragraphs:
  - paragraphs: ["1", "2.2", "2.5", "4"]
    not_modelled: The wording was not available. Summaries give the scope, and put anchor handling
      winches under requirements like those for lifting appliances.

assumptions:
  - id: renewal-survey-held-since-2026
    fact: first_renewal_survey_since_2026
    when: last_renewal_survey >= 2026-01-01
    at_most: last_renewal_survey
    text: The first renewal survey since 2026 was held no later than the last renewal survey.

notes:
  - id: earlier-renewal-survey-since-2026
    sets_aside: [first_renewal_survey_since_2026]
    when: 2026-01-01 <= last_renewal_survey < first_renewal_survey_since_2026
    text: The last renewal survey was held in 2026 or later, so the first one since 2026 cannot come
      after it. Correct one of the dates.
  - id: iacs-sc310
    requirements: [existing-lifting-appliances]
    when: as_of >= 2026-01-01
    text: "Guidance, IACS UI SC310: for an appliance with no certificate under another instrument, such
      as ILO Convention No. 152, a factual statement of the load test and thorough examination can show
      compliance."
