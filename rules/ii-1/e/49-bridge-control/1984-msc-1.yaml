regulation: II-1/49
title: Control of propulsion machinery from the navigation bridge
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [cargo ship], when: unattended_machinery_spaces}
paragraphs: ["1", "1.1", "1.2", "2", "3", "4", "5", "6", "7"]

requirements:
  - id: unattended-bridge-control
    title: Bridge control of propulsion with unattended machinery spaces
    paragraph: all
    inspect: The bridge fully controls and displays propeller speed and direction or pitch. One device
      for each propeller runs the associated services and prevents overload, and the emergency stop is
      independent. Orders are shown at the engine control position. Only one location has control at a
      time, and an indicator at each location shows which. Control is transferred only in the
      machinery space or control room, with no significant change in thrust. If remote control fails,
      an alarm is given, the preset speed and direction of thrust are maintained, and all essential
      machinery can be controlled locally. The number of failed automatic starts is limited, and low
      starting air pressure gives an alarm.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
