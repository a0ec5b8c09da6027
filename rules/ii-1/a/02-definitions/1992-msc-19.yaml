regulation: II-1/25-2
title: Definitions of the 1992 index
instrument: MSC.19(58)
source: MSC.19(58)
basis: text
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship]}
paragraphs: ["1.1", "1.2", "1.3", "2.1", "2.2", "2.3", "2.4", "3", "4", "5"]

definitions:
  - name: partial_draught
    title: partial draught
    paragraph: "1.3"
    summary: It is the lightship draught plus 60% of the difference from ds.
    value: lightship_draught + 60% * (ds - lightship_draught)
    examples:
      - {given: {ds: 8, lightship_draught: 3}, expect: 6 m}
      - {given: {keel: 2009-01-01}, expect: not-applicable}

other_paragraphs:
  - paragraphs: ["1.1", "1.2", "4"]
    definition: Load lines and draught. The deepest is the fact `deepest_draught`.
  - paragraphs: ["2.1", "2.2", "2.3", "2.4"]
    definition: The fact `subdivision_length`, its two terminals and its middle.
  - paragraphs: "3"
    definition: The fact `breadth`.
  - paragraphs: "5"
    definition: Permeability, as listed under `permeabilities`.
