regulation: II-1/50
title: Communication
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [cargo ship], when: unattended_machinery_spaces}
paragraphs: [all]

requirements:
  - id: unattended-voice-communication
    title: Vocal communication with the engineers' accommodation
    paragraph: all
    inspect: There is reliable vocal communication between the engine control position, the bridge and
      the engineers' accommodation.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
