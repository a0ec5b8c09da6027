regimes:
  - id: solas-1974
    title: SOLAS 1974
    summary: Floodable length and deterministic damage stability for passenger ships. Cargo ships
      have no damage stability standard in SOLAS.
    regulation: I/2
    paragraph: (k)
    instrument: SOLAS 1974
    basis: text
    constructed: {keel: 1980-05-25}
    examples:
      - {given: {type: cargo ship, keel: 1980-05-24}, expect: not-applicable}
      - {given: {type: cargo ship, keel: 1980-05-25}, expect: applies}
