regulation: II-1/17-1
title: Integrity of the hull and superstructure of ro-ro passenger ships
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [ro-ro passenger ship]}
paragraphs: ["1.1", "1.2", "1.3", "2", "3"]

requirements:
  - id: ro-ro-accesses
    title: Accesses from the ro-ro deck to spaces below
    paragraph: "1.1"
    summary: Each access to a space below the bulkhead deck starts at least 2.5 m above that deck,
      except vehicle ramps.
    note: As in the explanatory notes, only those accesses are counted that lead directly from a
      ro-ro space.
    for_each: access in ro_ro_accesses
    where: not access.vehicle_ramp
    check: access.lowest_point >= 2.5 m
    departure: Regulation 17-1.1.3 allows the Administration to accept a lower access that is
      essential for the working of the ship, if it is watertight and has an alarm and an indicator
      on the bridge.
    examples:
      - given: {ro_ro_accesses:
                [{lowest_point: 2.5, vehicle_ramp: no}, {lowest_point: 0, vehicle_ramp: yes}]}
        expect: pass
      - {given: {ro_ro_accesses: [{lowest_point: 2.49, vehicle_ramp: no}]}, expect: fail}
      - given: {type: ro-ro cargo ship, ro_ro_accesses: [{lowest_point: 0}]}
        expect: not-applicable
  - id: vehicle-ramp-closures
    title: Closures of vehicle ramps
    paragraph: "1.2"
    for_each: access in ro_ro_accesses
    where: access.vehicle_ramp
    inspect: The opening of each ramp to a space below the bulkhead deck closes weathertight, with
      an alarm and an indicator on the bridge.
    examples:
      - {given: {ro_ro_accesses: [{vehicle_ramp: yes}]}, expect: review}
      - {given: {ro_ro_accesses: [{vehicle_ramp: no}]}, expect: not-applicable}
      - {given: {ro_ro_accesses: [{lowest_point: 3}]}, expect: unknown}
  - id: low-ro-ro-accesses
    title: Low accesses from the ro-ro deck
    paragraph: "1.3"
    for_each: access in ro_ro_accesses
    where: not access.vehicle_ramp and access.lowest_point < 2.5 m
    inspect: Each access under 2.5 m is essential for the working of the ship and is watertight,
      with an alarm and an indicator on the bridge. The Administration has permitted it.
    examples:
      - {given: {ro_ro_accesses: [{lowest_point: 2.49, vehicle_ramp: no}]}, expect: review}
      - {given: {ro_ro_accesses: [{lowest_point: 2.5}]}, expect: not-applicable}
  - id: shell-door-indicators
    paragraph: "2"
    inspect: The bridge has an indicator for each door that could flood a vehicle space. The system is
      fail-safe and has its own power supply. A light shows a door that is not closed and locked. An
      alarm sounds if a door becomes unsecured, or if the ship leaves harbour with one open (a
      harbour/sea voyage switch).
  - id: shell-door-leak-detection
    title: Leak detection at shell doors
    paragraph: "3"
    inspect: Both cameras and water detectors are fitted. They show on the bridge and at the engine
      control station any leakage through a bow, stern or side door that could flood a vehicle space.
