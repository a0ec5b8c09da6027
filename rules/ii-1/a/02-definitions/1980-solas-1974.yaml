regulation: II-1/2
title: Definitions before 2009
instrument: SOLAS 1974
source: The official Dutch text of 2006
basis: secondary
paragraphs: ["1.1", "1.2", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14"]

definitions:
  - name: Lw
    title: length of a passenger ship before 2009
    paragraph: "2"
    value: if deepest_waterline_length is none then L else deepest_waterline_length
    examples:
      - {given: {L: 140}, expect: 140 m}
      - {given: {L: 140, deepest_waterline_length: 144}, expect: 144 m}
  - name: margin_line_depth
    title: least depth of the margin line below the bulkhead deck
    paragraph: "6"
    value: 76 mm
    examples: [{expect: 0.076 m}]

other_paragraphs:
  - paragraphs: ["1.1", "1.2", "3", "4", "5"]
    definition: The subdivision load lines, the breadth, the draught and the bulkhead deck.
  - paragraphs: ["7", "8", "9", "10"]
    definition: Permeability, the machinery space and passenger spaces. Volumes are moulded, and end
      at the margin line.
  - paragraphs: ["11", "12", "13", "14"]
    definition: Weathertight, and the ship types.
