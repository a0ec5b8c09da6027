regulation: II-1/37
title: Communication between navigation bridge and machinery space
instrument: MSC.27(61)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1994-10-01}
paragraphs: ["2"]

requirements:
  - id: engine-order-communication
    title: Communication between navigation bridge and machinery space
    paragraph: "2"
    inspect: Two independent systems carry orders from the bridge to the position that normally
      controls the speed and direction of thrust. One is an engine-room telegraph that shows the
      orders and responses in both places. Both the bridge and the engine room can communicate with
      every other position that controls the propellers.
    check: engine_order_systems >= 2
    examples:
      - {given: {engine_order_systems: 2}, expect: review}
      - {given: {engine_order_systems: 1}, expect: fail}
      - {given: {keel: 1994-10-01}, expect: applies}
      - {given: {keel: 1994-09-30}, expect: not-applicable}
