regulation: II-1/2
title: Explanatory notes on the definitions
cite_as: "MSC.429(98)/Rev.2, note to II-1/2.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
paragraphs: ["1", "6", "11", "19"]

other_paragraphs:
  - paragraphs: "1"
    definition: Ls includes the reserve buoyancy, whose top deck may be only partly watertight. No
      damage reaches higher than 12.5 m above ds.
  - paragraphs: "11"
    definition: As a rule dl is an arrival draught with 10% consumables, in ballast for a cargo ship
      and with everyone on board for a passenger ship. Ballast exchange and docking do not count.
  - paragraphs: ["6", "19"]
    elsewhere: A step in the freeboard or bulkhead deck is assessed under `openings-at-a-deck-step`.
