regulation: II-1/19
title: Ventilation trunks through the bulkhead deck
instrument: 1995 Conference
source: The official Dutch text of 2006, and the UK's SI 1998/2514
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["2", "3", "4"]

requirements:
  - id: ventilation-trunk-strength
    title: Strength of ventilation trunks
    paragraph: "2"
    also: ["4"]
    due: compliance_date_of_1997
    inspect: A ventilation trunk through the bulkhead deck can withstand the water pressure inside
      it at the greatest heel that regulation 8.5 allows during flooding, which is 15°.
    examples:
      - {given: {type: cruise ship, keel: 1997-07-01}, as_of: 1997-07-01, expect: review}
      - {given: {type: ro-pax, keel: 1990}, as_of: 1997-07-01, expect: not-due}
      - {given: {type: container ship, keel: 2000}, expect: not-applicable}
  - id: ro-ro-trunk-sloshing
    title: Trunks on the main ro-ro deck
    paragraph: "3"
    also: ["4"]
    applies: {types: [ro-ro passenger ship]}
    due: compliance_date_of_1997
    inspect: A trunk through the main ro-ro deck can withstand the impact of water sloshing on that
      deck.

notes:
  - id: trunks-of-older-ships
    requirements: [ventilation-trunk-strength]
    when: type is not "ro-ro passenger ship" and laid < 1997-07-01 and regime is "before solas-2009"
    text: For ships built before July 1997, the Dutch text names only ro-ro passenger ships, and the
      UK's rules name all passenger ships. The wider reading is used. Ask the Administration.
