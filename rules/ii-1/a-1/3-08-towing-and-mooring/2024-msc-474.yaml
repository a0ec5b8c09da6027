regulation: II-1/3-8
title: Towing and mooring equipment
instrument: MSC.474(102)
source: Summaries by Lloyd's Register and Bureau Veritas
basis: secondary

requirements:
  # The delivery date is a year earlier than that of the 2024 regime.
  - id: mooring-design
    title: Design of the mooring arrangement
    paragraph: "7"
    constructed: {contract: 2024-01-01, keel: 2024-07-01, delivery: 2027-01-01}
    applies: {gross_tonnage: {at_least: 3000 GT}}
    inspect: The mooring arrangement, equipment and lines are designed and selected so that the ship
      moors safely and the crew work safely. MSC.1/Circ.1619 gives the guidelines.
    examples:
      - {given: {gt: 3000, contract: 2024-01-01, delivery: 2026}, expect: review}
      - {given: {gt: 2999, contract: 2024-01-01, delivery: 2026}, expect: not-applicable}
      - {given: {gt: 3000, contract: 2023-12-31, delivery: 2026-12-31}, expect: not-applicable}
      - {given: {gt: 3000, contract: 2023-12-31, delivery: 2027-01-01}, expect: review}
      - {given: {gt: 3000, contract: none, keel: 2024-07-01, delivery: 2026}, expect: review}
      - {given: {gt: 3000, contract: none, keel: 2024-06-30, delivery: 2026}, expect: not-applicable}
  - id: small-ship-mooring-design
    title: Mooring arrangement of a ship under 3,000 GT
    paragraph: "8"
    constructed: {contract: 2024-01-01, keel: 2024-07-01, delivery: 2027-01-01}
    applies: {gross_tonnage: {under: 3000 GT}}
    inspect: The mooring arrangement follows the requirement for larger ships as far as is
      reasonably practicable, or meets national standards. This is a recommendation.
    examples:
      - {given: {gt: 2999, contract: 2024-01-01, delivery: 2026}, expect: review}
      - {given: {gt: 3000, contract: 2024-01-01, delivery: 2026}, expect: not-applicable}
      - {given: {gt: 2999, contract: 2023-12-31, delivery: 2026-12-31}, expect: not-applicable}
      - {given: {gt: 2999, contract: 2023-12-31, delivery: 2027-01-01}, expect: review}
      - {given: {gt: 2999, contract: none, keel: 2024-07-01, delivery: 2026}, expect: review}
      - {given: {gt: 2999, contract: none, keel: 2024-06-30, delivery: 2026}, expect: not-applicable}
  - id: mooring-maintenance
    title: Inspection and maintenance of mooring equipment and lines
    paragraph: "9"
    inspect: The mooring equipment and lines are inspected and maintained in suitable condition.
      MSC.1/Circ.1620 gives the guidelines.
    examples:
      - {given: {keel: 1975}, as_of: 2024-01-01, expect: review}
      - {given: {keel: 1975}, as_of: 2023-12-31, expect: not-applicable}
