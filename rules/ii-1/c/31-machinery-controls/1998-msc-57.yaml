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
      does not impair another. Automatic systems have a manual override, which still works if they
      fail. Machinery that is supervised from a control room is as safe as under direct supervision.
      It meets regulations 46 to 50 as appropriate, and is protected against fire and flooding.
    examples:
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
  - id: bridge-control-of-propulsion
    title: Remote control of propulsion from the navigation bridge
    paragraph: "5.2"
    also: ["5.3", "5.4", "5.5", "5.6"]
    inspect: This applies to any ship with bridge control. One device for each propeller controls
      speed, direction and pitch, runs the associated services and prevents overload. The bridge has
      an independent emergency stop. Orders are shown in the control room and at the manoeuvring
      platform. Both places and the bridge show propeller speed and direction or pitch. Only one
      location has control at a time, and an indicator at each location shows which. Control is
      transferred only in the machinery space or control room, with no significant change in thrust.
      If remote control fails, an alarm is given, the preset speed and direction of thrust are
      maintained, and the propulsion and essential auxiliaries can be controlled locally. Low starting
      air pressure gives an alarm, and the number of failed automatic starts is limited.
    examples:
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
