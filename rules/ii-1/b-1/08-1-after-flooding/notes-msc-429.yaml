regulation: II-1/8-1
title: Explanatory notes on systems after flooding
cite_as: "MSC.429(98)/Rev.2, note to II-1/8-1.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
paragraphs: ["2(1)", "2(2)"]

other_paragraphs:
  - paragraphs: ["2(1)", "2(2)"]
    definition: A compartment is any space within watertight boundaries. Flooding from any cause counts,
      but only below the bulkhead deck.

notes:
  - id: flooding-of-one-compartment
    requirements: [systems-after-flooding]
    when: regime is "solas-2009 or later"
    text: Any space within watertight boundaries below the bulkhead deck counts as a compartment,
      whatever the cause of flooding (MSC.429(98)/Rev.2, note to II-1/8-1.2).
