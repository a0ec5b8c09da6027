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
    inspect: Before each departure the master calculates her trim and stability, by an accepted computer
      or otherwise, and records that she meets the criteria.
  - id: ballast-in-fuel-tanks
    title: Water ballast in fuel tanks
    paragraph: "2"
    inspect: Fuel tanks carry no water ballast. If that cannot be avoided, she has an approved separator
      or another accepted way to dispose of it.

other_paragraphs:
  - paragraphs: "3"
    scope: MARPOL is not affected.
