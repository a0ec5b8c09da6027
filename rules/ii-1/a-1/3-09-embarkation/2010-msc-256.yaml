regulation: II-1/3-9
title: Means of embarkation and disembarkation
instrument: MSC.256(84)
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["1", "2", "3"]

requirements:
  - id: means-of-embarkation
    paragraph: "1"
    also: ["2"]
    constructed: {keel: 2010-01-01}
    inspect: She has a gangway, an accommodation ladder or the like for use in port, built and
      fitted to the IMO's guidelines.
    departure: The Administration may waive a provision that it finds unreasonable or impractical.
    examples:
      - {given: {keel: 2010-01-01}, expect: review}
      - {given: {keel: 2009-12-31}, expect: not-applicable}
  - id: embarkation-maintenance
    title: Upkeep of gangways and ladders
    paragraph: "3"
    inspect: Her gangways and ladders are inspected and kept fit for their safe load, and their
      wires are looked after as regulation III/20.4 lays down.
    examples:
      - {given: {keel: 1975}, expect: review}
