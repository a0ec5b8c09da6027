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
  # Inferred from paragraph 1. The text of regulation 19 for these ships is not verified.
  - id: open-doors-listed
    regulation: II-1/19
    paragraph: "2"
    basis: unconfirmed
    repealed: No door may stay open at sea, so there are none to list. Doors that may be opened are
      listed under regulation 22.3.
    examples:
      - {given: {type: ferry, watertight_doors: [{use: used at sea}]}, expect: not-applicable}
