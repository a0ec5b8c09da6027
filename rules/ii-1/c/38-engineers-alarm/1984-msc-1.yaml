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
    inspect: The watch can sound the engineers' alarm from the control room or the manoeuvring
      platform, and the engineers hear it clearly in their quarters.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
