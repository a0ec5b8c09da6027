regulation: II-1/11
title: Machinery space bulkheads and stern tubes in cargo ships
instrument: MSC.13(57)
source: The official Dutch text of 2006
basis: secondary
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship]}
paragraphs: ["8", "9"]

requirements:
  - id: machinery-and-afterpeak-bulkheads
    title: Machinery space and afterpeak bulkheads
    paragraph: "8"
    inspect: Bulkheads separate the machinery space from the cargo and passenger spaces forward and
      aft. They are watertight up to the freeboard deck.
    examples:
      - {given: {keel: 1992-02-01}, expect: review}
      - {given: {keel: 1992-01-31}, expect: not-applicable}
  - id: stern-tubes
    paragraph: "9"
    inspect: Each stern tube is enclosed in a watertight space of moderate volume.
    departure: The Administration may accept other measures to keep the water out.
