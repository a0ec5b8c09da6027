regulation: II-1/3-7
title: Construction drawings maintained on board and ashore
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
constructed: {keel: 2007-01-01}
paragraphs: ["1", "2"]

requirements:
  - id: construction-drawings
    title: As-built construction drawings
    paragraph: "1"
    also: ["2"]
    inspect: The as-built drawings are on board, with plans of every later structural alteration.
      The company keeps a second set ashore.
    examples:
      - {given: {keel: 2007-01-01}, expect: review}
      - {given: {keel: 2006-12-31}, expect: not-applicable}
