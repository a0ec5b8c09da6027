regulation: II-1/22
title: Prevention and control of water ingress
instrument: MSC.421(98)
source: An excerpt of the wording, paragraphs 1 to 3
basis: text
constructed: solas-2020

requirements:
  - id: doors-closed-at-sea
    title: Watertight doors closed at sea
    paragraph: "1"
    also: ["3"]
    for_each: door in watertight_doors
    inspect: Watertight doors are kept closed at sea. A door is opened only for passage or for work
      close to it. It is kept ready to close, and is closed immediately afterwards. No door is left
      open. The Administration has authorised each door that is opened, and the stability
      information names it.
    examples:
      - {given: {watertight_doors: [{use: used at sea}]}, expect: review}
      - {given: {watertight_doors: []}, expect: not-applicable}
  - id: doors-permitted-open
    paragraph: "1"
    repealed: Doors may no longer be permitted to stay open at sea.
    examples:
      - {given: {type: ferry, watertight_doors: [{use: used at sea}]}, expect: not-applicable}
  # With paragraph 4 deleted, the next two move up (IACS SC156). Their wording is that of 2009.
  - id: portable-plates-in-place
    title: Portable plates in place at sea
    paragraph: "4"
    basis: secondary
    inspect: Before the ship leaves port, portable plates are refitted watertight, and doors that
      replace them are closed. They are opened at sea only in urgent necessity, at the master's
      discretion.
  - id: cargo-space-doors-closed
    title: Cargo space doors closed at sea
    paragraph: "5"
    basis: secondary
    applies: {types: [passenger ship]}
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    inspect: Doors and ramps between cargo spaces are closed before the voyage and stay closed. The
      log-book shows when they were opened and closed in port.
  # Inferred from paragraph 1. The text of regulation 19 for these ships is not verified.
  - id: open-doors-listed
    regulation: II-1/19
    paragraph: "2"
    basis: unconfirmed
    repealed: No door may stay open at sea, so there are none to list. Doors that may be opened are
      listed under regulation 22.3.
    examples:
      - {given: {type: ferry, watertight_doors: [{use: used at sea}]}, expect: not-applicable}
