regulation: II-1/20-3
title: Access to ro-ro decks
instrument: 1995 Conference
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [ro-ro passenger ship]}
paragraphs: [all]

requirements:
  - id: ro-ro-passenger-access
    title: Passenger access to the ro-ro deck
    paragraph: all
    inspect: While the ship is under way, no passenger enters an enclosed ro-ro deck without the
      express consent of the master or the designated officer.
    examples:
      - {given: {keel: 1975}, expect: review}
      - {given: {type: cruise ship, keel: 2000}, expect: not-applicable}
