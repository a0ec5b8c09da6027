regulation: II-1/28
title: Means of going astern
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: going-astern
    title: Means of going astern
    paragraph: all
    inspect: Astern power is sufficient for proper control of the ship. Trials have shown that it
      stops within a reasonable distance from full service speed. The trial records are on board. They
      give stopping times, headings and distances, the effect of any thrusters or other aids and, with
      several propellers, the manoeuvring when one or more is out of operation.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
