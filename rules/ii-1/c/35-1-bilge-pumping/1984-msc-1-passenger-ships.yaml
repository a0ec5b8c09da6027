regulation: II-1/21
title: Bilge pumping arrangements of passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: 2009-01-01}
applies: {types: [passenger ship]}
paragraphs: ["2.1", "2.2", "2.3", "2.4", "2.5", "2.6", "2.7.1", "2.7.2", "2.7.3", "2.8", "2.9",
             "2.10", "2.11", "2.12"]

define:
  D: bilge_main_depth
  d: (25 + 1.68 * sqrt((Lw in m) * ((B + D) in m))) mm

example_data:
  d_of_109: {L: 100, B: 18, depth: 7, drained_cargo_spaces: []}
  ship: {keel: 1984-09-01, L: 100, B: 20, depth: 5, drained_cargo_spaces: []}
  late: {like: ship, keel: 2008-12-31}
  first: {given: {like: ship}, expect: review}
  last: {given: {like: late}, expect: review}
  older: {given: {keel: 1984-08-31}, expect: not-applicable}
  newer: {given: {keel: 2009-01-01}, expect: not-applicable}
  own: {independent: yes}
  driven: {independent: no}

definitions:
  # The UK's SI 1990/892 shows that the amendment of 1992 changed only D in the formula.
  - name: bilge_main_depth
    title: depth D for the bilge main
    paragraph: "2.9"
    constructed: any
    summary: D is the moulded depth to the bulkhead deck.
    value: depth
    examples: [{given: {depth: 8}, expect: 8 m}]

requirements:
  - id: bilge-branch-pipes
    title: Bilge suctions and branch pipes
    paragraph: "2.1"
    also: ["2.5", "2.8"]
    inspect: Each required pump can draw from every space after damage, with the ship upright or
      listed. Wing suctions are normally fitted, and the water can reach them. The suction piping is
      independent of other piping.
    departure: The Administration may allow a compartment to have no drainage, if calculations under
      regulation 8 show that the ship's survival is not impaired.
    examples: [like: first, like: last, like: older, like: newer]
  - id: bilge-pump-count
    title: Number of bilge pumps
    paragraph: "2.2"
    summary: A passenger ship has three power pumps on the bilge main, or four if its criterion of
      service numeral is 30 or more. The main engine may drive one.
    define:
      power_pumps: count(yes for pump in bilge_pumps)
      independent_pumps: count(pump.independent for pump in bilge_pumps)
      number_of_power_pumps: power_pumps
      number_of_independent_pumps: independent_pumps
      least_pumps: if Cs >= 30 then 4 else 3
      least_independent: least_pumps - 1
    check: >
      number_of_power_pumps >= least_pumps and number_of_independent_pumps >= least_independent
    examples:
      - given: {like: ship, criterion_of_service: 29.9, bilge_pumps: [like: own, like: own, like: driven]}
        expect: pass
        values: {least_pumps: 3, least_independent: 2}
      - given: {like: late, criterion_of_service: 30, bilge_pumps: [like: own, like: own, like: own]}
        expect: fail
        values: {least_pumps: 4}
      - {given: {like: ship, bilge_pumps: [like: own, like: own, like: own]}, expect: unknown}
      - like: older
      - like: newer
  - id: bilge-pump-separation
    title: Location of bilge pumps
    paragraph: "2.3"
    inspect: Where practicable, the pumps are in separate compartments that one damage will not
      flood together. They are spread over the machinery compartments.
    examples: [like: first, like: last, like: older, like: newer]
  - id: bilge-pump-after-flooding
    title: Bilge pump available after flooding
    paragraph: "2.4"
    applies: {when: Lw >= 91.5 m or Cs >= 30}
    inspect: One power pump is available in every flooding that the ship must withstand. Either it is
      submersible and is powered from above the bulkhead deck, or the pumps and their sources of power
      are spread along the ship.
    examples:
      - {given: {like: ship, L: 91.5, criterion_of_service: 29.9}, expect: review}
      - {given: {like: ship, L: 91.49, criterion_of_service: 29.9}, expect: not-applicable}
      - {given: {like: late, L: 91.49, criterion_of_service: 30}, expect: review}
      - like: older
      - like: newer
  - id: bilge-pump-capacity
    paragraph: "2.6"
    summary: Each power bilge pump moves water at 2 m/s or more through a main of the required
      diameter.
    for_each: pump in bilge_pumps
    define:
      least_capacity: 2 m/s * 3.141592654 / 4 * d * d
    check: pump.capacity >= least_capacity
    examples:
      - {given: {like: ship, bilge_pumps: [{capacity: 67.185472}]}, expect: pass}
      - {given: {like: late, bilge_pumps: [{capacity: 90}, {capacity: 67.1}]}, expect: fail}
      - like: older
      - like: newer
  - id: direct-bilge-suctions
    paragraph: "2.6"
    inspect: Each independent bilge pump in a machinery space has a direct suction from that space.
      Two such suctions are enough for one space, and then there is one on each side.
    check: >
      all(space.direct_suctions >= min(space.independent_pumps, 2)
          and (space.direct_suctions < 2 or space.on_each_side)
          for space in machinery_space_suctions)
    check_suffices: any(yes for space in machinery_space_suctions)
    examples:
      - like: first
      - like: last
      - like: older
      - like: newer
      - given: {like: ship, machinery_space_suctions: [{independent_pumps: 3, direct_suctions: 2, on_each_side: yes}]}
        expect: pass
      - given: {like: ship, machinery_space_suctions: [{independent_pumps: 1, direct_suctions: 1, on_each_side: no}]}
        expect: pass
      - given: {like: ship, machinery_space_suctions: [{independent_pumps: 2, direct_suctions: 1, on_each_side: no}]}
        expect: fail
      - given: {like: ship, machinery_space_suctions: [{independent_pumps: 2, direct_suctions: 2, on_each_side: no}]}
        expect: fail
      - {given: {like: ship, machinery_space_suctions: []}, expect: review}
  - id: direct-bilge-suction-diameter
    paragraph: "2.6"
    summary: A direct suction in a machinery space has at least the diameter required of the bilge
      main.
    applies: {when: direct_bilge_suction_diameter is not none}
    check: direct_bilge_suction_diameter >= d
    departure: The Administration may accept the nearest standard size, even if it is under d.
    departure_if: direct_bilge_suction_diameter >= 80% * d
    examples:
      - {given: {like: d_of_109, direct_bilge_suction_diameter: 87.2}, ruling: yes, expect: exempt}
      - {given: {like: d_of_109, direct_bilge_suction_diameter: 87.1}, ruling: yes, expect: fail}
      - {given: {like: ship, direct_bilge_suction_diameter: 109}, expect: pass}
      - {given: {like: late, direct_bilge_suction_diameter: 108.9}, expect: fail}
      - like: older
      - like: newer
  - id: emergency-bilge-suction
    paragraph: "2.7.1"
    also: ["2.7.2", "2.7.3"]
    inspect: A suction with a non-return valve leads from the drainage level of the machinery space to
      the main circulating pump. If that pump is not suitable, it leads to the largest independent
      pump, which has more capacity than a bilge pump. The spindles of its valve and of the sea inlet
      extend well above the platform.
    examples: [like: first, like: last, like: older, like: newer]
  - id: emergency-bilge-suction-diameter
    paragraph: "2.7.1"
    also: ["2.7.2"]
    summary: The emergency suction is at least as wide as its pump's inlet. On the circulating pump of
      a steamship, two thirds of that is enough.
    define:
      least_diameter: >
        (if emergency_bilge_pump is "steamship circulating pump" then 2 / 3 else 1)
        * emergency_bilge_pump_inlet
    check: emergency_bilge_suction_diameter >= least_diameter
    examples:
      - given: {like: ship, emergency_bilge_pump: independent pump, emergency_bilge_pump_inlet: 300,
                emergency_bilge_suction_diameter: 299}
        expect: fail
        values: {least_diameter: 300 mm}
      - given: {like: late, emergency_bilge_pump: steamship circulating pump,
                emergency_bilge_pump_inlet: 300, emergency_bilge_suction_diameter: 200}
        expect: pass
        values: {least_diameter: 200 mm}
      - like: older
      - like: newer
  - id: bilge-main-diameter
    paragraph: "2.9"
    summary: The internal diameter of the bilge main is at least d, which depends on the length,
      breadth and depth of the ship.
    check: bilge_main_diameter >= d
    departure: The Administration may accept the nearest standard size, even if it is under d.
    # The share is not law. The nearest standard size is never that much smaller than d.
    departure_if: bilge_main_diameter >= 80% * d
    examples:
      - {given: {like: d_of_109, bilge_main_diameter: 87.2}, ruling: yes, expect: exempt}
      - {given: {like: d_of_109, bilge_main_diameter: 87.1}, ruling: yes, expect: fail}
      - {given: {like: ship, bilge_main_diameter: 109}, expect: pass, values: {d: 109 mm}}
      - {given: {like: late, bilge_main_diameter: 108.9}, expect: fail}
      - given: {keel: 1992-02-01, L: 100, B: 20, depth: 5, bilge_main_diameter: 108.9999}
        expect: fail
        why: drained cargo spaces could only raise d
      - like: older
      - like: newer
  - id: bilge-non-return-valves
    title: Non-return valves in bilge pipes
    paragraph: "2.10"
    summary: A suction pipe that runs within B/5 of the side, or in a duct keel, has a non-return
      valve in the compartment that it drains.
    for_each: pipe in bilge_suction_pipes
    where: pipe.distance_from_side < B / 5 or pipe.in_duct_keel
    check: pipe.non_return_valve
    examples:
      - given: {like: ship, bilge_suction_pipes: [{distance_from_side: 3.99, non_return_valve: yes}]}
        expect: pass
      - given: {like: late, bilge_suction_pipes: [{in_duct_keel: yes, non_return_valve: no}]}
        expect: fail
      - given: {like: ship, bilge_suction_pipes: [{distance_from_side: 4, in_duct_keel: no}]}
        expect: not-applicable
      - like: older
      - like: newer
  - id: bilge-valve-control
    title: Control of bilge valves after damage
    paragraph: "2.11"
    also: ["2.12"]
    inspect: After flooding, or after damage within B/5 of the side, a pump can still draw from any
      compartment. The valves needed for this, or those of a separate emergency system, are operated
      from above the bulkhead deck. Their controls are marked, and show whether they are open or
      closed.
    check: >
      bilge_valves_operable_from_above
      and (essential_bilge_parts_distance_from_side is none
           or essential_bilge_parts_distance_from_side >= B / 5)
    examples:
      - like: first
      - like: last
      - like: older
      - like: newer
      - given: {like: ship, bilge_valves_operable_from_above: yes, essential_bilge_parts_distance_from_side: 4}
        expect: review
      - {given: {like: ship, essential_bilge_parts_distance_from_side: none}, expect: review}
      - {given: {like: ship, essential_bilge_parts_distance_from_side: 3.99}, expect: fail}
      - {given: {like: ship, bilge_valves_operable_from_above: no}, expect: fail}

notes:
  - id: numeral-of-the-special-standard
    requirements: [bilge-pump-count, bilge-pump-after-flooding]
    when: laid < 2009-01-01 and special_subdivision_standard and special_standard_with_cargo and Cs < 30
    text: The criterion of service numeral is that of the special standard (regulation 6.5.2.1). The
      numeral of regulation 6.3 can be higher. Ask the Administration which one it used for the pumps.
