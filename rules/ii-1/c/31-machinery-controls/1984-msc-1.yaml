regulation: II-1/31
title: Machinery controls
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1", "2.1", "2.2", "2.3", "2.4", "2.5", "2.6", "2.7", "2.8", "2.9", "3", "4"]

requirements:
  - id: machinery-controls
    title: Machinery controls
    paragraph: "1"
    also: ["3", "4"]
    inspect: Essential machinery has effective controls. Automatic systems have a manual override,
      which still works if they fail. Machinery that is supervised from a control room is as safe as
      under direct supervision. It meets regulations 46 to 50 as appropriate, and is protected against
      fire and flooding.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: bridge-control-of-propulsion
    title: Remote control of propulsion from the navigation bridge
    paragraph: "2.1"
    also: ["2.2", "2.3", "2.4", "2.5", "2.6", "2.7", "2.8", "2.9"]
    inspect: This applies to a ship with bridge control and manned machinery spaces. The bridge fully
      controls speed, direction and pitch with a simple device for each propeller, shows them on
      indicators, and has an independent emergency stop. Orders are shown at the engine control
      position. Only one location has control at a time, and an indicator at each location shows
      which. Control is transferred only in the machinery space or control room, with no significant
      change in thrust. If remote control fails, an alarm is given, the preset speed and direction of
      thrust are maintained, and local control still works. Low starting air pressure gives an alarm,
      and the number of failed automatic starts is limited.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
