# What regulation 15 requires of every ship from 1984. MSC.13(57) replaced the regulation, and the
# numbers are those of its text. The UK's SI 1998/2514, regulations 14 and 22, has the same rules for
# earlier ships.
regulation: II-1/15
title: Openings in watertight bulkheads in passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006, and the UK's SI 1998/2514
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2.1", "2.2", "2.3", "3.1.2", "4.1", "4.2", "5", "10.1", "10.2", "11", "12.1",
             "12.2", "12.3"]

example_data:
  ship: {keel: 1984-09-01, B: 22.6}
  first: {given: {keel: 1984-09-01}, expect: applies}
  older: {given: {keel: 1984-08-31}, expect: not-applicable}
  cargo_door: {use: between cargo spaces, distance_from_shell: 4.52, remote_control: no}

requirements:
  - id: bulkhead-openings
    title: Openings in watertight bulkheads
    paragraph: "1"
    also: ["3.1.2", "4.1", "4.2", "11"]
    inspect: There are as few openings as possible, and each can be closed. Transverse bulkheads
      between cargo spaces have only the doors that regulations 15.10 and 16 allow. Portable plates
      are used only in machinery spaces. Any bunker door is accessible and is protected from the coal.
    examples: [like: first, like: older]
  - id: bulkhead-penetrations
    title: Pipes and cables through bulkheads
    paragraph: "2.1"
    also: ["2.2", "2.3"]
    inspect: Pipes and cables pass through the bulkheads watertight, and every valve in a bulkhead is
      part of a piping system. No lead or other heat-sensitive material is used where a fire would
      leave an opening in a bulkhead.
    examples: [like: first, like: older]
  - id: machinery-bulkhead-doors
    title: Doors in machinery bulkheads
    paragraph: "5"
    summary: A main transverse bulkhead within the machinery spaces has at most one door, apart from
      doors to bunkers and shaft tunnels.
    for_each: bulkhead in machinery_bulkheads
    check: bulkhead.doors + bulkhead.plate_doors <= 1
    examples:
      - {given: {like: ship, machinery_bulkheads: [{doors: 1, plate_doors: 0}]}, expect: pass}
      - {given: {like: ship, machinery_bulkheads: [{doors: 1, plate_doors: 1}]}, expect: fail}
      - like: older
  - id: shaft-tunnel-doors
    title: Doors to shaft tunnels
    paragraph: "5"
    summary: With two shafts, only one door leads to the shaft tunnels. With more shafts, at most
      two doors do.
    applies: {propeller_shafts: {at_least: 2}}
    define:
      most_tunnel_doors: if propeller_shafts > 2 then 2 else 1
    check: shaft_tunnel_doors <= most_tunnel_doors
    examples:
      - {given: {like: ship, propeller_shafts: 2, shaft_tunnel_doors: 1}, expect: pass}
      - given: {like: ship, propeller_shafts: 2, shaft_tunnel_doors: 2}
        expect: fail
        values: {most_tunnel_doors: 1}
      - {given: {like: ship, propeller_shafts: 3, shaft_tunnel_doors: 2}, expect: pass}
      - given: {like: ship, propeller_shafts: 4, shaft_tunnel_doors: 3}
        expect: fail
        values: {most_tunnel_doors: 2}
      - {given: {like: ship, propeller_shafts: 1}, expect: not-applicable}
      - like: older
  - id: machinery-door-arrangement
    title: Arrangement of machinery space doors
    paragraph: "5"
    inspect: The doors of machinery spaces and shaft tunnels are sliding doors, with sills as high as
      practicable. Their hand gear above the bulkhead deck is outside the machinery spaces. If there
      are several shaft tunnels, a passage connects them.
    examples: [like: first, like: older]
  - id: cargo-door-position
    title: Doors between cargo spaces
    paragraph: "10.1"
    summary: A door between cargo spaces is at least B/5 from the shell, and has no remote control.
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    check: door.distance_from_shell >= B / 5 and not door.remote_control
    examples:
      - {given: {like: ship, watertight_doors: [like: cargo_door]}, expect: pass}
      - given: {like: ship, watertight_doors: [{like: cargo_door, distance_from_shell: 4.51}]}
        expect: fail
      - {given: {like: ship, watertight_doors: [{like: cargo_door, remote_control: yes}]}, expect: fail}
      - like: older
  - id: cargo-door-approval
    title: Approval of doors between cargo spaces
    paragraph: "10.2"
    also: ["10.1"]
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    inspect: The Administration has accepted each door as essential. It is in a between-deck space,
      as high and as far inboard as practicable, unless regulation 16 applies. A door that can be
      reached at sea has a lock.
    examples: [like: first, like: older]
  - id: cargo-space-doors-closed
    title: Cargo space doors closed at sea
    paragraph: "10.2"
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    inspect: Doors and ramps between cargo spaces are closed before the voyage and stay closed. The
      log-book shows when they were opened and closed in port.
    examples: [like: first, like: older]
  - id: portable-plates-in-place
    title: Portable plates in place at sea
    paragraph: "11"
    inspect: Portable plates are fitted watertight before the ship leaves port, and any door that
      replaces one is closed. They are opened at sea only if the master finds it urgently necessary.
      The times are entered in the log-book.
    examples: [like: first, like: older]
  - id: tunnels-through-bulkheads
    title: Tunnels and trunks through bulkheads
    paragraph: "12.1"
    also: ["12.2", "12.3"]
    inspect: Each tunnel or trunkway is watertight and approved, and does not pass through the first
      bulkhead aft of the collision bulkhead. One that is used at sea has a watertight trunk to above
      the margin line. Ventilation and refrigeration trunks through several bulkheads are closed by
      power from above the bulkhead deck.
    examples: [like: first, like: older]
