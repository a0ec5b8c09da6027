regulation: II-1/40
title: General
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1.1", "1.2", "1.3", "2"]

requirements:
  - id: electrical-installations
    title: General requirements for electrical installations
    paragraph: "1"
    inspect: Normal operational and habitable conditions are maintained without the emergency source.
      Services essential for safety are supplied in an emergency. Passengers, crew and ship are
      protected from electrical hazards.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "2"
    scope: This is a duty of the Administration, to apply part D uniformly. It asks nothing of a ship.
