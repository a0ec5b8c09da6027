regulation: II-1/16-1
title: Construction and initial tests of watertight decks and trunks
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: watertight-decks-and-trunks
    paragraph: "1"
    also: ["4"]
    inspect: Watertight decks, trunks, tunnels, duct keels and ventilators are as strong as a bulkhead
      at the same level, and their closures are approved. Trunks and ventilators reach the bulkhead
      deck, or the freeboard deck of a cargo ship. The decks passed a hose or flooding test, and the
      others a hose test.
  - id: ventilation-trunk-strength
    title: Strength of ventilation trunks
    paragraph: "2"
    inspect: A ventilation trunk through the bulkhead or freeboard deck withstands the pressure of
      the water that could be in it, at the greatest heel that regulation 7-2 allows during flooding
      (15° for a passenger ship).
    examples:
      - {given: {type: cruise ship}, expect: review}
      - {given: {type: general cargo ship, length: 79}, expect: review}
      - {given: {type: oil tanker, other_damage_standard: MARPOL}, expect: review}
  - id: ro-ro-trunk-sloshing
    title: Trunks on the main ro-ro deck
    paragraph: "3"
    applies: {types: [ro-ro ship]}
    inspect: A trunk through the main ro-ro deck can withstand the impact of water sloshing on that
      deck.
    examples:
      - {given: {type: ro-ro passenger ship}, expect: review}
      - {given: {type: cruise ship}, expect: not-applicable}
