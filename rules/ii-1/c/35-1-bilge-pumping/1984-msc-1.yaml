# Its successor is in part C and goes by the keel date, so this regulation does too.
regulation: II-1/21
title: Bilge pumping arrangements
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: 2009-01-01}
paragraphs: ["1.1", "1.2", "1.3", "1.4", "1.5", "3"]

example_data:
  first: {given: {keel: 1984-09-01}, expect: applies}
  last: {given: {keel: 2008-12-31}, expect: applies}
  older: {given: {keel: 1984-08-31}, expect: not-applicable}
  newer: {given: {keel: 2009-01-01}, expect: not-applicable}

requirements:
  - id: bilge-pumping-system
    paragraph: "1.1"
    inspect: Every watertight compartment and insulated hold can be drained in all practical
      conditions. Permanent tanks with their own pumping arrangements are excepted.
    departure: Under paragraphs 2.1 and 3, the Administration may allow particular compartments to
      have no drainage if the ship's safety is not impaired.
    examples: [like: first, like: last, like: older, like: newer]
  - id: bilge-piping
    paragraph: "1.3"
    also: ["1.4", "1.5"]
    inspect: Bilge pipes in machinery spaces, and in or under bunkers, are of steel or another
      suitable material. Hand valves and distribution boxes are accessible. No water can pass through
      the system from the sea, from ballast tanks or between compartments. No deep tank can be flooded
      or emptied by mistake.
    examples: [like: first, like: last, like: older, like: newer]
  - id: bilge-pump-count
    title: Number of bilge pumps
    paragraph: "3"
    summary: A cargo ship has two power pumps on the bilge main. The main engine may drive one.
    applies: {types: [cargo ship]}
    define:
      power_pumps: count(yes for pump in bilge_pumps)
      independent_pumps: count(pump.independent for pump in bilge_pumps)
      number_of_power_pumps: power_pumps
      number_of_independent_pumps: independent_pumps
    check: number_of_power_pumps >= 2 and number_of_independent_pumps >= 1
    examples:
      - {given: {keel: 1984-09-01, bilge_pumps: [{independent: yes}, {independent: no}]}, expect: pass}
      - {given: {keel: 2008-12-31, bilge_pumps: [{independent: yes}]}, expect: fail}
      - {given: {keel: 1995, bilge_pumps: [{independent: no}, {independent: no}]}, expect: fail}
      - like: older
      - like: newer

other_paragraphs:
  - paragraphs: "1.2"
    permission: A ballast, sanitary or general service pump may serve. List it under `bilge_pumps`.
