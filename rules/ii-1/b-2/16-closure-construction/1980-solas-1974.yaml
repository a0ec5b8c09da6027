regulation: II-1/18
title: Watertight doors and other closures in ships built before September 1984
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: 1984-09-01}
applies: {when: regime is "before solas-2009"}

example_data:
  last: {given: {keel: 1984-08-31}, expect: applies}
  newer: {given: {keel: 1984-09-01}, expect: not-applicable}

requirements:
  - id: closure-construction
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: The rules on the construction of watertight closures are not included for ships
      built before 1 September 1984.
    examples: [like: last, like: newer]
  - id: [door-test-head, door-installation]
    paragraph: all
    for_each: door in watertight_doors
    not_modelled: The rules on the testing of watertight doors are not included for ships built
      before 1 September 1984.
    examples: [like: last, like: newer]
