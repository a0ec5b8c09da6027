regulation: II-1/22
title: Keeping water out
instrument: MSC.421(98)
source: An excerpt of the wording, paragraphs 1 to 3
basis: text
constructed: solas-2020

requirements:
  - id: doors-closed-at-sea
    title: Watertight doors shut at sea
    paragraph: "1"
    also: ["3"]
    for_each: door in watertight_doors
    inspect: Doors stay shut at sea. One is opened only for passage or for work beside it, is kept ready
      to close, and is shut straight afterwards. None is left open. The Administration has authorised
      each door that is opened, and her stability information names it.
    examples:
      - {given: {watertight_doors: [{use: used at sea}]}, expect: review}
      - {given: {watertight_doors: []}, expect: not-applicable}
  - id: doors-permitted-open
    paragraph: "1"
    repealed: No door may any longer be permitted to stay open at sea.
    examples:
      - {given: {type: ferry, watertight_doors: [{use: used at sea}]}, expect: not-applicable}
  # Inferred from paragraph 1. We have not seen regulation 19 as it reads for these ships.
  - id: open-doors-listed
    regulation: II-1/19
    paragraph: "2"
    basis: unconfirmed
    repealed: No door may stay open at sea, so there are none to list. Doors that may be opened are
      listed under regulation 22.3.
    examples:
      - {given: {type: ferry, watertight_doors: [{use: used at sea}]}, expect: not-applicable}
