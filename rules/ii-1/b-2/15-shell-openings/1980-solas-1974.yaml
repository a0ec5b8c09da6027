regulation: II-1/17
title: Openings in the shell plating of passenger ships built before September 1984
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: 1984-09-01}
applies: {types: [passenger ship], when: regime is "before solas-2009"}

example_data:
  last: {given: {keel: 1984-08-31}, expect: applies}
  newer: {given: {keel: 1984-09-01}, expect: not-applicable}

requirements:
  - id: [shell-openings, inlets-and-discharges, shell-fitting-materials, ports-closed-at-sea]
    paragraph: all
    not_modelled: The rules on openings, inlets and discharges in the shell plating are not included
      for ships built before 1 September 1984.
    examples: [like: last, like: newer]
  - id: [sidescuttle-sills, sidescuttle-fittings, sidescuttle-deadlights, portable-deadlights,
         sidescuttles-in-cargo-spaces, ventilating-sidescuttles, low-sidescuttles-locked,
         sidescuttles-secured]
    paragraph: all
    for_each: sidescuttle in sidescuttles
    not_modelled: The rules on sidescuttles below the margin line are not included for ships built
      before 1 September 1984.
    examples: [like: last, like: newer]
  - id: discharge-valves
    paragraph: all
    title: Non-return valves on discharges
    for_each: discharge in overboard_discharges
    not_modelled: The rules on the valves of discharges are not included for ships built before 1
      September 1984.
    examples: [like: last, like: newer]
  - id: [shell-port-height, shell-port-tightness]
    paragraph: all
    for_each: port in shell_ports
    not_modelled: The rules on gangway, cargo and coaling ports are not included for ships built
      before 1 September 1984.
    examples: [like: last, like: newer]
  - id: [chute-covers, chute-valves, chutes-closed]
    paragraph: all
    for_each: chute in chutes
    not_modelled: The rules on ash and rubbish chutes are not included for ships built before 1
      September 1984.
    examples: [like: last, like: newer]
