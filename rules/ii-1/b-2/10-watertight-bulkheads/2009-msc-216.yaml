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
    check: >
      all(bulkhead.design_head >= max(bulkhead.flooding_head, bulkhead.depth_below_deck)
          for bulkhead in watertight_bulkheads)
    check_suffices: any(yes for bulkhead in watertight_bulkheads)
    examples:
      - given: {watertight_bulkheads: [{design_head: 9, flooding_head: 7, depth_below_deck: 9}]}
        expect: pass
      - given: {watertight_bulkheads: [{design_head: 8.99, flooding_head: 7, depth_below_deck: 9}]}
        expect: fail
      - given: {watertight_bulkheads: [{design_head: 9, flooding_head: 9.01, depth_below_deck: 9}]}
        expect: fail
      - {given: {watertight_bulkheads: []}, expect: review}
      - {given: {type: tug}, expect: review}
