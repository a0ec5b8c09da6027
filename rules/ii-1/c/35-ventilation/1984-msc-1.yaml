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
    inspect: Machinery spaces of category A have an adequate air supply for the personnel and for the
      machinery at full power, in all weather conditions. Other machinery spaces have ventilation that
      is suitable for their purpose.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
