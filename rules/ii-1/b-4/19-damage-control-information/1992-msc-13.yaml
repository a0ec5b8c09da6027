regulation: II-1/23-1
title: Damage control in dry cargo ships
instrument: MSC.13(57)
source: The official Dutch text of 2006
basis: secondary
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship], except_types: [tanker]}
paragraphs: ["1", "2", "3.1", "3.2"]

requirements:
  - id: damage-control-plans
    title: Damage control plan and booklet
    paragraph: "1"
    inspect: A plan is displayed or readily available on the bridge. For each deck and hold it shows
      the watertight boundaries, the openings with their closures and controls, and the means to
      correct a list. The officers have the same information in booklets.
    examples:
      - {given: {type: container ship, keel: 1992-02-01}, expect: review}
      - {given: {type: container ship, keel: 1992-01-31}, expect: not-applicable}
      - {given: {type: oil tanker, keel: 1995}, expect: not-applicable}
  - id: dry-cargo-door-indicators
    title: Door indicators on the bridge
    paragraph: "2"
    inspect: The bridge has an open or closed indicator for every sliding or hinged door in a
      watertight bulkhead. Shell doors and other openings that could cause major flooding also have
      indicators.
  - id: damage-control-precautions
    title: Damage control precautions
    paragraph: "3.1"
    also: ["3.2"]
    inspect: The information lists the equipment, conditions and procedures that keep the ship
      watertight in normal service. It also lists what is vital to survival, such as closures, the
      securing of cargo and alarms.
