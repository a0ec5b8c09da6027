regulation: II-1/23
title: Damage control plans in passenger ships built before September 1984
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: 1984-09-01}
applies: {types: [passenger ship], when: regime is "before solas-2009"}

example_data:
  last: {given: {keel: 1984-08-31}, expect: applies}
  newer: {given: {keel: 1984-09-01}, expect: not-applicable}

requirements:
  - id: damage-control-plans
    paragraph: all
    not_modelled: The rules on damage control plans are not included for ships built before 1
      September 1984.
    examples: [like: last, like: newer]
