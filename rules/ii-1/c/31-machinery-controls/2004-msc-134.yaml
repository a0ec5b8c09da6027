regulation: II-1/31
title: Machinery controls
instrument: MSC.134(76)
basis: unconfirmed
constructed: {keel: 2004-07-01}

requirements:
  - id: propulsion-shutdown-warning
    title: Warning of slowdown or shutdown of the propulsion system
    paragraph: "2.10"
    not_modelled: This paragraph is included only in the wording that took effect in 2007.
    examples:
      - {given: {keel: 2004-07-01}, expect: applies}
      - {given: {keel: 2004-06-30}, expect: not-applicable}
