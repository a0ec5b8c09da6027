regulation: II-1/53
title: Special requirements for machinery, boiler and electrical installations
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [cargo ship], when: unattended_machinery_spaces}
paragraphs: ["1", "2.1", "2.2", "3", "4.1", "4.2", "4.3", "4.4", "5"]

requirements:
  - id: unattended-standby-generator
    title: Automatic standby generator and load shedding
    paragraph: "2.1"
    inspect: Where one generator normally carries the load, load shedding protects propulsion,
      steering and safety. If that generator is lost, a standby set of sufficient capacity starts and
      connects automatically, and the essential auxiliaries restart.
    departure: Under 1,600 GT the Administration may waive this if it is impracticable.
    departure_if: gross_tonnage < 1600 GT
    examples:
      - {given: {gt: 1599}, ruling: yes, expect: exempt}
      - {given: {gt: 1600}, ruling: yes, expect: review}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: unattended-automation
    title: Automatic control of machinery, boilers and electrical installations
    paragraph: "4"
    also: ["1", "2.2", "3", "5"]
    inspect: If generators run in parallel, the loss of one does not overload the rest. Required
      standby auxiliaries start automatically, with an alarm. The services of the propulsion plant run
      automatically, and starting air pressure is maintained. All important pressures, temperatures
      and levels have alarms, which are shown at one central control position.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
