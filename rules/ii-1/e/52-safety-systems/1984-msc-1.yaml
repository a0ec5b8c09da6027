regulation: II-1/52
title: Safety systems
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [cargo ship], when: unattended_machinery_spaces}
paragraphs: [all]

requirements:
  - id: unattended-safety-system
    title: Safety system for unattended machinery spaces
    paragraph: all
    inspect: A dangerous fault in machinery or a boiler shuts that part down and gives an alarm.
      Propulsion stops automatically only to prevent serious damage, total breakdown or explosion. An
      override of that stop cannot be set by accident, and is visibly indicated.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
