regulation: II-1/51
title: Alarm system
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [cargo ship], when: unattended_machinery_spaces}
paragraphs: ["1", "2.1", "2.2", "3.1", "3.2"]

requirements:
  - id: unattended-alarm-system
    title: Alarm system for unattended machinery spaces
    paragraph: all
    inspect: Each fault sounds at the engine control position and is shown separately. Alarms reach the
      engineers' public rooms, a selected cabin and, where the watch must know, the bridge. One that is
      not answered in time sets off the engineers' alarm. The system fails safe, and changes to standby
      power by itself with an alarm. It shows several faults at once. An alarm lasts until it is
      accepted, acceptance is shown at every panel, and the light stays on until the fault is cleared.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
