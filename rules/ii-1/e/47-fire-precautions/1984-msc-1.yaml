regulation: II-1/47
title: Fire precautions
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [cargo ship], when: unattended_machinery_spaces}
paragraphs: ["1", "2"]

example_data:
  unmonitored: {power: 2249 kW, bore: 300 mm, oil_mist_detection: no}

requirements:
  - id: uptake-and-scavenge-fire-detection
    title: Fire detection in boiler uptakes and scavenging air belts
    paragraph: "1"
    inspect: A fire in a boiler air casing, an uptake or a scavenging air belt of the main engine
      gives an early alarm.
    departure: The Administration may find this unnecessary in a particular case.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: oil-mist-detection
    title: Crankcase oil mist detectors
    paragraph: "2"
    summary: An engine of 2,250 kW or more, or with a bore over 300 mm, needs oil mist detectors,
      bearing temperature monitors or an equivalent.
    for_each: engine in engines
    check: >
      if engine.power < 2250 kW and engine.bore <= 300 mm then yes else engine.oil_mist_detection
    examples:
      - {given: {engines: [{like: unmonitored}]}, expect: pass}
      - {given: {engines: [{like: unmonitored, power: 2250 kW}]}, expect: fail}
      - {given: {engines: [{like: unmonitored, bore: 301 mm}]}, expect: fail}
      - {given: {engines: [{oil_mist_detection: yes}]}, expect: pass}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
