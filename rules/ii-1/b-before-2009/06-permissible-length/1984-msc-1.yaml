regulation: II-1/6
title: Permissible length of compartments in passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1"]

requirements:
  - id: efficient-subdivision
    paragraph: "1"
    inspect: The subdivision is as efficient as the ship's service allows. Longer ships, and ships
      that mainly carry passengers, have the closest subdivision.
    examples:
      - {given: {keel: 1984-09-01}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
