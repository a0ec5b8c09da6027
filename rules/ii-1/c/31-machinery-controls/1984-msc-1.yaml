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
    inspect: Essential machinery has effective controls. Automatic systems can be overridden by hand,
      even after they fail. A plant that is watched from a control room is as safe as one under direct
      watch, meets regulations 46 to 50 as appropriate, and is protected against fire and flooding.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: bridge-control-of-propulsion
    title: Remote control of propulsion from the navigation bridge
    paragraph: "2.1"
    also: ["2.2", "2.3", "2.4", "2.5", "2.6", "2.7", "2.8", "2.9"]
    inspect: This concerns a ship with bridge control and manned machinery spaces. The bridge fully
      controls speed, direction and pitch with a simple device for each propeller, shows them on
      indicators, and has an independent emergency stop. Orders are shown at the engine control
      position. One station has control at a time, each shows which, and control is transferred only
      from the engine room, without a jump in thrust. If remote control fails, an alarm sounds, the
      thrust holds, and local control still works. Low starting air pressure gives an alarm, and
      failed automatic starts are limited.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
