regulation: II-1/9
title: Ballasting of passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2"]

requirements:
  - id: ballast-in-fuel-tanks
    title: Water ballast in fuel tanks
    paragraph: "1"
    inspect: Oil fuel tanks are not normally used for water ballast. If this cannot be avoided, the
      ship has an oily-water separator, or another accepted way to dispose of the oily ballast.
    examples:
      - {given: {keel: 1984-09-01}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "2"
    scope: MARPOL is not affected.
