regulation: II-1/3-4
title: Emergency towing arrangements on tankers
instrument: MSC.99(73)
basis: unconfirmed
applies: {types: [tanker], deadweight: {at_least: 20000 t}}

requirements:
  - id: emergency-towing-design
    title: Design of the emergency towing arrangements
    paragraph: all
    not_modelled: This regulation is included only in the wording that took effect in 2007.
    examples:
      - {given: {deadweight: 20000}, expect: not-modelled}
      - {given: {deadweight: 19999}, expect: not-applicable}
