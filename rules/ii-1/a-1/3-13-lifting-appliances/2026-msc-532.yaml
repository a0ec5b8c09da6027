regulation: II-1/3-13
title: Lifting appliances and anchor handling winches
instrument: MSC.532(107)
source: Paragraphs 2.1, 2.3 and 2.4 as IACS UI SC310 quotes them, and summaries of the rest
basis: text
paragraphs: ["1", "2.1", "2.2", "2.3", "2.4", "2.5", "3", "4"]

requirements:
  - id: new-lifting-appliances
    title: Lifting appliances installed from 2026
    paragraph: "2.1"
    also: ["2.3"]
    for_each: appliance in lifting_appliances
    where: appliance.installed >= 2026-01-01
    inspect: Each appliance is designed, built and installed to class rules or an equivalent standard.
      It was load tested and thoroughly examined before first use, and again after any major repair or
      alteration. Its safe working load is permanently marked and documented.
    note: Summaries say that anchor handling winches must meet similar requirements. That wording was
      not available.
    departure: The Administration may accept other standards on an offshore construction ship, and
      decides how far the regulation applies to appliances for less than 1,000 kg.
    examples:
      - {given: {lifting_appliances: [{installed: 2026-01-01}]}, expect: review}
      - {given: {lifting_appliances: [{installed: 2025-12-31}]}, expect: not-applicable}
  - same_as: new-lifting-appliances
    id: existing-lifting-appliances
    title: Lifting appliances installed before 2026
    paragraph: "2.4"
    where: appliance.installed < 2026-01-01
    due: first_renewal_survey_since_2026
    inspect: Each appliance has been tested and thoroughly examined. Its safe working load is
      permanently marked and documented.
    examples:
      - given: {lifting_appliances: [{installed: 2025-12-31}], first_renewal_survey_since_2026: 2026-06-01}
        as_of: 2026-06-01
        expect: review
      - given: {lifting_appliances: [{installed: 2010}], first_renewal_survey_since_2026: 2026-06-01}
        as_of: 2026-05-31
        expect: not-due
      - {given: {lifting_appliances: [{installed: 2026-01-01}]}, expect: not-applicable}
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

notes:
  - id: iacs-sc310
    requirements: [existing-lifting-appliances]
    when: as_of >= 2026-01-01
    text: "Guidance, IACS UI SC310: for an appliance with no certificate under another instrument, such
      as ILO Convention No. 152, a factual statement of the load test and thorough examination can show
      compliance."
