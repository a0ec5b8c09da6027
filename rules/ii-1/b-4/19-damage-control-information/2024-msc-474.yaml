regulation: II-1/19
title: Damage control information
instrument: MSC.474(102)
basis: unconfirmed
constructed: solas-2024

requirements:
  - id: stability-support-instructions
    title: Instructions for damage stability support
    paragraph: "5"
    applies: {types: [passenger ship], when: must_return_to_port}
    inspect: The damage control information explains how to activate the onboard stability computer
      or the shore-based support, whichever is provided.
    examples:
      - {given: {length: 120}, expect: review}
      - {given: {length: 119, main_vertical_zones: 2}, expect: not-applicable}
      - {given: {length: 120, contract: 2023-12-31, delivery: 2027}, expect: not-applicable}
