regulation: II-1/31
title: Machinery controls
instrument: MSC.57(67)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1998-07-01}
paragraphs: ["5.1", "5.2", "5.3", "5.4", "5.5", "5.6"]

requirements:
  - id: machinery-controls
    title: Machinery controls
    paragraph: "5.1"
    also: ["1", "3", "4"]
    inspect: Essential machinery has effective controls, and a fault in one essential control system
      does not impair another. Automatic systems can be overridden by hand, even after they fail. A
      plant that is watched from a control room is as safe as one under direct watch, meets
      regulations 46 to 50 as appropriate, and is protected against fire and flooding.
    examples:
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
  - id: bridge-control-of-propulsion
    title: Remote control of propulsion from the navigation bridge
    paragraph: "5.2"
    also: ["5.3", "5.4", "5.5", "5.6"]
    inspect: This concerns any ship with bridge control. One device for each propeller controls speed,
      direction and pitch, runs the associated services and prevents overload. The bridge has an
      independent emergency stop. Orders are shown in the control room and at the manoeuvring platform.
      Both places and the bridge show propeller speed and direction or pitch. One station has control
      at a time, each shows which, and control is transferred only from the engine room, without a jump
      in thrust. If remote control fails, an alarm sounds, the thrust holds, and the propulsion and
      essential auxiliaries can be run locally. Low starting air pressure gives an alarm, and failed
      automatic starts are limited.
    examples:
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
