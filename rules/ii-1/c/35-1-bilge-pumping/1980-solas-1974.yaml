regulation: II-1/21
title: Bilge pumping arrangements of ships built before September 1984
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: 1984-09-01}

example_data:
  last: {given: {keel: 1984-08-31}, expect: not-modelled}
  newer: {given: {keel: 1984-09-01}, expect: not-applicable}

requirements:
  - id: [bilge-pumping-system, bilge-piping, bilge-pump-count]
    paragraph: all
    not_modelled: The rules on bilge pumping are not included for ships built before 1 September 1984.
    examples: [like: last, like: newer]
  - id: [bilge-main-diameter, bilge-branch-pipes, bilge-pump-capacity, bilge-pump-separation,
         bilge-pump-after-flooding, direct-bilge-suctions, direct-bilge-suction-diameter,
         emergency-bilge-suction, emergency-bilge-suction-diameter, bilge-non-return-valves,
         bilge-valve-control]
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: The rules on bilge pumping are not included for ships built before 1 September 1984.
    examples: [like: last, like: newer]
