regulation: II-1/27
title: Machinery
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1", "2", "3", "4", "5"]

example_data:
  unprotected: {bore: 199, crankcase_volume: 0.595, crankcase_relief_valves: no}

requirements:
  - id: machinery-protection
    title: Protection against overspeed, overpressure and machinery failure
    paragraph: "1"
    also: ["2", "3", "4", "5"]
    inspect: Machinery is protected against overspeed and, where practicable, overpressure. Essential
      gears, shafts and couplings are strong enough for the highest working stress. Crankcase relief
      valves are of a suitable type and size, and discharge away from personnel. Turbines and engines
      stop automatically on a failure that could quickly cause serious damage, such as loss of
      lubricating oil.
    note: The Administration may allow an override of the automatic shut-off.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: crankcase-relief-valves
    title: Crankcase explosion relief valves
    paragraph: "4"
    summary: An engine needs crankcase explosion relief valves from a bore of 200 mm or a crankcase
      volume of 0.6 m³.
    for_each: engine in engines
    check: >
      if engine.bore < 200 mm and engine.crankcase_volume < 0.6 m3 then yes
      else engine.crankcase_relief_valves
    examples:
      - {given: {engines: [{like: unprotected}]}, expect: pass}
      - {given: {engines: [{like: unprotected, bore: 200}]}, expect: fail}
      - {given: {engines: [{like: unprotected, crankcase_volume: 0.6}]}, expect: fail}
      - {given: {engines: [{bore: 500, crankcase_relief_valves: yes}]}, expect: pass}
      - {given: {engines: [{bore: 150, crankcase_relief_valves: no}]}, expect: unknown}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
