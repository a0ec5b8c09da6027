regulation: II-1/38
title: Engineers' alarm
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: [all]

requirements:
  - id: engineers-alarm
    title: Engineers' alarm
    paragraph: all
    inspect: The engineers' alarm can be operated from the engine control room or the manoeuvring
      platform. It is clearly audible in the engineers' accommodation.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
