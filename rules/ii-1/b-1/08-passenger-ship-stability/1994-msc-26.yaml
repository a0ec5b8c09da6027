# Regulation 8-1 replaced this paragraph on 1 July 1997.
regulation: II-1/8
title: The first upgrade of existing ro-ro passenger ships
instrument: MSC.26(60)
basis: unconfirmed
constructed: {before: solas-1990}
applies: {types: [ro-ro passenger ship]}

requirements:
  - id: residual-stability-range
    title: Range of stability after damage
    paragraph: "9"
    not_modelled: The 1992 standard for upgrading existing ro-ro passenger ships is not included.
    examples:
      - {given: {keel: 1985}, as_of: 1995-01-01, expect: not-modelled}
      - {given: {keel: 1990-04-29}, as_of: 1995-01-01, expect: not-applicable}
