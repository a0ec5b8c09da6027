regulation: II-1/20
title: Loading of ships
instrument: MSC.421(98)
basis: unconfirmed
constructed: solas-2020

requirements:
  - id: stability-before-departure
    title: Stability check before departure
    paragraph: "1"
    inspect: Before each departure the master determines the ship's trim and stability, by
      calculation or from an approved loading condition. The master records that the ship is upright
      and that the criteria are met.
    examples:
      - {given: {type: container ship}, expect: review}
      - {given: {type: container ship, keel: 2012, delivery: 2013}, expect: not-applicable}
  # Passenger ships stay under the 2009 wording, which is the same and is verified.
  - id: ballast-in-fuel-tanks
    title: Water ballast in fuel tanks
    paragraph: "2"
    applies: {types: [cargo ship]}
    inspect: Oil fuel tanks are not normally used for water ballast. If this cannot be avoided, the
      ship has an oily-water separator, or another accepted way to dispose of the oily ballast.
