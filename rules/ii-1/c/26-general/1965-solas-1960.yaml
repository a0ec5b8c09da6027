regulation: II-1/26 to 39
title: Machinery of ships built before September 1984
cite_as: Earlier law on the subject of SOLAS II-1, part C
instrument: SOLAS 1960
basis: unconfirmed
constructed: {before: 1984-09-01}

requirements:
  - id: machinery-before-1984
    title: Machinery installations of ships built before September 1984
    paragraph: all
    not_modelled: The machinery and steering gear must meet the Convention as it stood when the ship
      was built. That text is not included.
    examples:
      - {given: {keel: 1984-08-31}, expect: applies}
      - {given: {keel: 1984-09-01}, expect: not-applicable}
