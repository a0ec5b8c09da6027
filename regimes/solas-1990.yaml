regimes:
  - id: solas-1990
    title: SOLAS 90
    summary: Passenger ships, with the residual stability standard of 1990.
    regulation: II-1/8
    paragraph: all
    instrument: MSC.12(56)
    basis: text
    constructed: {keel: 1990-04-29}
    applies: {types: [passenger ship]}
    examples:
      - {given: {type: ferry, keel: 1990-04-28}, expect: not-applicable}
      - {given: {type: ferry, keel: 1990-04-29}, expect: applies}
