regulation: II-1/19
title: Damage control information
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4", "5"]

requirements:
  - id: damage-control-plans
    title: Damage control plan and booklet
    paragraph: "1"
    inspect: A plan is displayed or readily available on the bridge. For each deck and hold it shows
      the watertight boundaries, the openings with their closures and controls, and the means to
      correct a list. The officers have the same information in booklets.
  - id: open-doors-listed
    title: Stability information on doors that may stay open
    paragraph: "2"
    applies: {types: [passenger ship]}
    for_each: door in watertight_doors
    inspect: The stability information names every watertight door that may stay open at sea.
  - id: damage-control-precautions
    title: Damage control precautions
    paragraph: "3"
    also: ["4"]
    inspect: The information lists the equipment, conditions and procedures that keep the ship
      watertight in normal service. It also lists what is vital to survival, such as closures, the
      securing of cargo and alarms.
  - id: survivability-information
    title: Information on survivability after damage
    paragraph: "5"
    applies: {when: index_applies}
    inspect: The master has a simple way to assess whether the ship survives the flooding of any
      compartment or group of compartments.
    examples:
      - {given: {type: general cargo ship, length: 80}, expect: review}
      - {given: {type: general cargo ship, length: 79.99}, expect: not-applicable}
