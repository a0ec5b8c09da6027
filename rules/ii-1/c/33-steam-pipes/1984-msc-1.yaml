regulation: II-1/33
title: Steam pipe systems
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1", "2", "3"]

requirements:
  - id: steam-pipe-systems
    title: Steam pipe systems
    paragraph: all
    inspect: Any steam pipes and fittings are strong enough for their highest working stress, and
      have drains where water hammer could occur. A line that can receive steam above its design
      pressure has a reducing valve, a relief valve and a pressure gauge.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
