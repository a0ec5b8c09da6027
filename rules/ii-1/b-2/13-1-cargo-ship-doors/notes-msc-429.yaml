regulation: II-1/13-1
title: Explanatory notes on a cargo ship's internal openings
cite_as: "MSC.429(98)/Rev.2, note to II-1/13-1.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
applies: {types: [cargo ship]}
paragraphs: ["1(1)", "1(2)"]

requirements:
  - id: openings-at-a-deck-step
    title: Openings at a step in the deck
    paragraph: 1(2)
    guidance_for: solas-2009
    inspect: Where some transverse bulkheads extend to a higher deck than the others, the shell
      openings below that deck meet regulation 15 throughout that part of the ship.

other_paragraphs:
  - paragraphs: "1(1)"
    permission: Openings in the bulkhead at such a step may be taken as above the freeboard deck.
