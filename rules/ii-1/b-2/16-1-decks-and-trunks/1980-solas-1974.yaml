regulation: II-1/19
title: Watertight decks and trunks in passenger ships built before September 1984
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: 1984-09-01}
applies: {types: [passenger ship], when: regime is "before solas-2009"}

example_data:
  last: {given: {keel: 1984-08-31}, expect: applies}
  newer: {given: {keel: 1984-09-01}, expect: not-applicable}

requirements:
  - id: watertight-decks-and-trunks
    paragraph: all
    not_modelled: The rules on the construction and testing of watertight decks and trunks are not
      included for ships built before 1 September 1984.
    examples: [like: last, like: newer]
