# Paragraph 3, for passenger ships, has its own file. The regulation is in part C, so it goes by the
# keel date: entering international service makes a ship new for parts B to B-4 only.
regulation: II-1/35-1
title: Bilge pumping arrangements
instrument: MSC.194(80) annex 2
source: MSC.194(80), annex 2; paragraph 2.6.3 from the treaty's text consolidated to April 2015
basis: text
constructed: {keel: 2009-01-01}
paragraphs: ["1", "2.1", "2.2", "2.3", "2.4", "2.5", "2.6", "2.6.1", "2.6.2", "2.6.3", "4"]

requirements:
  - id: bilge-pumping-system
    paragraph: "2.1"
    inspect: Every watertight compartment and insulated hold can be drained in all practical
      conditions. Permanent tanks with their own pumping arrangements are excepted.
    departure: The Administration may accept particular compartments without drainage if safety is
      not impaired (paragraphs 3.1 and 4).
    examples:
      - like: first
      - like: older
  - id: bilge-piping
    paragraph: "2.3"
    also: ["2.4", "2.5"]
    inspect: Bilge pipes in machinery spaces, and in or under bunkers, are of steel or another
      suitable material. Hand valves and distribution boxes are accessible. No water can pass through
      the system from the sea, from ballast tanks or between compartments. No deep tank can be flooded
      or emptied by mistake.
    examples:
      - like: first
      - like: older

  - id: deck-cargo-drainage
    title: Drainage of cargo spaces on deck
    paragraph: "2.6.1"
    summary: If the deck edge is immersed only beyond 5° of heel, enclosed cargo spaces on that deck
      drain directly overboard.
    applies:
      deck_edge_immersion_angle: {over: 5 deg}
      when: deck_cargo_drainage is not "no such spaces"
    check: deck_cargo_drainage is "overboard"
    departure: The Administration may accept a space without drainage if its size or subdivision
      makes that safe.
    departure_if: deck_cargo_drainage is one of ["overboard", "undrained"]
    examples:
      - {given: {deck_edge_immersion_angle: 5.01, deck_cargo_drainage: overboard, keel: 2009-01-01}, expect: applies}
      - {given: {deck_edge_immersion_angle: 5.01, deck_cargo_drainage: overboard, keel: 2008-12-31}, expect: not-applicable}
      - {given: {deck_edge_immersion_angle: 12, deck_cargo_drainage: undrained}, ruling: yes, expect: exempt}
      - {given: {deck_edge_immersion_angle: 12, deck_cargo_drainage: internal}, ruling: yes, expect: fail}
      - {given: {deck_edge_immersion_angle: 5.01, deck_cargo_drainage: overboard}, expect: pass}
      - {given: {deck_edge_immersion_angle: 12, deck_cargo_drainage: undrained}, expect: fail}
      - {given: {deck_edge_immersion_angle: 5}, expect: not-applicable}
      - {given: {deck_cargo_drainage: no such spaces}, expect: not-applicable}
  - id: deck-cargo-drainage
    title: Drainage of cargo spaces on deck
    paragraph: "2.6.2"
    summary: If the deck edge is immersed at 5° of heel or less, enclosed cargo spaces on that deck
      drain to a space inside the ship.
    applies:
      deck_edge_immersion_angle: {at_most: 5 deg}
      when: deck_cargo_drainage is not "no such spaces"
    check: deck_cargo_drainage is "internal"
    departure: The Administration may accept a space without drainage if its size or subdivision
      makes that safe.
    departure_if: deck_cargo_drainage is one of ["internal", "undrained"]
    examples:
      - {given: {deck_edge_immersion_angle: 5, deck_cargo_drainage: internal, keel: 2009-01-01}, expect: applies}
      - {given: {deck_edge_immersion_angle: 5, deck_cargo_drainage: internal, keel: 2008-12-31}, expect: not-applicable}
      - {given: {deck_edge_immersion_angle: 5, deck_cargo_drainage: undrained}, ruling: yes, expect: exempt}
      - {given: {deck_edge_immersion_angle: 5, deck_cargo_drainage: overboard}, ruling: yes, expect: fail}
      - {given: {deck_edge_immersion_angle: 5, deck_cargo_drainage: internal}, expect: pass}
      - {given: {deck_edge_immersion_angle: 5, deck_cargo_drainage: overboard}, expect: fail}
      - {given: {deck_edge_immersion_angle: 3, deck_cargo_drainage: mixed}, expect: fail}
      - {given: {deck_edge_immersion_angle: 5.01}, expect: not-applicable}
  - id: deck-cargo-scuppers
    title: Overboard scuppers of cargo spaces
    paragraph: "2.6.1"
    applies: {deck_cargo_drainage: [overboard, mixed]}
    inspect: The scuppers are sufficient in number and size. They meet regulation 15 on a passenger
      ship, and the Load Lines Convention on a cargo ship.
    examples:
      - {given: {deck_cargo_drainage: overboard, keel: 2009-01-01}, expect: applies}
      - {given: {deck_cargo_drainage: overboard, keel: 2008-12-31}, expect: not-applicable}
      - {given: {deck_cargo_drainage: overboard}, expect: review}
      - {given: {deck_cargo_drainage: internal}, expect: not-applicable}
  - id: deck-cargo-drain-tanks
    title: Internal drains of cargo spaces
    paragraph: "2.6.2"
    applies: {deck_cargo_drainage: [internal, mixed]}
    inspect: The drains prevent water from collecting. They lead to a large enough space with a high
      level alarm and a discharge overboard. The pumps allow for any fixed water-spraying system.
      Water that contains petrol cannot reach a source of ignition, and no smothering gas can escape
      through the scuppers.
    examples:
      - {given: {deck_cargo_drainage: internal, keel: 2009-01-01}, expect: applies}
      - {given: {deck_cargo_drainage: internal, keel: 2008-12-31}, expect: not-applicable}
      - {given: {deck_cargo_drainage: internal}, expect: review}
      - {given: {deck_cargo_drainage: overboard}, expect: not-applicable}
  - id: vehicle-space-drainage
    paragraph: "2.6.3"
    instrument: MSC.282(86)
    applies: {when: type is "ro-ro ship" or deck_cargo_drainage is not "no such spaces"}
    inspect: Any closed vehicle, ro-ro or special category space is also drained as regulations
      II-2/20.6.1.4 and 20.6.1.5 require.
    note: The wording is that of the text consolidated to April 2015. The resolution that added the
      paragraph has not been verified.
    examples:
      - {given: {type: vehicle carrier, keel: 2009-01-01}, expect: applies}
      - {given: {type: vehicle carrier, keel: 2008-12-31}, expect: not-applicable}
      - {given: {type: vehicle carrier}, expect: review}
      - {given: {type: oil tanker, deck_cargo_drainage: no such spaces}, expect: not-applicable}

  - id: bilge-pump-count
    title: Number of bilge pumps
    paragraph: "4"
    summary: A cargo ship has two power pumps on the bilge main. The main engine may drive one.
    applies: {types: [cargo ship]}
    define:
      power_pumps: count(yes for pump in bilge_pumps)
      independent_pumps: count(pump.independent for pump in bilge_pumps)
      number_of_power_pumps: power_pumps
      number_of_independent_pumps: independent_pumps
    check: number_of_power_pumps >= 2 and number_of_independent_pumps >= 1
    examples:
      - {given: {bilge_pumps: [{independent: yes}, {independent: no}]}, expect: pass}
      - {given: {bilge_pumps: [{independent: yes}]}, expect: fail}
      - {given: {bilge_pumps: [{independent: no}, {independent: no}]}, expect: fail}
      - {given: {bilge_pumps: []}, expect: fail}
      - {given: {type: tug, keel: 2009-01-01}, expect: unknown}
      - {given: {type: tug, keel: 2008-12-31}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "1"
    scope: Ships of 2009 and later. Older ones stay under the old regulation 21.
  - paragraphs: "2.2"
    permission: A ballast, sanitary or general service pump may serve. List it under `bilge_pumps`.

example_data:
  first: {given: {keel: 2009-01-01}, expect: applies}
  older: {given: {keel: 2008-12-31}, expect: not-applicable}
