regulation: II-1/35-1
title: Bilge pumping arrangements of passenger ships
instrument: MSC.194(80) annex 2
source: MSC.194(80), annex 2
basis: text
constructed: {keel: 2009-01-01}
applies: {types: [passenger ship]}
paragraphs: ["3.1", "3.2", "3.3", "3.4", "3.5", "3.6", "3.7.1", "3.7.2", "3.7.3", "3.8", "3.9",
             "3.10", "3.11", "3.12"]

define:
  M: machinery_volume
  P: accommodation_volume_below_deck
  V: volume_below_deck
  KN: (0.056 * (L in m) * passengers) m3
  P1: min(KN, max(P + passenger_volume_above_deck, 2 / 3 * KN))
  bilge_pump_numeral: if P1 > P then 72 * (M + 2 * P1) / (V + P1 - P) else 72 * (M + 2 * P) / V
  needs_surviving_pump: L >= 91.5 m or bilge_pump_numeral >= 30
  # A drained space can only add to D. So a main that is too small fails even if none is listed.
  lh: max(sum(space.length * space.height for space in drained_cargo_spaces), 0 m2)
  # Spaces that together run past L take D to the next deck, and no further.
  D: depth + lh / max(L, sum(space.length for space in drained_cargo_spaces))
  d: (25 + 1.68 * sqrt((L in m) * ((B + D) in m))) mm

requirements:
  - id: bilge-main-diameter
    paragraph: "3.9"
    summary: The internal diameter of the bilge main is at least d, which depends on the length,
      breadth and depth of the ship.
    check: bilge_main_diameter >= d
    departure: The Administration may accept the nearest standard size, even if it is under d.
    # The share is not law. The nearest standard size is never that much smaller than d.
    departure_if: bilge_main_diameter >= 80% * d
    note: Where drained cargo spaces differ in height, lh is the sum of the length times the height
      of each space.
    examples:
      - {given: {like: d_of_109, bilge_main_diameter: 87.2}, ruling: yes, expect: exempt}
      - {given: {like: d_of_109, bilge_main_diameter: 87.1}, ruling: yes, expect: fail}
      - given: {L: 100, B: 20, depth: 5, drained_cargo_spaces: [], bilge_main_diameter: 109}
        expect: pass
        values: {d: 109 mm}
      - given: {L: 100, B: 20, depth: 5, drained_cargo_spaces: [], bilge_main_diameter: 108.9}
        expect: fail
      - given: {L: 100, B: 20, depth: 5, bilge_main_diameter: 108.9999}
        expect: fail
        why: drained spaces could only raise d
      - given: {L: 100, B: 20, depth: 5, bilge_main_diameter: 200}
        expect: unknown
        why: nothing limits the height of a space that is not listed
      - given:
          {L: 100, B: 20, depth: 11, bilge_main_diameter: 125.8,
           drained_cargo_spaces: [{length: 104, height: 5}]}
        expect: pass
        values: {D: 16 m, d: 125.8 mm}
        why: a space of the ship's full length takes D to the next deck, and no further
      - given:
          {L: 100, B: 20, depth: 11, bilge_main_diameter: 125.8,
           drained_cargo_spaces: [{length: 64, height: 5}, {length: 40, height: 5}]}
        expect: pass
        values: {D: 16 m}
        why: nor do two spaces that fill the ship's length between them
      - given:
          {L: 100, B: 20, depth: 13, bilge_main_diameter: 125,
           drained_cargo_spaces: [{length: 40, height: 5}, {length: 25, height: 4}]}
        expect: fail
        values: {D: 16 m}
      - {given: {type: container ship}, expect: not-applicable}
      - {given: {keel: 2009-01-01}, expect: applies}
      - {given: {keel: 2008-12-31}, expect: not-applicable}
  - id: bilge-branch-pipes
    title: Bilge suctions and branch pipes
    paragraph: "3.9"
    also: ["3.1", "3.5", "3.8"]
    inspect: Each required pump can draw from every space after damage, with the ship upright or
      listed. There are normally wing suctions that the water can reach. The suction piping serves
      nothing else, and its branches have the diameter that the Administration requires.
    departure: The Administration may accept a compartment without drainage, if calculations under
      regulations 7 and 8 show that survival capability is not impaired.
    examples:
      - like: first
      - like: older

  - id: bilge-pump-count
    title: Number of bilge pumps
    paragraph: "3.2"
    summary: A passenger ship has three power pumps on the bilge main, or four if the bilge pump
      numeral is 30 or more. The main engine may drive one.
    define:
      power_pumps: count(yes for pump in bilge_pumps)
      independent_pumps: count(pump.independent for pump in bilge_pumps)
      number_of_power_pumps: power_pumps
      number_of_independent_pumps: independent_pumps
      least_pumps: if bilge_pump_numeral >= 30 then 4 else 3
      least_independent: least_pumps - 1
    check: >
      number_of_power_pumps >= least_pumps and number_of_independent_pumps >= least_independent
    examples:
      - like: first
      - like: older
      - given:
          {L: 100, passengers: 500, machinery_volume: 2000, accommodation_volume_below_deck: 3000,
           volume_below_deck: 19201,
           bilge_pumps: [{independent: yes}, {independent: yes}, {independent: no}]}
        expect: pass
        values: {KN: 2800 m3, bilge_pump_numeral: 29.9984, least_pumps: 3}
      - given:
          {L: 100, passengers: 500, machinery_volume: 2000, accommodation_volume_below_deck: 3000,
           volume_below_deck: 19200,
           bilge_pumps: [{independent: yes}, {independent: yes}, {independent: yes}]}
        expect: fail
        values: {bilge_pump_numeral: 30, least_pumps: 4}
      - given:
          {L: 100, passengers: 500, machinery_volume: 2400, accommodation_volume_below_deck: 1000,
           passenger_volume_above_deck: 5000, volume_below_deck: 17400,
           bilge_pumps: [{independent: yes}, {independent: yes}, {independent: no}, {independent: no}]}
        expect: fail
        values: {P1: 2800 m3, bilge_pump_numeral: 30}
        why: the main engine may drive only one of the four
      - given:
          {L: 100, passengers: 500, accommodation_volume_below_deck: 1000,
           passenger_volume_above_deck: 1000}
        expect: unknown
        values: {P1: 2000 m3}
      - given:
          {L: 100, passengers: 750, accommodation_volume_below_deck: 1000,
           passenger_volume_above_deck: 1000}
        expect: unknown
        values: {P1: 2800 m3}
        why: two thirds of KN, which is 4,200
      - given:
          bilge_pumps: [{independent: yes}, {independent: yes}, {independent: yes}, {independent: no}]
        expect: pass
        why: four are enough whatever the numeral
      - {given: {bilge_pumps: [{independent: yes}, {independent: yes}]}, expect: fail}
  - id: bilge-pump-capacity
    paragraph: "3.6"
    summary: Each power bilge pump moves water at 2 m/s or more through a main of the required
      diameter.
    for_each: pump in bilge_pumps
    define:
      least_capacity: 2 m/s * 3.141592654 / 4 * d * d
    check: pump.capacity >= least_capacity
    examples:
      - like: first
      - like: older
      - given: {L: 100, B: 20, depth: 5, drained_cargo_spaces: [], bilge_pumps: [{capacity: 67.185472}]}
        expect: pass
      - given:
          {L: 100, B: 20, depth: 5, drained_cargo_spaces: [],
           bilge_pumps: [{capacity: 90}, {capacity: 67.1}]}
        expect: fail
      - {given: {L: 100, B: 20, depth: 5, bilge_pumps: [{capacity: 200}]}, expect: unknown}
  - id: bilge-pump-separation
    title: Location of bilge pumps
    paragraph: "3.3"
    inspect: Where practicable, the pumps are in separate compartments that one damage will not flood
      together. They are spread over the machinery compartments.
    examples:
      - like: first
      - like: older
  - id: bilge-pump-after-flooding
    title: Bilge pump available after flooding
    paragraph: "3.4"
    applies: {when: needs_surviving_pump}
    inspect: One power pump is available in every flooding that the ship must withstand. Either it is
      submersible and is powered from above the bulkhead deck, or the pumps and their sources of power
      are spread along the ship.
    examples:
      - {given: {L: 91.5, passengers: 100, machinery_volume: 500, accommodation_volume_below_deck: 1000, volume_below_deck: 6001, keel: 2009-01-01}, expect: applies}
      - {given: {L: 91.5, passengers: 100, machinery_volume: 500, accommodation_volume_below_deck: 1000, volume_below_deck: 6001, keel: 2008-12-31}, expect: not-applicable}
      - given:
          {L: 91.5, passengers: 100, machinery_volume: 500, accommodation_volume_below_deck: 1000,
           volume_below_deck: 6001}
        expect: review
      - given:
          {L: 91.49, passengers: 100, machinery_volume: 500, accommodation_volume_below_deck: 1000,
           volume_below_deck: 6001}
        expect: not-applicable
      - given:
          {L: 91.49, passengers: 100, machinery_volume: 500, accommodation_volume_below_deck: 1000,
           volume_below_deck: 6000}
        expect: review
  - id: bilge-pump-after-flooding
    title: Bilge pump available after flooding
    paragraph: "3.4"
    instrument: MSC.421(98)
    basis: unconfirmed
    constructed: {contract: 2020-01-01, keel: 2020-07-01, delivery: 2024-01-01}
    applies: {when: needs_surviving_pump}
    inspect: One power pump is available in every flooding that the ship must withstand, including
      the minor damages of regulation 8. Either it is submersible and is powered from above the
      bulkhead deck, or the pumps and their sources of power are spread along the ship.
    examples:
      - {given: {L: 100, contract: 2020-01-01, keel: 2020-02-01, delivery: 2022}, expect: applies}
      - {given: {L: 100, contract: 2019-12-31, keel: 2021, delivery: 2023-12-31}, expect: not-applicable}
      - {given: {L: 100, contract: none, keel: 2020-07-01, delivery: 2022}, expect: applies}
      - {given: {L: 100, contract: none, keel: 2020-06-30, delivery: 2022}, expect: not-applicable}
      - {given: {L: 100, contract: 2018, keel: 2019, delivery: 2024-01-01}, expect: applies}
      - {given: {L: 200, contract: 2020-01-01}, expect: review}
      - {given: {L: 200, contract: 2019-12-31, delivery: 2022}, expect: not-applicable}

  - id: direct-bilge-suctions
    paragraph: "3.6"
    inspect: Each independent bilge pump in a machinery space has a direct suction from that space.
      Two such suctions are enough for one space, and then there is one on each side.
    check: >
      all(space.direct_suctions >= min(space.independent_pumps, 2)
          and (space.direct_suctions < 2 or space.on_each_side)
          for space in machinery_space_suctions)
    check_suffices: any(yes for space in machinery_space_suctions)
    examples:
      - like: first
      - like: older
      - given: {machinery_space_suctions: [{independent_pumps: 3, direct_suctions: 2, on_each_side: yes}]}
        expect: pass
      - given: {machinery_space_suctions: [{independent_pumps: 1, direct_suctions: 1, on_each_side: no}]}
        expect: pass
      - given: {machinery_space_suctions: [{independent_pumps: 2, direct_suctions: 1, on_each_side: no}]}
        expect: fail
      - given: {machinery_space_suctions: [{independent_pumps: 2, direct_suctions: 2, on_each_side: no}]}
        expect: fail
      - {given: {machinery_space_suctions: []}, expect: review}
  - id: direct-bilge-suction-diameter
    paragraph: "3.6"
    summary: A direct suction in a machinery space has at least the diameter required of the bilge
      main.
    applies: {when: direct_bilge_suction_diameter is not none}
    check: direct_bilge_suction_diameter >= d
    departure: The Administration may accept the nearest standard size, even if it is under d.
    departure_if: direct_bilge_suction_diameter >= 80% * d
    examples:
      - {given: {like: d_of_109, direct_bilge_suction_diameter: 87.2}, ruling: yes, expect: exempt}
      - {given: {like: d_of_109, direct_bilge_suction_diameter: 87.1}, ruling: yes, expect: fail}
      - {given: {L: 100, B: 20, depth: 5, drained_cargo_spaces: [], direct_bilge_suction_diameter: 109, keel: 2009-01-01}, expect: applies}
      - {given: {L: 100, B: 20, depth: 5, drained_cargo_spaces: [], direct_bilge_suction_diameter: 109, keel: 2008-12-31}, expect: not-applicable}
      - given: {L: 100, B: 20, depth: 5, drained_cargo_spaces: [], direct_bilge_suction_diameter: 109}
        expect: pass
      - {given: {L: 100, B: 20, depth: 5, direct_bilge_suction_diameter: 108.9}, expect: fail}
      - {given: {direct_bilge_suction_diameter: none}, expect: not-applicable}
  - id: emergency-bilge-suction
    paragraph: "3.7.1"
    also: ["3.7.2", "3.7.3"]
    inspect: A suction with a non-return valve leads from the drainage level of the machinery space to
      the main circulating pump. If that pump is not suitable, it leads to the largest independent
      pump, which has more capacity than a bilge pump. The spindles of its valve and of the sea inlet
      extend well above the platform.
    examples:
      - like: first
      - like: older
  - id: emergency-bilge-suction-diameter
    paragraph: "3.7.1"
    also: ["3.7.2"]
    summary: The emergency suction is as wide as its pump's inlet. On a steamship's circulating
      pump, two thirds of that is enough.
    note: The regulation requires the same diameter as the inlet. Keelrule also accepts a larger
      suction.
    define:
      least_diameter: >
        (if emergency_bilge_pump is "steamship circulating pump" then 2 / 3 else 1)
        * emergency_bilge_pump_inlet
    check: emergency_bilge_suction_diameter >= least_diameter
    examples:
      - like: first
      - like: older
      - {given: {emergency_bilge_pump_inlet: 300, emergency_bilge_suction_diameter: 300}, expect: pass}
      - given:
          {emergency_bilge_pump: independent pump, emergency_bilge_pump_inlet: 300,
           emergency_bilge_suction_diameter: 299}
        expect: fail
      - given:
          {emergency_bilge_pump: steamship circulating pump, emergency_bilge_pump_inlet: 300,
           emergency_bilge_suction_diameter: 200}
        expect: pass
        values: {least_diameter: 200 mm}

  - id: bilge-non-return-valves
    title: Non-return valves in bilge pipes
    paragraph: "3.10"
    summary: A suction pipe that runs within B/5 of the side, or in a duct keel, has a non-return
      valve in the compartment that it drains.
    for_each: pipe in bilge_suction_pipes
    where: pipe.distance_from_side < B / 5 or pipe.in_duct_keel
    check: pipe.non_return_valve
    examples:
      - like: first
      - like: older
      - {given: {B: 20, bilge_suction_pipes: [{distance_from_side: 3.99, non_return_valve: yes}]}, expect: pass}
      - {given: {B: 20, bilge_suction_pipes: [{distance_from_side: 3.99, non_return_valve: no}]}, expect: fail}
      - {given: {bilge_suction_pipes: [{in_duct_keel: yes, non_return_valve: no}]}, expect: fail}
      - given: {B: 20, bilge_suction_pipes: [{distance_from_side: 4, in_duct_keel: no}]}
        expect: not-applicable
  - id: bilge-valve-control
    title: Control of bilge valves after damage
    paragraph: "3.11"
    also: ["3.12"]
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
      - like: older
      - given: {B: 20, bilge_valves_operable_from_above: yes, essential_bilge_parts_distance_from_side: 4}
        expect: review
      - {given: {B: 20, essential_bilge_parts_distance_from_side: none}, expect: review}
      - {given: {B: 20, essential_bilge_parts_distance_from_side: 3.99}, expect: fail}
      - {given: {B: 20, bilge_valves_operable_from_above: no}, expect: fail}

notes:
  - id: drained-spaces-not-listed
    sets_aside: [drained_cargo_spaces]
    when: >
      type is "passenger ship" and deck_cargo_drainage is one of ["internal", "mixed"]
      and not any(yes for space in drained_cargo_spaces)
    text: The cargo spaces on deck drain internally, but none is listed (`drained_cargo_spaces`).
      List them, because they increase the required diameter of the bilge main.
  - id: drained-spaces-denied
    sets_aside: [deck_cargo_drainage]
    when: >
      deck_cargo_drainage is not one of ["internal", "mixed"]
      and any(yes for space in drained_cargo_spaces)
    text: The ship file lists internally drained cargo spaces (`drained_cargo_spaces`), but also
      says that none drains internally. Correct one of them.

equivalent_mutants:
  "bilge_pump_numeral: P1 > P with >=": Both formulas give the same numeral when P1 equals P.

example_data:
  d_of_109: {L: 100, B: 18, depth: 7, drained_cargo_spaces: []}
  first: {given: {keel: 2009-01-01}, expect: applies}
  older: {given: {keel: 2008-12-31}, expect: not-applicable}
