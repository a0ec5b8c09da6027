# The wording was read in a translation. That the 1995 Conference introduced it was not confirmed.
regulation: II-1/8
title: Calculation of stability before departure
instrument: 1995 Conference
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["7.4"]

requirements:
  - id: stability-before-departure
    title: Stability check before departure
    paragraph: "7.4"
    inspect: Before each departure the master determines the ship's trim and stability, always by
      calculation, and records that the criteria are met. An accepted stability computer may be used.
    examples:
      - {given: {keel: 1975}, as_of: 1997-07-01, expect: review}
      - {given: {keel: 1975}, as_of: 1997-06-30, expect: not-applicable}
