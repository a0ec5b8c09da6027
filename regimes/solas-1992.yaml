regimes:
  - id: solas-1992
    title: Part B-1 of 1992
    summary: Cargo ships, with a probabilistic index for those over 100 m in Ls.
    regulation: II-1/25-1
    paragraph: all
    instrument: MSC.19(58)
    basis: text
    constructed: {keel: 1992-02-01}
    applies: {types: [cargo ship]}
    examples:
      - {given: {type: tanker, keel: 1992-01-31}, expect: not-applicable}
      - {given: {type: tanker, keel: 1992-02-01}, expect: applies}
