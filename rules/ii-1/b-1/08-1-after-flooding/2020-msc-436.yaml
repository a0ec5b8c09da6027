regulation: II-1/8-1
title: Systems and information after flooding
instrument: MSC.436(99)
source: Excerpts of the wording, which do not give the date
basis: unconfirmed

# This resolution replaced the whole regulation. Only the last entry is new in substance.
requirements:
  - id: systems-after-flooding
    title: Essential systems after flooding
    paragraph: "2"
    basis: text
    constructed: solas-2009
    applies: {types: [passenger ship], when: laid_for_regime >= 2010-07-01 and must_return_to_port}
    inspect: The design assessment shows that the systems listed in regulation II-2/21.4 remain
      operational when any single watertight compartment is flooded.
    examples:
      - {given: {keel: 2010-07-01, length: 120}, expect: review}
      - {given: {keel: 2010-06-30, length: 120}, expect: not-applicable}
      - {given: {keel: 2005, converted_to_international: 2022-03-01, length: 120}, expect: review}
  - id: stability-computer
    title: Stability computer or shore support
    paragraph: "3"
    basis: text
    constructed: {keel: 2014-01-01}
    applies: {types: [passenger ship], when: must_return_to_port}
    inspect: An onboard stability computer, or shore-based support, gives the master operational
      information for safe return to port after flooding. It follows the IMO guidelines.
    examples:
      - {given: {keel: 2014-01-01, length: 120}, expect: review}
      - {given: {keel: 2013-12-31, length: 120}, expect: not-applicable}
      - {given: {keel: 2016, length: 119.99, main_vertical_zones: 2}, expect: not-applicable}
      - {given: {keel: 2016, length: 300}, as_of: 2020-06-01, expect: review, why: due from new}
  - id: stability-computer
    title: Stability computer or shore support
    paragraph: "3"
    constructed: {before: 2014-01-01}
    applies: {types: [passenger ship], when: must_return_to_port}
    inspect: An onboard stability computer, or shore-based support, gives the master operational
      information for safe return to port after flooding. It follows the IMO guidelines.
    # The longest gap between surveys: 12 months, one survey 3 months early (I/14(b)(i)), and the
    # next after a 3-month extension (I/14(e)).
    due: >
      if converted_to_international >= 2014-01-01 then converted_to_international
      else clamp(first_renewal_survey_since_2025, 2025-01-02, 2025-01-01 + 18 months)
    note: It is due by the first renewal survey after 1 January 2025. That date is not verified. A
      passenger ship that stayed in service has had that survey by 1 July 2026 (I/7 and I/14).
    examples:
      - {given: {keel: 2013-12-31, length: 120}, as_of: 2025-01-01, expect: not-due}
      - {given: {keel: 2013-12-31, length: 120}, as_of: 2025-01-02, expect: unknown}
      - {given: {keel: 2013-12-31, length: 120}, as_of: 2026-06-30, expect: unknown}
      - {given: {keel: 2013-12-31, length: 120}, as_of: 2026-07-01, expect: review}
      - given: {keel: 1993, length: 142, first_renewal_survey_since_2025: 2025-04-10}
        as_of: 2025-04-09
        expect: not-due
        values: {due: 2025-04-10}
      - given: {keel: 1993, length: 142, first_renewal_survey_since_2025: 2025-04-10}
        as_of: 2025-04-10
        expect: review
      - given: {keel: 1993, length: 142, converted_to_international: 2014-01-01}
        as_of: 2021-01-01
        expect: review
        why: the ship counts as new from the day that it entered international service
      - given: {keel: 1993, length: 142, converted_to_international: 2013-12-31}
        as_of: 2021-01-01
        expect: not-due
      - {given: {keel: 1993, length: 142}, as_of: 2019-12-31, expect: not-applicable}
      - {given: {keel: 2014-01-01, length: 300}, expect: not-applicable}
      - {given: {keel: 1993, length: 119.99, main_vertical_zones: 2}, expect: not-applicable}
