regulation: II-1/21
title: Drainage of enclosed cargo spaces on the bulkhead or freeboard deck
instrument: MSC.13(57)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1992-02-01, before: 2009-01-01}
paragraphs: ["1.6", "1.6.1", "1.6.2", "2.9"]

example_data:
  high: {keel: 1992-02-01, deck_edge_immersion_angle: 5.01}
  low: {keel: 2008-12-31, deck_edge_immersion_angle: 5}
  first: {given: {keel: 1992-02-01}, expect: applies}
  last: {given: {keel: 2008-12-31}, expect: applies}
  older: {given: {keel: 1992-01-31}, expect: not-applicable}
  newer: {given: {keel: 2009-01-01}, expect: not-applicable}
  ferry: {keel: 1992-02-01, L: 100, depth: 11}

definitions:
  - name: bilge_main_depth
    title: depth D for the bilge main
    paragraph: "2.9"
    constructed: {keel: 1992-02-01}
    applies: {types: [passenger ship]}
    summary: D is the moulded depth to the bulkhead deck, plus lh/L for enclosed cargo spaces on that
      deck that drain internally. It goes no higher than the next deck.
    define:
      # A drained space can only add to D, so a main that is too small fails before any is listed.
      lh: max(sum(space.length * space.height for space in drained_cargo_spaces), 0 m2)
    value: depth + lh / max(Lw, sum(space.length for space in drained_cargo_spaces))
    examples:
      - {given: {like: ferry, drained_cargo_spaces: []}, expect: 11 m}
      - {given: {like: ferry, drained_cargo_spaces: [{length: 60, height: 5}]}, expect: 14 m}
      - {given: {like: ferry, drained_cargo_spaces: [{length: 104, height: 5}]}, expect: 16 m}
      - like: older

requirements:
  - id: deck-cargo-drainage
    title: Drainage of cargo spaces on deck
    paragraph: "1.6.1"
    summary: If the deck edge is immersed only beyond 5° of heel, enclosed cargo spaces on that deck
      drain directly overboard.
    applies:
      deck_edge_immersion_angle: {over: 5 deg}
      when: deck_cargo_drainage is not "no such spaces"
    check: deck_cargo_drainage is "overboard"
    departure: The Administration may allow a space to have no drainage, if its size or subdivision
      makes that safe.
    departure_if: deck_cargo_drainage is one of ["overboard", "undrained"]
    examples:
      - {given: {like: high, deck_cargo_drainage: overboard}, expect: pass}
      - {given: {like: high, keel: 2008-12-31, deck_cargo_drainage: undrained}, expect: fail}
      - {given: {like: low}, expect: not-applicable}
      - like: older
      - like: newer
  - id: deck-cargo-drainage
    same_as: deck-cargo-drainage
    paragraph: "1.6.2"
    summary: If the deck edge is immersed at 5° of heel or less, enclosed cargo spaces on that deck
      drain to a space inside the ship.
    applies:
      deck_edge_immersion_angle: {at_most: 5 deg}
      when: deck_cargo_drainage is not "no such spaces"
    check: deck_cargo_drainage is "internal"
    departure_if: deck_cargo_drainage is one of ["internal", "undrained"]
    examples:
      - {given: {like: low, deck_cargo_drainage: internal}, expect: pass}
      - {given: {like: low, keel: 1992-02-01, deck_cargo_drainage: overboard}, expect: fail}
      - {given: {like: high}, expect: not-applicable}
      - like: older
      - like: newer
  - id: deck-cargo-scuppers
    title: Overboard scuppers of cargo spaces
    paragraph: "1.6.1"
    applies: {deck_cargo_drainage: [overboard, mixed]}
    inspect: The scuppers are sufficient in number and size. They meet regulation 17 on a passenger
      ship, and the Load Lines Convention on a cargo ship.
    examples: [like: first, like: last, like: older, like: newer]
  - id: deck-cargo-drain-tanks
    title: Internal drains of cargo spaces
    paragraph: "1.6.2"
    applies: {deck_cargo_drainage: [internal, mixed]}
    inspect: The drains prevent water from collecting. They lead to a large enough space with a high
      level alarm and a discharge overboard. The pumps allow for any fixed water-spraying system.
      Water that contains petrol cannot reach a source of ignition, and no smothering gas can escape
      through the scuppers.
    examples: [like: first, like: last, like: older, like: newer]
