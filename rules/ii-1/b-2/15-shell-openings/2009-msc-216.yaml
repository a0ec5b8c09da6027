regulation: II-1/15
title: Openings in the shell below the bulkhead or freeboard deck
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3.1", "3.2", "4", "5.1", "5.2", "6", "7", "8.1", "8.2.1", "8.2.2", "8.3",
             "8.4", "8.5", "9", "10.1", "10.2"]

requirements:
  - id: shell-openings
    title: Number and closing of shell openings
    paragraph: "1"
    also: ["2", "7"]
    inspect: The shell has as few openings, scuppers and discharges as the design and proper working
      of the ship allow. The means of closing each one suits its purpose and its position.
  - id: sidescuttle-sills
    title: Height of sidescuttle sills
    paragraph: "3.1"
    summary: Each sill is at least 2.5% of B above the deepest subdivision draught, and at least 500
      mm.
    define:
      least_sill_height: max(2.5% * B, 500 mm)
    for_each: sidescuttle in sidescuttles
    check: sidescuttle.sill_height >= least_sill_height
    examples:
      - {given: {B: 30, sidescuttles: [{sill_height: 750 mm}]}, expect: pass}
      - {given: {B: 30, sidescuttles: [{sill_height: 749 mm}]}, expect: fail}
      - {given: {B: 12, sidescuttles: [{sill_height: 500 mm}]}, expect: pass}
      - {given: {B: 12, sidescuttles: [{sill_height: 499 mm}]}, expect: fail}
      - {given: {sidescuttles: []}, expect: not-applicable}
  - id: sidescuttle-fittings
    title: Locks and deadlights of sidescuttles
    paragraph: "3.2"
    also: ["4", "5.2"]
    for_each: sidescuttle in sidescuttles
    inspect: No sidescuttle can be opened without the master's consent. The same holds for its
      deadlight in a space that sometimes carries cargo. Deadlights are easy to close watertight.
      Portable ones are stowed beside their sidescuttles, and are used only where the Load Lines
      Convention allows them.
  - id: sidescuttle-deadlights
    title: Deadlights of sidescuttles
    paragraph: "4"
    summary: Each sidescuttle has an inside deadlight.
    for_each: sidescuttle in sidescuttles
    check: sidescuttle.deadlight is not "none"
    examples:
      - {given: {sidescuttles: [{deadlight: hinged}, {deadlight: portable}]}, expect: pass}
      - {given: {sidescuttles: [{deadlight: hinged}, {deadlight: none}]}, expect: fail}
  - id: portable-deadlights
    paragraph: "4"
    summary: A deadlight may be portable only in passenger accommodation other than steerage, abaft
      L/8, and over 3.7 m + 2.5% of B above the deepest subdivision draught.
    define:
      forward_eighth: L / 8
      portable_line: 3.7 m + 2.5% * B
    for_each: sidescuttle in sidescuttles
    where: sidescuttle.deadlight is "portable"
    check: >
      sidescuttle.space is "passenger accommodation" and sidescuttle.distance > forward_eighth
      and sidescuttle.sill_height > portable_line
    examples:
      - given: {L: 160, B: 24, sidescuttles:
                [{deadlight: portable, space: passenger accommodation, distance: 20.01,
                sill_height: 4.301}]}
        expect: pass
      - {given: {L: 160, sidescuttles: [{deadlight: portable, distance: 20}]}, expect: fail}
      - {given: {B: 24, sidescuttles: [{deadlight: portable, sill_height: 4.3}]}, expect: fail}
      - {given: {sidescuttles: [{deadlight: portable, space: steerage}]}, expect: fail}
      - {given: {sidescuttles: [{deadlight: hinged}]}, expect: not-applicable}
  - id: sidescuttles-in-cargo-spaces
    paragraph: "5.1"
    summary: No sidescuttle opens into a space used only for cargo or coal.
    for_each: sidescuttle in sidescuttles
    check: sidescuttle.space is not "cargo only"
    examples:
      - {given: {sidescuttles: [{space: cargo or passengers}]}, expect: pass}
      - {given: {sidescuttles: [{space: cargo only}]}, expect: fail}
  - id: ventilating-sidescuttles
    title: Automatic ventilating sidescuttles
    paragraph: "6"
    summary: No automatic ventilating sidescuttle is fitted below the deck.
    for_each: sidescuttle in sidescuttles
    check: not sidescuttle.self_ventilating
    departure: The Administration may give special permission for one.
    examples:
      - {given: {sidescuttles: [{self_ventilating: no}]}, expect: pass}
      - {given: {sidescuttles: [{self_ventilating: yes}]}, expect: fail}
  - id: discharge-valves
    title: Non-return valves on discharges
    paragraph: "8.2.1"
    summary: Each discharge has one non-return valve that can be closed from above the deck, or two
      with the inboard one above the deepest subdivision draught.
    for_each: discharge in overboard_discharges
    check: >
      discharge.non_return_valves >= 1 and discharge.closed_from_above
      or discharge.non_return_valves >= 2 and discharge.inboard_valve_height > deepest_draught
    examples:
      - given: {overboard_discharges: [{non_return_valves: 1, closed_from_above: yes}]}
        expect: pass
      - given: {overboard_discharges: [{non_return_valves: 1, closed_from_above: no}]}
        expect: fail
      - {given: {overboard_discharges: [{non_return_valves: 0}]}, expect: fail}
      - given: {ds: 5, overboard_discharges: [{non_return_valves: 2, inboard_valve_height: 5.01}]}
        expect: pass
      - given: {ds: 5, overboard_discharges:
                [{non_return_valves: 2, closed_from_above: no, inboard_valve_height: 5}]}
        expect: fail
  - id: inlets-and-discharges
    title: Valves at inlets and discharges
    paragraph: "8.1"
    also: ["8.2.1", "8.2.2", "8.3"]
    inspect: Every inlet and discharge has means to prevent the entry of water, and meets the Load
      Lines Convention. Those for machinery have a valve at the shell or the sea chest. These valves
      and the controls above the deck are readily accessible, and show whether they are open or
      closed. The inboard one of two non-return valves can always be examined in service.
  - id: shell-glands
    title: Moving parts through the shell
    paragraph: "8.4"
    inspect: Each moving part that passes through the shell below the deepest subdivision draught
      has an accepted seal. Its inboard gland is in a watertight space whose flooding does not
      immerse the bulkhead deck. The Administration may require that emergency services also remain
      available.
  - id: shell-fitting-materials
    title: Materials of shell fittings and pipes
    paragraph: "8.5"
    inspect: Shell fittings and valves are of steel, bronze or another approved ductile material, and
      not of ordinary cast iron. Their pipes are of steel or an accepted equivalent.
  - id: shell-port-height
    title: Height of cargo and gangway ports
    paragraph: "9"
    summary: No gangway, cargo or fuelling port reaches below the deepest subdivision draught.
    for_each: port in shell_ports
    check: port.lowest_point >= deepest_draught
    examples:
      - {given: {ds: 6.9, shell_ports: [{lowest_point: 6.9}, {lowest_point: 8}]}, expect: pass}
      - {given: {ds: 6.9, shell_ports: [{lowest_point: 6.89}]}, expect: fail}
  - id: shell-port-tightness
    title: Tightness of cargo and gangway ports
    paragraph: "9"
    for_each: port in shell_ports
    inspect: Each gangway, cargo or fuelling port below the deck is watertight.
  - id: chute-covers
    title: Covers of ash and rubbish chutes
    paragraph: "10.1"
    also: ["10.2"]
    for_each: chute in chutes
    inspect: The inboard opening of each chute has an efficient cover. Below the deck the cover is
      watertight, and the non-return valve is readily accessible.
  - id: chute-valves
    title: Non-return valves of ash and rubbish chutes
    paragraph: "10.2"
    summary: A chute that opens below the deck has a non-return valve above the deepest subdivision
      draught.
    for_each: chute in chutes
    where: chute.opens_below_deck
    check: chute.valve_height > deepest_draught
    examples:
      - {given: {ds: 5, chutes: [{opens_below_deck: yes, valve_height: 5.01}]}, expect: pass}
      - {given: {ds: 5, chutes: [{opens_below_deck: yes, valve_height: 5}]}, expect: fail}
      - {given: {ds: 5, chutes: [{opens_below_deck: no}]}, expect: not-applicable}
