regulation: II-1/10
title: Construction of watertight bulkheads
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2"]

requirements:
  - id: bulkhead-strength
    title: Strength of watertight bulkheads
    paragraph: "1"
    also: ["2"]
    inspect: Each watertight bulkhead, with its steps and recesses, is built for the worst head of
      water in service or after damage, and at least for water up to the bulkhead deck.
