regulation: II-1/35
title: Ventilating systems in machinery spaces
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: [all]

requirements:
  - id: machinery-space-ventilation
    title: Ventilating systems in machinery spaces
    paragraph: all
    inspect: Category A machinery spaces get enough air for the people and the plant at full power,
      in heavy weather too. Other machinery spaces are ventilated as their use requires.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
