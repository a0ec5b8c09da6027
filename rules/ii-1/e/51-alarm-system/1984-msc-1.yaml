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
    inspect: Each fault gives an audible alarm at the engine control position, and a separate visual
      indication. Alarms reach the engineers' public rooms, a selected cabin and, where the officer on
      watch must act or be informed, the bridge. An alarm that gets no attention in time activates the
      engineers' alarm. The system is fail-safe. It changes over automatically to standby power, and
      gives an alarm when it does. It shows several faults at once. An alarm lasts until it is
      accepted, acceptance is shown at every panel, and the visual indication remains until the fault
      is corrected.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
