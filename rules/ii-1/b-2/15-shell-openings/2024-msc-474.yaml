regulation: II-1/15
title: Openings in the shell below the bulkhead or freeboard deck
instrument: MSC.474(102)
basis: secondary
constructed: solas-2024
paragraphs: ["10"]

requirements:
  - id: shell-port-height
    title: Height of cargo and gangway ports
    paragraph: "10"
    summary: No cargo port or similar opening reaches below the deepest subdivision draught.
    note: As under the 2009 text, a sill exactly at that draught passes.
    for_each: port in shell_ports
    check: port.lowest_point >= deepest_draught
    examples:
      - {given: {ds: 8, shell_ports: [{lowest_point: 8}, {lowest_point: 9.5}]}, expect: pass}
      - {given: {ds: 8, shell_ports: [{lowest_point: 7.99}]}, expect: fail}
  - id: shell-port-tightness
    title: Tightness of cargo and gangway ports
    paragraph: "10"
    for_each: port in shell_ports
    inspect: The door of each port below the deck is as strong and as watertight as the shell around
      it.
  - id: shell-ports-open-outwards
    title: Cargo and gangway ports open outwards
    paragraph: "10"
    summary: The door of each port below the deck opens outwards.
    for_each: port in shell_ports
    check: port.opens_outwards
    departure: The Administration may allow a door that opens inwards (text not verified).
    examples:
      - {given: {shell_ports: [{opens_outwards: yes}]}, expect: pass}
      - {given: {shell_ports: [{opens_outwards: no}]}, expect: fail}
