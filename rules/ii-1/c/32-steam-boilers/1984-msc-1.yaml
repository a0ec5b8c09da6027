regulation: II-1/32
title: Steam boilers and boiler feed systems
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1", "2", "3", "4", "5", "6"]

example_data:
  one_feed: {feed_water_systems: 1, essential: no, endangered_by_feed_failure: no}

requirements:
  - id: boiler-safety-valves
    title: Boiler safety valves
    paragraph: "1"
    summary: Each steam boiler and unfired steam generator needs at least two safety valves.
    for_each: boiler in boilers
    check: boiler.safety_valves >= 2
    departure: The Administration may accept one safety valve if it gives enough protection.
    departure_if: boiler.safety_valves >= 1
    examples:
      - {given: {boilers: [{safety_valves: 2}]}, expect: pass}
      - {given: {boilers: [{safety_valves: 2}, {safety_valves: 1}]}, expect: fail}
      - {given: {boilers: [{safety_valves: 1}]}, ruling: yes, expect: exempt}
      - {given: {boilers: [{safety_valves: 0}]}, ruling: yes, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: boiler-safety-arrangements
    title: Safety arrangements of steam boilers
    paragraph: "2"
    also: ["1", "3", "4", "5"]
    inspect: On each boiler, the safety valves have adequate capacity, the feed water system is
      protected against overpressure, and the feed water is monitored and kept free of oil. An
      unattended oil-fired boiler shuts off the fuel and gives an alarm on low water level, air supply
      failure or flame failure. A water tube boiler for turbine propulsion has a high water level
      alarm.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: boiler-feed-water-systems
    title: Boiler feed water systems
    paragraph: "4"
    summary: A boiler that is essential for safety, or dangerous without feed water, needs two
      separate feed water systems.
    for_each: boiler in boilers
    check: >
      if boiler.essential or boiler.endangered_by_feed_failure
      then boiler.feed_water_systems >= 2 else yes
    examples:
      - {given: {boilers: [{feed_water_systems: 2}]}, expect: pass}
      - {given: {boilers: [{like: one_feed}]}, expect: pass}
      - {given: {boilers: [{like: one_feed, essential: yes}]}, expect: fail}
      - {given: {boilers: [{like: one_feed, endangered_by_feed_failure: yes}]}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: boiler-water-level-indicators
    title: Boiler water level indicators
    paragraph: "6"
    summary: An essential boiler with a set water level needs two level indicators. One must be a
      direct-reading gauge glass.
    for_each: boiler in boilers
    check: >
      if boiler.essential and boiler.water_level_indicators is not none
      then boiler.water_level_indicators >= 2 and boiler.gauge_glasses >= 1 else yes
    examples:
      - {given: {boilers: [{water_level_indicators: 2, gauge_glasses: 1}]}, expect: pass}
      - {given: {boilers: [{essential: yes, water_level_indicators: 1, gauge_glasses: 1}]}, expect: fail}
      - {given: {boilers: [{essential: yes, water_level_indicators: 2, gauge_glasses: 0}]}, expect: fail}
      - {given: {boilers: [{essential: yes, water_level_indicators: none}]}, expect: pass}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
