regulation: II-1/39
title: Location of emergency installations in passenger ships
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [passenger ship]}
paragraphs: [all]

requirements:
  - id: emergency-installations-location
    title: Location of emergency installations in passenger ships
    paragraph: all
    inspect: Emergency power sources, fire pumps, bilge pumps, required fixed fire-extinguishing
      systems and other essential emergency equipment are all aft of the collision bulkhead. Only the
      windlasses, and bilge pumps for the spaces forward of it, may be forward.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
