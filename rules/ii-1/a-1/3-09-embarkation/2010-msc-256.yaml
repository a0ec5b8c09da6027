regulation: II-1/3-9
title: Means of embarkation and disembarkation
instrument: MSC.256(84)
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["1", "2", "3"]

requirements:
  - id: means-of-embarkation
    title: Means of embarkation and disembarkation
    paragraph: "1"
    also: ["2"]
    constructed: {keel: 2010-01-01}
    inspect: The ship has a gangway, an accommodation ladder or similar means for use in port, built
      and installed to IMO's guidelines.
    departure: The Administration may waive a provision that it finds unreasonable or impractical.
    examples:
      - {given: {keel: 2010-01-01}, expect: review}
      - {given: {keel: 2009-12-31}, expect: not-applicable}
  - id: embarkation-maintenance
    title: Maintenance of gangways and accommodation ladders
    paragraph: "3"
    inspect: Gangways and accommodation ladders are inspected and maintained for their safe working
      load. Their wires are maintained as regulation III/20.4 requires.
    examples:
      - {given: {keel: 1975}, expect: review}
