regulation: II-1/21
title: Bilge pumping arrangements
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: solas-2009}

requirements:
  - id: [bilge-pumping-system, bilge-piping, bilge-pump-count]
    paragraph: all
    not_modelled: Her bilge pumping falls under the old regulation 21 or its forerunner, whose text
      we do not hold.
    examples:
      - {given: {type: container ship, keel: 2008-12-31}, expect: not-modelled}
      - {given: {type: container ship, keel: 2009-01-01}, expect: not-applicable}
  - id: [deck-cargo-drainage, deck-cargo-scuppers, deck-cargo-drain-tanks]
    paragraph: all
    applies: {when: deck_cargo_drainage is not "no such spaces"}
    not_modelled: The drainage of her enclosed cargo spaces on deck falls under the old
      regulation 21, whose text we do not hold.
    examples:
      - {given: {keel: 1995, deck_cargo_drainage: overboard}, expect: not-modelled}
      - {given: {keel: 1995, deck_cargo_drainage: no such spaces}, expect: not-applicable}
  - id: [bilge-main-diameter, bilge-branch-pipes, bilge-pump-capacity, bilge-pump-separation,
         bilge-pump-after-flooding, direct-bilge-suctions, direct-bilge-suction-diameter,
         emergency-bilge-suction, emergency-bilge-suction-diameter, bilge-non-return-valves,
         bilge-valve-control]
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: Her bilge pumping falls under the old regulation 21 or its forerunner, whose text
      we do not hold.
    examples:
      - {given: {type: ferry, keel: 1975}, expect: not-modelled}
      - {given: {type: ferry, keel: 2009-01-01}, expect: not-applicable}
      - {given: {type: container ship, keel: 1995}, expect: not-applicable}
