# The numbers are those of chapter II-1 as it stood from 1984 to 2008.
regulation: II-1
title: Doors, load lines and damage control before 2009
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: solas-2009}

# We believe that an old regulation 17-1 extended regulation 17 to cargo ships.
define:
  shell_closures_are_ruled: type is "passenger ship" or laid >= 1998-07-01

requirements:
  - id: ballast-in-fuel-tanks
    regulation: II-1/9
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the old rule on ballasting passenger ships.
  - id: [subdivision-load-line-marks, subdivision-load-line-height, load-lines-not-submerged]
    regulation: II-1/13
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the old rule on subdivision load lines, which are marked C1, C2 and so on.
  - id: [bulkhead-openings, bulkhead-penetrations, machinery-bulkhead-doors, shaft-tunnel-doors,
         machinery-door-arrangement, portable-plates-in-place, tunnels-through-bulkheads]
    regulation: II-1/15
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the old rule on openings in a passenger ship's watertight bulkheads.
  - id: [door-design, all-doors-closing-time, door-closing-against-list, door-hand-closing-time,
         door-closing-time, door-warning-time, door-handle-height, door-controls, door-stored-energy,
         door-power-supply, door-console, doors-closed-at-sea, doors-permitted-open]
    regulation: II-1/15
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the old rule on a passenger ship's watertight doors.
    examples:
      - {given: {keel: 1993}, expect: not-modelled}
      - {given: {keel: 1970}, expect: not-modelled}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: [cargo-door-position, cargo-door-approval, cargo-space-doors-closed]
    regulation: II-1/15
    paragraph: all
    applies: {types: [passenger ship]}
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    not_modelled: We do not hold the old rule on doors between a passenger ship's cargo spaces.
  # What came with the regulation 15 of 1992.
  - id: [door-width, doors-after-damage, door-electrical-protection, open-doors-listed]
    regulation: II-1/15
    paragraph: all
    instrument: MSC.13(57)
    constructed: {keel: 1992-02-01, before: solas-2009}
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the 1992 rule on a passenger ship's watertight doors.
    examples:
      - {given: {keel: 1992-02-01}, expect: not-modelled}
      - {given: {keel: 1992-01-31}, expect: not-applicable}
  - id: [wide-door-position, wide-doors-closed]
    regulation: II-1/15
    paragraph: "7.1.2"
    instrument: MSC.13(57)
    constructed: {keel: 1992-02-01, before: solas-2009}
    applies: {types: [passenger ship]}
    for_each: door in watertight_doors
    where: door.width > 1.2 m
    not_modelled: We do not hold the 1992 rule on doors more than 1.2 m wide.
    examples:
      - {given: {keel: 1992-02-01, watertight_doors: [{width: 1.201}]}, expect: not-modelled}
      - {given: {keel: 1992-02-01, watertight_doors: [{width: 1.2}]}, expect: not-applicable}
      - {given: {keel: 1992-01-31, watertight_doors: [{width: 2}]}, expect: not-applicable}
  - id: ports-closed-at-sea
    regulation: II-1/17
    paragraph: all
    applies: {when: shell_closures_are_ruled}
    not_modelled: We do not hold the old rule on keeping shell openings shut at sea.
    examples:
      - {given: {type: ferry, keel: 1985}, expect: not-modelled}
      - {given: {type: container ship, keel: 1998-07-01}, expect: not-modelled}
      - {given: {type: container ship, keel: 1998-06-30}, expect: not-applicable}
  - id: [low-sidescuttles-locked, sidescuttles-secured]
    regulation: II-1/17
    paragraph: all
    applies: {when: shell_closures_are_ruled}
    for_each: sidescuttle in sidescuttles
    not_modelled: We do not hold the old rule on keeping sidescuttles shut at sea.
  - id: chutes-closed
    regulation: II-1/17
    paragraph: all
    applies: {when: shell_closures_are_ruled}
    for_each: chute in chutes
    not_modelled: We do not hold the old rule on keeping chutes shut.
  - id: closure-construction
    regulation: II-1/18
    paragraph: "1"
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the old rule on the construction of watertight closures.
  - id: [door-test-head, door-installation]
    regulation: II-1/18
    paragraph: "2"
    for_each: door in watertight_doors
    not_modelled: We do not hold the old rule on testing watertight doors.
  - id: damage-control-plans
    regulation: II-1/23
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the old rule on a passenger ship's damage control plans.
  - id: [damage-control-plans, damage-control-precautions, dry-cargo-door-indicators]
    regulation: II-1/23-1
    paragraph: all
    instrument: MSC.13(57)
    constructed: {from: solas-1992, before: solas-2009}
    applies: {types: [cargo ship], except_types: [tanker]}
    not_modelled: We do not hold the 1992 rule on damage control plans and door indicators in dry
      cargo ships.
    examples:
      - {given: {type: container ship, keel: 1992-02-01}, expect: not-modelled}
      - {given: {type: container ship, keel: 1992-01-31}, expect: not-applicable}
      - {given: {type: oil tanker, keel: 1995}, expect: not-applicable}
  - id: [weekly-closure-drill, daily-door-operation, weekly-closure-inspection, closure-drill-records]
    regulation: II-1/24
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the old rules on marking, working, inspecting and logging watertight
      closures (regulations 24 and 25).

  # These reached ro-ro passenger ships that were already in service.
  - id: ro-ro-space-watch
    regulation: II-1/23-2
    paragraph: all
    instrument: MSC.11(55)
    applies: {types: [ro-ro passenger ship]}
    not_modelled: We do not hold the 1988 rule on watching vehicle spaces.
  - id: ro-ro-door-procedures
    regulation: II-1/23-2
    paragraph: "4"
    instrument: 1995 Conference
    applies: {types: [ro-ro passenger ship]}
    not_modelled: We do not hold the 1995 rule on procedures for shell and loading doors.
  - id: ro-ro-accesses-closed
    regulation: II-1/20-2
    paragraph: all
    instrument: 1995 Conference
    applies: {types: [ro-ro passenger ship]}
    not_modelled: We do not hold the 1995 rule on shutting the ways below the ro-ro deck.
  - id: ro-ro-passenger-access
    regulation: II-1/20-3
    paragraph: all
    instrument: 1995 Conference
    applies: {types: [ro-ro passenger ship]}
    not_modelled: We do not hold the 1995 rule on keeping passengers off the ro-ro deck.
  - id: ro-ro-bulkheads-secured
    regulation: II-1/20-4
    paragraph: all
    instrument: 1995 Conference
    applies: {types: [ro-ro passenger ship]}
    not_modelled: We do not hold the 1995 rule on securing bulkheads on the ro-ro deck.
