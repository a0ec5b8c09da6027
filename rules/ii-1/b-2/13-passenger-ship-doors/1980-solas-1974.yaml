regulation: II-1/15
title: Openings in watertight bulkheads in passenger ships built before September 1984
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: 1984-09-01}
applies: {types: [passenger ship], when: regime is "before solas-2009"}

example_data:
  last: {given: {keel: 1984-08-31}, expect: applies}
  newer: {given: {keel: 1984-09-01}, expect: not-applicable}

requirements:
  - id: [bulkhead-openings, bulkhead-penetrations, machinery-bulkhead-doors, shaft-tunnel-doors,
         machinery-door-arrangement, portable-plates-in-place, tunnels-through-bulkheads]
    paragraph: all
    not_modelled: The rules on openings in watertight bulkheads are not included for ships built
      before 1 September 1984.
    examples: [like: last, like: newer]
  - id: [door-design, all-doors-closing-time, door-closing-against-list, door-hand-closing-time,
         door-closing-time, door-warning-time, door-handle-height, door-controls,
         door-stored-energy, door-power-supply, door-console, doors-closed-at-sea,
         doors-permitted-open]
    paragraph: all
    not_modelled: The rules on watertight doors are not included for ships built before 1 September
      1984.
    examples: [like: last, like: newer]
  - id: [cargo-door-position, cargo-door-approval, cargo-space-doors-closed]
    paragraph: all
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    not_modelled: The rules on doors between cargo spaces are not included for ships built before 1
      September 1984.
    examples: [like: last, like: newer]
