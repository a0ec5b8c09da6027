regulation: II-1/54
title: Special consideration in respect of passenger ships
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [passenger ship], when: unattended_machinery_spaces}
paragraphs: [all]

requirements:
  - id: unattended-passenger-ship
    title: Periodically unattended machinery spaces in a passenger ship
    paragraph: all
    inspect: The Administration has considered this ship and allows unattended operation. The ship
      meets its conditions, which start from regulations 46 to 53 and may go further.
    examples:
      - {given: {unattended_machinery_spaces: yes}, expect: review}
      - {given: {unattended_machinery_spaces: no}, expect: not-applicable}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
