regulation: II-1/23
title: Damage control plans in passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: [all]

requirements:
  - id: damage-control-plans
    title: Damage control plan and booklet
    paragraph: all
    inspect: Plans are permanently displayed for the officer in charge. For each deck and hold they
      show the watertight boundaries, the openings with their closures and controls, and the means to
      correct a list. The officers have the same information in booklets.
    examples:
      - {given: {keel: 1984-09-01}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
