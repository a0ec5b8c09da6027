regulation: II-1/17
title: Openings in the shell plating below the margin line
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {when: shell_opening_rules_apply}
paragraphs: ["1", "2", "3.1", "3.2", "3.3.1", "3.3.2", "3.3.3", "4", "5", "6.1", "6.2", "6.3", "7",
             "8", "9.1", "9.2.1", "9.2.2", "9.3", "9.4", "10.1", "10.2", "11.1", "11.2"]

example_data:
  low: {B: 24, ds: 6, sidescuttles: [{sill_height: 1.2}]}
  ship: {type: ferry, keel: 1984-09-01, L: 120, B: 24, ds: 6}
  first: {given: {like: ship}, expect: applies}
  older: {given: {like: ship, keel: 1984-08-31}, expect: not-applicable}
  portable: {deadlight: portable, space: passenger accommodation, distance: 15.01, sill_height: 4.301}

requirements:
  - id: shell-openings
    title: Number and closing of shell openings
    paragraph: "1"
    also: ["2", "8"]
    inspect: The shell has as few openings, scuppers and discharges as the design and proper working
      of the ship allow. The means of closing each one suits its purpose and its position.
    examples:
      - like: first
      - like: older
      - {given: {type: container ship, keel: 1998-07-01}, expect: review}
      - {given: {type: container ship, keel: 1998-06-30}, expect: not-applicable}
  - id: sidescuttle-sills
    title: Height of sidescuttle sills
    paragraph: "3.1"
    summary: Each sill is at least 2.5% of B above the deepest subdivision load line, and at least
      500 mm.
    define:
      least_sill_height: max(2.5% * B, 500 mm)
    for_each: sidescuttle in sidescuttles
    check: sidescuttle.sill_height >= least_sill_height
    examples:
      - {given: {like: ship, sidescuttles: [{sill_height: 600 mm}]}, expect: pass}
      - {given: {like: ship, sidescuttles: [{sill_height: 599 mm}]}, expect: fail}
      - {given: {like: ship, B: 16, sidescuttles: [{sill_height: 500 mm}]}, expect: pass}
      - {given: {like: ship, B: 16, sidescuttles: [{sill_height: 499 mm}]}, expect: fail}
      - like: older
  - id: sidescuttle-fittings
    title: Locks and deadlights of sidescuttles
    paragraph: "3.2"
    also: ["4", "6.2"]
    for_each: sidescuttle in sidescuttles
    inspect: No sidescuttle can be opened without the master's consent. The same holds for its
      deadlight in a space that sometimes carries cargo. Deadlights are easy to close watertight.
      Portable ones are stowed beside their sidescuttles, and are used only where the Load Lines
      Convention allows them.
    examples: [like: first, like: older]
  - id: low-sidescuttles-locked
    title: Low sidescuttles locked at sea
    paragraph: "3.3.1"
    also: ["3.3.2", "3.3.3"]
    define:
      low_sill: 1.4 m + 2.5% * B
      limit: sidescuttle_limiting_draught
      tropical_limit: sidescuttle_tropical_limiting_draught
    for_each: sidescuttle in sidescuttles
    where: sidescuttle.sill_height < low_sill
    inspect: If any sill in a between-deck is less than 1.4 m + 2.5% of B above the water at
      departure, all sidescuttles there are locked from port to port, and the times are logged. A
      limiting draught that the Administration has set may be 0.3 m deeper in tropical zones.
    note: The sills listed are those that are this low at the deepest subdivision load line.
    check: >
      limit is none
      or limit <= ds + sidescuttle.sill_height - low_sill
      and (tropical_limit is none or tropical_limit <= limit + 0.3 m)
    examples:
      - {given: {like: ship, sidescuttles: [{sill_height: 1.999}]}, expect: review}
      - {given: {like: ship, sidescuttles: [{sill_height: 2}]}, expect: not-applicable}
      - like: older
      - given: {like: [ship, low], sidescuttle_limiting_draught: 5.2, sidescuttle_tropical_limiting_draught: 5.5}
        expect: review
      - {given: {like: [ship, low], sidescuttle_limiting_draught: 5.201}, expect: fail}
      - given: {like: [ship, low], sidescuttle_limiting_draught: 5, sidescuttle_tropical_limiting_draught: 5.301}
        expect: fail
      - given: {like: [ship, low], sidescuttle_limiting_draught: 5, sidescuttle_tropical_limiting_draught: none}
        expect: review
      - {given: {like: [ship, low], sidescuttle_limiting_draught: none}, expect: review}
  - id: sidescuttle-deadlights
    title: Deadlights of sidescuttles
    paragraph: "4"
    summary: Each sidescuttle has an inside deadlight.
    for_each: sidescuttle in sidescuttles
    check: sidescuttle.deadlight is not "none"
    examples:
      - {given: {like: ship, sidescuttles: [{deadlight: hinged}]}, expect: pass}
      - {given: {like: ship, sidescuttles: [{deadlight: none}]}, expect: fail}
      - like: older
  - id: portable-deadlights
    paragraph: "4"
    summary: A deadlight may be portable only in passenger accommodation other than steerage, aft of
      L/8, and over 3.7 m + 2.5% of B above the deepest subdivision load line.
    define:
      forward_eighth: Lw / 8
      portable_line: 3.7 m + 2.5% * B
    for_each: sidescuttle in sidescuttles
    where: sidescuttle.deadlight is "portable"
    check: >
      sidescuttle.space is "passenger accommodation" and sidescuttle.distance > forward_eighth
      and sidescuttle.sill_height > portable_line
    examples:
      - {given: {like: ship, sidescuttles: [like: portable]}, expect: pass}
      - {given: {like: ship, sidescuttles: [{like: portable, distance: 15}]}, expect: fail}
      - {given: {like: ship, sidescuttles: [{like: portable, sill_height: 4.3}]}, expect: fail}
      - like: older
  - id: sidescuttles-secured
    title: Inaccessible sidescuttles secured
    paragraph: "5"
    also: ["6.3"]
    for_each: sidescuttle in sidescuttles
    inspect: Sidescuttles and deadlights that are not accessible at sea are secured before the ship
      leaves port. Those in a space that is to carry cargo are locked before loading, and this is
      entered in the log-book.
    examples: [like: first, like: older]
  - id: sidescuttles-in-cargo-spaces
    paragraph: "6.1"
    summary: No sidescuttle opens into a space that is used only for cargo or coal.
    for_each: sidescuttle in sidescuttles
    check: sidescuttle.space is not "cargo only"
    examples:
      - {given: {like: ship, sidescuttles: [{space: cargo or passengers}]}, expect: pass}
      - {given: {like: ship, sidescuttles: [{space: coal}]}, expect: fail}
      - like: older
  - id: ventilating-sidescuttles
    title: Automatic ventilating sidescuttles
    paragraph: "7"
    summary: No automatic ventilating sidescuttle is fitted below the margin line.
    for_each: sidescuttle in sidescuttles
    check: not sidescuttle.self_ventilating
    departure: The Administration may give special permission for one.
    examples:
      - {given: {like: ship, sidescuttles: [{self_ventilating: no}]}, expect: pass}
      - {given: {like: ship, sidescuttles: [{self_ventilating: yes}]}, expect: fail}
      - like: older

  - id: inlets-and-discharges
    title: Valves at inlets and discharges
    paragraph: "9.1"
    also: ["9.2.1", "9.2.2", "9.3"]
    inspect: Every inlet and discharge has means to prevent the entry of water, and meets the Load
      Lines Convention. Those for machinery have a valve at the shell or the sea chest. These valves
      and the controls above the deck are readily accessible, and show whether they are open or
      closed. The inboard one of two non-return valves can always be examined in service.
    examples: [like: first, like: older]
  - id: discharge-valves
    title: Non-return valves on discharges
    paragraph: "9.2.1"
    summary: Each discharge has one non-return valve that can be closed from above the deck, or two
      with the inboard one above the deepest subdivision load line.
    for_each: discharge in overboard_discharges
    check: >
      discharge.non_return_valves >= 1 and discharge.closed_from_above
      or discharge.non_return_valves >= 2 and discharge.inboard_valve_height > deepest_draught
    examples:
      - given:
          like: ship
          overboard_discharges: [{non_return_valves: 1, closed_from_above: yes},
                                 {non_return_valves: 2, inboard_valve_height: 6.01}]
        expect: pass
      - {given: {like: ship, overboard_discharges: [{non_return_valves: 0}]}, expect: fail}
      - given: {like: ship, overboard_discharges: [{non_return_valves: 1, closed_from_above: no}]}
        expect: fail
      - given:
          like: ship
          overboard_discharges: [{non_return_valves: 2, closed_from_above: no, inboard_valve_height: 6}]
        expect: fail
      - like: older
  - id: shell-fitting-materials
    title: Materials of shell fittings and pipes
    paragraph: "9.4"
    inspect: Shell fittings and valves are of steel, bronze or another approved ductile material, and
      not of ordinary cast iron. Their pipes are of steel or an accepted equivalent.
    examples: [like: first, like: older]

  - id: shell-port-tightness
    title: Strength and tightness of cargo and gangway ports
    paragraph: "10.1"
    for_each: port in shell_ports
    inspect: Each gangway, cargo or coaling port is strong enough, and can be secured watertight.
    examples: [like: first, like: older]
  - id: shell-port-height
    title: Height of cargo and gangway ports
    paragraph: "10.2"
    summary: No gangway, cargo or coaling port reaches below the deepest subdivision load line.
    for_each: port in shell_ports
    check: port.lowest_point >= deepest_draught
    examples:
      - {given: {like: ship, shell_ports: [{lowest_point: 6}]}, expect: pass}
      - {given: {like: ship, shell_ports: [{lowest_point: 5.99}]}, expect: fail}
      - like: older
  - id: chute-covers
    title: Covers of ash and rubbish chutes
    paragraph: "11.1"
    also: ["11.2"]
    for_each: chute in chutes
    inspect: Each chute has an efficient inboard cover. Below the margin line the cover is
      watertight, and the non-return valve is readily accessible.
    examples: [like: first, like: older]
  - id: chute-valves
    title: Non-return valves of ash and rubbish chutes
    paragraph: "11.2"
    summary: A chute that opens below the margin line has a non-return valve above the deepest
      subdivision load line.
    for_each: chute in chutes
    where: chute.opens_below_deck
    check: chute.valve_height > deepest_draught
    examples:
      - {given: {like: ship, chutes: [{opens_below_deck: yes, valve_height: 6.01}]}, expect: pass}
      - {given: {like: ship, chutes: [{opens_below_deck: yes, valve_height: 6}]}, expect: fail}
      - like: older
  - id: chutes-closed
    title: Chutes closed when not in use
    paragraph: "11.2"
    for_each: chute in chutes
    where: chute.opens_below_deck
    inspect: The cover and the valve of each chute are closed and secured when it is not in use.
    examples: [like: first, like: older]
