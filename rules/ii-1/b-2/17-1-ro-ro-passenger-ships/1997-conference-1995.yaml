regulation: II-1/20-2
title: Watertight integrity from the ro-ro deck to the spaces below
instrument: 1995 Conference
source: The official Dutch text of about 2006
basis: secondary
constructed: {keel: 1997-07-01, before: solas-2009}
applies: {types: [ro-ro passenger ship]}

requirements:
  - id: ro-ro-accesses
    title: Accesses below the ro-ro deck
    paragraph: "1.1"
    summary: Each access to a space below the bulkhead deck starts at least 2.5 m above that deck,
      vehicle ramps aside.
    for_each: access in ro_ro_accesses
    where: not access.vehicle_ramp
    check: access.lowest_point >= 2.5 m
    departure: Regulation 20-2.1.3 lets the Administration allow a lower access that her work needs,
      if it is watertight and has an alarm and an indicator on the bridge.
    examples:
      - given: {keel: 1997-07-01, ro_ro_accesses: [{lowest_point: 2.5, vehicle_ramp: no}]}
        expect: pass
      - given: {keel: 2008-12-31, ro_ro_accesses: [{lowest_point: 2.49, vehicle_ramp: no}]}
        expect: fail
      - {given: {keel: 1997-06-30}, expect: not-applicable}
  - id: vehicle-ramp-closures
    paragraph: "1.2"
    for_each: access in ro_ro_accesses
    where: access.vehicle_ramp
    inspect: The opening of each ramp to a space below the bulkhead deck closes at least
      weathertight, with an alarm and an indicator on the bridge.
    note: Our Dutch source says watertight; we believe that the English says weathertight.
    examples:
      - {given: {keel: 1997-07-01, ro_ro_accesses: [{vehicle_ramp: yes}]}, expect: review}
      - {given: {keel: 1997-06-30}, expect: not-applicable}
  - id: low-ro-ro-accesses
    title: Low accesses from the ro-ro deck
    paragraph: "1.3"
    for_each: access in ro_ro_accesses
    where: not access.vehicle_ramp and access.lowest_point < 2.5 m
    inspect: Each access under 2.5 m is essential to her work and is watertight, with an alarm and
      an indicator on the bridge. The Administration's permission names it.
    examples:
      - given: {keel: 1997-07-01, ro_ro_accesses: [{lowest_point: 2.49, vehicle_ramp: no}]}
        expect: review
      - {given: {keel: 1999, ro_ro_accesses: [{lowest_point: 2.5}]}, expect: not-applicable}
      - {given: {keel: 1997-06-30}, expect: not-applicable}
  - id: [ro-ro-accesses, vehicle-ramp-closures]
    paragraph: "2.1"
    constructed: {before: solas-2009}
    applies: {when: laid < 1997-07-01}
    for_each: access in ro_ro_accesses
    inspect: Each access or ramp from the ro-ro deck to a space below closes at least weathertight,
      and the bridge is shown whether it is open or shut. No height is set.
    note: This was due by her first periodical survey after 1 July 1997. Our Dutch source says
      watertight; we believe that the English says weathertight.
    examples:
      - {given: {keel: 1997-06-30, ro_ro_accesses: [{lowest_point: 0.3}]}, expect: review}
      - {given: {keel: 1997-07-01}, expect: not-applicable}
