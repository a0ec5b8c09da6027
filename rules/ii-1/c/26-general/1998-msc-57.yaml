regulation: II-1/26
title: General
instrument: MSC.57(67)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1998-07-01}
paragraphs: ["9", "10", "11"]

requirements:
  - id: expansion-joints-and-manuals
    title: Non-metallic expansion joints and machinery instructions
    paragraph: "9"
    also: ["10"]
    constructed: {keel: 1984-09-01}
    inspect: Where a pipe passes through the side below the deepest load waterline, its non-metallic
      expansion joints below that line are examined at surveys, and renewed when necessary or as the
      manufacturer recommends. The crew who use the manuals and drawings of essential machinery
      understand the language in which they are written.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: oil-tank-vent-pipes
    title: Vent pipes of fuel oil and lubricating oil tanks
    paragraph: "11"
    inspect: If the vent pipe of a fuel oil service tank, a settling tank or a lubricating oil tank
      breaks, seawater splashes and rainwater cannot directly enter the tank.
    examples:
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
  - id: fuel-oil-service-tanks
    title: Fuel oil service tanks
    paragraph: "11"
    summary: Each type of fuel needs two service tanks, and each tank must last 8 hours.
    for_each: fuel in fuel_oil_systems
    check: fuel.service_tanks >= 2 and fuel.tank_endurance >= 8 h
    departure: The regulation allows equivalent arrangements, if the Administration accepts them.
    examples:
      - {given: {fuel_oil_systems: [{service_tanks: 2, tank_endurance: 8 h}]}, expect: pass}
      - {given: {fuel_oil_systems: [{service_tanks: 1, tank_endurance: 24 h}]}, expect: fail}
      - {given: {fuel_oil_systems: [{service_tanks: 2, tank_endurance: 7.95 h}]}, expect: fail}
      - {given: {}, expect: unknown}
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}

notes:
  - id: expansion-joints-on-older-ships
    requirements: [expansion-joints-and-manuals]
    when: laid < 1998-07-01
    text: Only paragraph 11 is limited to ships built from 1 July 1998, so Keelrule applies
      paragraphs 9 and 10 to earlier ships too.
