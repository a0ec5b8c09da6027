regulation: II-1/43
title: Emergency source of electrical power in cargo ships
instrument: MSC.99(73)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 2002-07-01}
applies: {types: [tanker]}
paragraphs: ["2.2.7"]

requirements:
  - id: pump-room-emergency-lighting
    title: Emergency lighting in cargo pump-rooms
    paragraph: "2.2.7"
    inspect: Any cargo pump-room has emergency lighting for 18 hours.
    examples:
      - {given: {keel: 2002-07-01}, expect: applies}
      - {given: {keel: 2002-06-30}, expect: not-applicable}
