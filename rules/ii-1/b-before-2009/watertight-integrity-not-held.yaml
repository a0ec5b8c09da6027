# Old law on bulkheads, decks and the shell that binds a ship, but whose wording at her date we
# lack.
title: Watertight structure and shell openings under the older texts
regulation: II-1/14
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: solas-2009}

requirements:
  - id: [bulkhead-strength, bulkhead-tests, peak-and-bottom-test-head, tank-test-head]
    paragraph: all
    applies: {when: type is "passenger ship" or laid >= 1984-09-01}
    not_modelled: The old rules on building and testing watertight bulkheads and tanks are not
      modelled. Their heads of water go by the margin line, and are not those of 2009.
    examples:
      - {given: {type: ferry, keel: 1975}, expect: not-modelled}
      - {given: {type: bulk carrier, keel: 1984-09-01}, expect: not-modelled}
      - {given: {type: bulk carrier, keel: 1984-08-31}, expect: not-applicable}
      - {given: {type: ferry, keel: 2009-01-01}, expect: not-applicable}
  - id: watertight-decks-and-trunks
    regulation: II-1/19
    paragraph: all
    applies: {when: type is "passenger ship" or laid >= 1984-09-01}
    not_modelled: The old rules on building and testing watertight decks and trunks are not
      modelled.
    examples:
      - {given: {type: tanker, keel: 1984-09-01}, expect: not-modelled}
      - {given: {type: tanker, keel: 1984-08-31}, expect: not-applicable}
  - id: ventilation-trunk-strength
    regulation: II-1/19
    paragraph: "2"
    instrument: 1995 Conference
    applies: {types: [passenger ship]}
    not_modelled: The old rule on ventilation trunks through the bulkhead deck is not modelled.
  - id: ro-ro-trunk-sloshing
    title: Trunks on the main ro-ro deck
    regulation: II-1/19
    paragraph: "3"
    instrument: 1995 Conference
    applies: {types: [ro-ro passenger ship]}
    not_modelled: The old rule on trunks through the main ro-ro deck is not modelled.

  - id: [shell-openings, inlets-and-discharges, shell-fitting-materials]
    regulation: II-1/17
    paragraph: all
    applies: {when: old_shell_rules_apply}
    not_modelled: The old rules on openings, inlets and discharges in the shell are not modelled.
    examples:
      - {given: {type: ferry, keel: 1993}, expect: not-modelled}
      - {given: {type: container ship, keel: 1998-07-01}, expect: not-modelled}
      - {given: {type: container ship, keel: 1998-06-30}, expect: not-applicable}
  - id: [sidescuttle-sills, sidescuttle-fittings, sidescuttle-deadlights, portable-deadlights,
         sidescuttles-in-cargo-spaces, ventilating-sidescuttles]
    regulation: II-1/17
    paragraph: all
    applies: {when: old_shell_rules_apply}
    for_each: sidescuttle in sidescuttles
    not_modelled: The old rules on sidescuttles below the margin line are not modelled.
  - id: discharge-valves
    title: Non-return valves on discharges
    regulation: II-1/17
    paragraph: "9"
    applies: {when: old_shell_rules_apply}
    for_each: discharge in overboard_discharges
    not_modelled: The old rule on the valves of discharges is not modelled.
  - id: [shell-port-height, shell-port-tightness]
    regulation: II-1/17
    paragraph: "10"
    applies: {when: old_shell_rules_apply}
    for_each: port in shell_ports
    not_modelled: The old rules on gangway, cargo and coaling ports are not modelled.
  - id: [chute-covers, chute-valves]
    regulation: II-1/17
    paragraph: "11"
    applies: {when: old_shell_rules_apply}
    for_each: chute in chutes
    not_modelled: The old rules on chutes are not modelled.

  - id: [water-spread-above-deck, weather-deck-openings, shell-openings-above-deck]
    regulation: II-1/20
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: The old rules on keeping water out above the margin line are not modelled.
  - id: [shell-door-indicators, shell-door-leak-detection]
    regulation: II-1/23-2
    paragraph: all
    instrument: MSC.11(55)
    applies: {types: [ro-ro passenger ship]}
    not_modelled: The old rules on indicators and leak detection at shell doors are not modelled.

# We believe that an old regulation 17-1 extended the rules on the shell to cargo ships.
define:
  old_shell_rules_apply: type is "passenger ship" or laid >= 1998-07-01
