regulation: II-1/20
title: Loading of passenger ships
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3"]

requirements:
  - id: stability-before-departure
    title: Stability check before departure
    paragraph: "1"
    inspect: Before each departure the master determines the ship's trim and stability, always by
      calculation, and records that the criteria are met. An accepted stability computer may be used.
  - id: ballast-in-fuel-tanks
    title: Water ballast in fuel tanks
    paragraph: "2"
    inspect: Oil fuel tanks are not normally used for water ballast. If this cannot be avoided, the
      ship has an oily-water separator, or another accepted way to dispose of the oily ballast.

other_paragraphs:
  - paragraphs: "3"
    scope: MARPOL is not affected.
