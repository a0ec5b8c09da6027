regulation: II-1/37
title: Communication between navigation bridge and machinery space
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1"]

requirements:
  - id: engine-order-communication
    title: Communication between navigation bridge and machinery space
    paragraph: "1"
    inspect: Two independent systems carry orders from the bridge to the normal engine control
      position. One is an engine-room telegraph that shows the orders and responses in both places.
      Every other engine control position has a suitable means of communication.
    check: engine_order_systems >= 2
    examples:
      - {given: {engine_order_systems: 2}, expect: review}
      - {given: {engine_order_systems: 1}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
