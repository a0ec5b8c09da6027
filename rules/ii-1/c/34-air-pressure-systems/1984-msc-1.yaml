regulation: II-1/34
title: Air pressure systems
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: air-pressure-systems
    title: Air pressure systems
    paragraph: all
    inspect: Compressed air systems, and the jackets and casings into which air could leak, have
      pressure relief. Main engine starting air lines are protected against backfire and explosion.
      Starting air compressors discharge directly to the receivers, through pipes separate from those
      to the engines. Oil is kept out of the systems, and they can be drained.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
