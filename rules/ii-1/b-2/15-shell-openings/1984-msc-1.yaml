# The wording is from a translation. That it starts with keels of September 1984 is unconfirmed.
# Only its figures are here. The rest of the regulation stays not modelled.
regulation: II-1/17
title: Openings in the shell of passenger ships below the margin line
instrument: MSC.1(XLV)
source: The official Dutch text of about 2006
basis: unconfirmed
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}

requirements:
  - id: sidescuttle-sills
    paragraph: "3.1"
    summary: Each sill is at least 2.5% of B above the deepest subdivision load line, and at least
      500 mm.
    define:
      least_sill_height: max(2.5% * B, 500 mm)
    for_each: sidescuttle in sidescuttles
    check: sidescuttle.sill_height >= least_sill_height
    examples:
      - {given: {keel: 1984-09-01, B: 24, sidescuttles: [{sill_height: 600 mm}]}, expect: pass}
      - {given: {keel: 1993, B: 24, sidescuttles: [{sill_height: 599 mm}]}, expect: fail}
      - {given: {keel: 1993, B: 16, sidescuttles: [{sill_height: 500 mm}]}, expect: pass}
      - {given: {keel: 1993, B: 16, sidescuttles: [{sill_height: 499 mm}]}, expect: fail}
      - {like: older}
  - id: sidescuttle-deadlights
    paragraph: "4"
    summary: Each sidescuttle has an inside deadlight.
    for_each: sidescuttle in sidescuttles
    check: sidescuttle.deadlight is not "none"
    examples:
      - {given: {keel: 1984-09-01, sidescuttles: [{deadlight: hinged}]}, expect: pass}
      - {given: {keel: 1993, sidescuttles: [{deadlight: none}]}, expect: fail}
      - {like: older}
  - id: portable-deadlights
    paragraph: "4"
    summary: A deadlight may be portable only in passenger accommodation other than steerage, abaft
      L/8, and over 3.7 m + 2.5% of B above the deepest subdivision load line.
    define:
      forward_eighth: L / 8
      portable_line: 3.7 m + 2.5% * B
    for_each: sidescuttle in sidescuttles
    where: sidescuttle.deadlight is "portable"
    check: >
      sidescuttle.space is "passenger accommodation" and sidescuttle.distance > forward_eighth
      and sidescuttle.sill_height > portable_line
    examples:
      - given: {keel: 1984-09-01, L: 120, B: 20, sidescuttles: [{deadlight: portable,
                space: passenger accommodation, distance: 15.01, sill_height: 4.201}]}
        expect: pass
      - given: {keel: 1993, L: 120, sidescuttles: [{deadlight: portable, distance: 15}]}
        expect: fail
      - given: {keel: 1993, B: 20, sidescuttles: [{deadlight: portable, sill_height: 4.2}]}
        expect: fail
      - {like: older}
  - id: sidescuttles-in-cargo-spaces
    paragraph: "6.1"
    summary: No sidescuttle opens into a space used only for cargo or coal.
    for_each: sidescuttle in sidescuttles
    check: sidescuttle.space is not "cargo only"
    examples:
      - {given: {keel: 1984-09-01, sidescuttles: [{space: cargo or passengers}]}, expect: pass}
      - {given: {keel: 1993, sidescuttles: [{space: coal}]}, expect: fail}
      - {like: older}
  - id: ventilating-sidescuttles
    paragraph: "7"
    summary: No sidescuttle below the margin line ventilates automatically.
    for_each: sidescuttle in sidescuttles
    check: not sidescuttle.self_ventilating
    departure: The Administration may give special leave for one.
    examples:
      - {given: {keel: 1984-09-01, sidescuttles: [{self_ventilating: no}]}, expect: pass}
      - {given: {keel: 1993, sidescuttles: [{self_ventilating: yes}]}, expect: fail}
      - {like: older}
  - id: discharge-valves
    title: Non-return valves on discharges
    paragraph: "9.2.1"
    summary: Each discharge has one non-return valve that can be shut from above the deck, or two
      with the inboard one above the deepest subdivision load line.
    for_each: discharge in overboard_discharges
    check: >
      discharge.non_return_valves >= 1 and discharge.closed_from_above
      or discharge.non_return_valves >= 2 and discharge.inboard_valve_height > deepest_draught
    examples:
      - given: {keel: 1984-09-01, ds: 6, overboard_discharges:
                [{non_return_valves: 1, closed_from_above: yes},
                 {non_return_valves: 2, inboard_valve_height: 6.01}]}
        expect: pass
      - {given: {keel: 1993, overboard_discharges: [{non_return_valves: 0}]}, expect: fail}
      - given: {keel: 1993, overboard_discharges: [{non_return_valves: 1, closed_from_above: no}]}
        expect: fail
      - given: {keel: 1993, ds: 6, overboard_discharges:
                [{non_return_valves: 2, closed_from_above: no, inboard_valve_height: 6}]}
        expect: fail
      - {like: older}
  - id: shell-port-height
    title: Height of cargo and gangway ports
    paragraph: "10.2"
    summary: No gangway, cargo or coaling port reaches below the deepest subdivision load line.
    for_each: port in shell_ports
    check: port.lowest_point >= deepest_draught
    examples:
      - {given: {keel: 1984-09-01, ds: 6, shell_ports: [{lowest_point: 6}]}, expect: pass}
      - {given: {keel: 1993, ds: 6, shell_ports: [{lowest_point: 5.99}]}, expect: fail}
      - {like: older}
  - id: chute-valves
    paragraph: "11.2"
    summary: A chute that opens below the margin line has a non-return valve above the deepest
      subdivision load line.
    for_each: chute in chutes
    where: chute.opens_below_deck
    check: chute.valve_height > deepest_draught
    examples:
      - given: {keel: 1984-09-01, ds: 6, chutes: [{opens_below_deck: yes, valve_height: 6.01}]}
        expect: pass
      - given: {keel: 1993, ds: 6, chutes: [{opens_below_deck: yes, valve_height: 6}]}
        expect: fail
      - {like: older}

example_data:
  older: {given: {keel: 1984-08-31}, expect: not-applicable}
