regulation: II-1/20-4
title: Closure of bulkheads on the ro-ro deck
instrument: 1995 Conference
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [ro-ro passenger ship]}
paragraphs: ["1", "2"]

requirements:
  - id: ro-ro-bulkheads-secured
    title: Ro-ro deck bulkheads secured at sea
    paragraph: "1"
    also: ["2"]
    inspect: The bulkheads that are assumed to confine sea water on the ro-ro deck are in place and
      secured from berth to berth.
    departure: The Administration may allow some accesses in them to be opened at sea, only long
      enough for passage or for essential work.
    examples:
      - {given: {keel: 1975}, expect: review}
      - {given: {type: cruise ship, keel: 2000}, expect: not-applicable}
