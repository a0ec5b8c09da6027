# The Dutch text says "watertight" throughout. The UK's rules, like the 2009 text, say "weathertight"
# for ramps, and also for the accesses of older ships.
regulation: II-1/20-2
title: Watertight integrity from the ro-ro deck to the spaces below
instrument: 1995 Conference
source: The official Dutch text of 2006, and the UK's SI 1998/2514
basis: secondary
constructed: {keel: 1997-07-01, before: solas-2009}
applies: {types: [ro-ro passenger ship]}
paragraphs: ["1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "2.1", "2.2", "2.3", "2.4"]

example_data:
  ship: {keel: 1997-07-01}
  stair: {lowest_point: 2.5, vehicle_ramp: no}
  first: {given: {keel: 1997-07-01}, expect: applies}
  older: {given: {keel: 1997-06-30}, expect: not-applicable}
  existing: {given: {keel: 1997-06-30, ro_ro_accesses: [like: stair]}, expect: review}
  new: {given: {keel: 1997-07-01}, expect: not-applicable}

requirements:
  - id: ro-ro-accesses
    title: Accesses from the ro-ro deck to spaces below
    paragraph: "1.1"
    summary: Each access to a space below the bulkhead deck starts at least 2.5 m above that deck,
      except vehicle ramps.
    for_each: access in ro_ro_accesses
    where: not access.vehicle_ramp
    check: access.lowest_point >= 2.5 m
    departure: Under regulation 20-2.1.3 the Administration may allow a lower access that is
      essential for the working of the ship. It is watertight, with an alarm and an indicator on the
      bridge.
    examples:
      - {given: {like: ship, ro_ro_accesses: [like: stair]}, expect: pass}
      - {given: {like: ship, ro_ro_accesses: [{like: stair, lowest_point: 2.49}]}, expect: fail}
      - like: older
  - id: vehicle-ramp-closures
    title: Closures of vehicle ramps
    paragraph: "1.2"
    for_each: access in ro_ro_accesses
    where: access.vehicle_ramp
    inspect: The opening of each ramp to a space below the bulkhead deck closes weathertight, with an
      alarm and an indicator on the bridge.
    examples: [like: first, like: older]
  - id: low-ro-ro-accesses
    title: Low accesses from the ro-ro deck
    paragraph: "1.3"
    for_each: access in ro_ro_accesses
    where: not access.vehicle_ramp and access.lowest_point < 2.5 m
    inspect: Each access under 2.5 m is essential for the working of the ship and is watertight,
      with an alarm and an indicator on the bridge. The Administration has permitted it.
    examples:
      - {given: {like: ship, ro_ro_accesses: [{like: stair, lowest_point: 2.49}]}, expect: review}
      - {given: {like: ship, ro_ro_accesses: [like: stair]}, expect: not-applicable}
      - like: older
  - id: ro-ro-accesses-closed
    title: Accesses from the ro-ro deck closed at sea
    paragraph: "1.4"
    also: ["1.5", "1.6"]
    inspect: The ramps and low accesses from the ro-ro deck to spaces below are closed from berth to
      berth. Their closing and opening is supervised and reported. The time of the last closing is
      entered in the log-book before departure.
    examples: [like: first, like: older]

  - id: [ro-ro-accesses, vehicle-ramp-closures]
    paragraph: "2.1"
    also: ["2.4"]
    constructed: {before: solas-2009}
    applies: {when: laid < 1997-07-01}
    due: compliance_date_of_1997
    for_each: access in ro_ro_accesses
    inspect: Each access or ramp from the ro-ro deck to a space below closes weathertight, and the
      bridge has an indicator that shows whether it is open or closed. No height is required.
    examples:
      - like: existing
      - {like: existing, as_of: 1997-07-01, expect: not-due}
      - like: new
  - id: ro-ro-accesses-closed
    title: Accesses from the ro-ro deck closed at sea
    paragraph: "2.2"
    also: ["2.3"]
    constructed: {before: solas-2009}
    applies: {when: laid < 1997-07-01}
    inspect: All accesses from the ro-ro deck to spaces below are closed from berth to berth.
    departure: The Administration may allow some to be opened at sea, only long enough for passage
      or for essential work.
    examples: [like: existing, like: new]
