regulation: II-1/3-13
title: Lifting appliances and anchor handling winches
instrument: MSC.532(107)
source: Summaries by classification societies and flag States
basis: secondary

requirements:
  - id: new-lifting-appliances
    paragraph: all
    for_each: appliance in lifting_appliances
    where: appliance.installed >= 2026-01-01
    inspect: Each appliance or winch installed from 2026 is built and fitted to class rules or the
      Administration's, and was tested and thoroughly examined before use.
    departure: &scope
      The Administration may accept other standards on an offshore construction ship, and
      decides how far the rule reaches appliances for under 1,000 kg.
    examples:
      - {given: {lifting_appliances: [{installed: 2026-01-01}]}, expect: review}
      - {given: {lifting_appliances: [{installed: 2025-12-31}]}, expect: not-applicable}
  - id: existing-lifting-appliances
    paragraph: all
    basis: unconfirmed
    for_each: appliance in lifting_appliances
    where: appliance.installed < 2026-01-01
    due: first_renewal_survey_since_2026
    inspect: Each appliance or winch installed before 2026 has been tested and thoroughly examined.
    note: Summaries differ on the survey by which this is due. We take the first renewal survey.
    departure: *scope
    examples:
      - given: {lifting_appliances: [{installed: 2025-12-31}], first_renewal_survey_since_2026: 2026-06-01}
        as_of: 2026-06-01
        expect: review
      - given: {lifting_appliances: [{installed: 2010}], first_renewal_survey_since_2026: 2026-06-01}
        as_of: 2026-05-31
        expect: not-due
      - {given: {lifting_appliances: [{installed: 2026-01-01}]}, expect: not-applicable}
  - id: lifting-appliance-maintenance
    title: Upkeep of lifting appliances
    paragraph: all
    for_each: appliance in lifting_appliances
    inspect: The appliances, winches and their loose gear are inspected, tested, worked and kept up
      as MSC.1/Circ.1662 and 1663 advise.
    departure: *scope
    examples:
      - {given: {lifting_appliances: [{installed: 1990}]}, expect: review}
      - {given: {lifting_appliances: []}, expect: not-applicable}
