regulation: II-1/4
title: Floodable length in passenger ships built before September 1984
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: solas-2009}
applies: {types: [passenger ship]}

requirements:
  - id: floodable-length
    title: Floodable length
    paragraph: all
    not_modelled: The rules on floodable length, permeability and the permissible length of
      compartments are not included for ships built before 1 September 1984.
    examples:
      - {given: {keel: 1984-08-31}, expect: not-modelled}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
      - {given: {type: tanker, keel: 1980}, expect: not-applicable}
