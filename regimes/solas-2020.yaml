regimes:
  - id: solas-2020
    title: SOLAS 2020
    summary: A higher required index for passenger ships, and stricter rules on doors and wells.
    regulation: II-1/1
    paragraph: "1.1.1"
    instrument: MSC.421(98)  # It made the edition. MSC.436(99) restated these dates unchanged.
    basis: text
    constructed: {contract: 2020-01-01, keel: 2020-07-01, delivery: 2024-01-01}
    limb_cites:
      contracted_for_regime: SOLAS II-1/1.1.1.1.1
      laid_for_regime: SOLAS II-1/1.1.1.1.2
      delivered_for_regime: SOLAS II-1/1.1.1.1.3
    examples:
      - {given: {contract: 2019-12-31, keel: 2021, delivery: 2022}, expect: not-applicable}
      - {given: {contract: 2020-01-01, keel: 2020-02-01, delivery: 2022}, expect: applies}
      - {given: {contract: none, keel: 2020-06-30, delivery: 2022}, expect: not-applicable}
      - {given: {contract: none, keel: 2020-07-01, delivery: 2022}, expect: applies}
      - {given: {contract: 2018, delivery: 2023-12-31}, expect: not-applicable}
      - {given: {contract: 2018, delivery: 2024-01-01}, expect: applies}
