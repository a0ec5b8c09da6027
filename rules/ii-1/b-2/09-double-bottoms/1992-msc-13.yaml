regulation: II-1/12-1
title: Double bottoms in cargo ships other than tankers
instrument: MSC.13(57)
source: The official Dutch text of 2006
basis: secondary
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship], except_types: [tanker]}
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: double-bottom-extent
    title: Extent of the double bottom
    paragraph: "1"
    also: ["4"]
    inspect: The double bottom runs from the collision bulkhead to the afterpeak bulkhead as far as
      the ship's design allows. The Administration has accepted any gap under tanks for liquids.
  - id: double-bottom-height
    title: Double bottom height
    paragraph: "2"
    inspect: The Administration has accepted the height, for which no figure is set. The inner
      bottom reaches the sides so as to cover the turn of the bilge.
    examples:
      - {given: {type: container ship, keel: 1992-02-01, double_bottom_height: 2 m}, expect: review}
      - {given: {type: container ship, keel: 1992-01-31}, expect: not-applicable}
      - {given: {type: container ship, keel: 2009-01-01}, expect: not-applicable}
      - {given: {type: oil tanker, keel: 1995}, expect: not-applicable}
  - id: well-clearance
    title: Height of wells above the keel
    paragraph: "3"
    for_each: well in wells
    inspect: Drainage wells are no deeper than necessary. No figure is set. Only the one at the
      after end of a shaft tunnel reaches the shell.
  - id: well-arrangement
    title: Size and purpose of wells
    paragraph: "3"
    for_each: well in wells
    inspect: The Administration has accepted any well that is not for drainage. Its protection is
      equivalent to that of the double bottom.
