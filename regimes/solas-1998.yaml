regimes:
  - id: solas-1998
    title: Part B-1 of 1998
    summary: Cargo ships, with the 1992 index extended to an Ls of 80 m.
    regulation: II-1/25-1
    paragraph: all
    instrument: MSC.47(66)
    basis: secondary
    constructed: {keel: 1998-07-01}
    applies: {types: [cargo ship]}
    examples:
      - {given: {type: tanker, keel: 1998-06-30}, expect: not-applicable}
      - {given: {type: tanker, keel: 1998-07-01}, expect: applies}
