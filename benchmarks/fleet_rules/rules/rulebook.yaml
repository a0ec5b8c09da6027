# The three checks that every contender in benchmarks/fleet.py makes. Not for judging ships.
rulebook: {version: benchmark, reviewed: 2026-12-21}

units:
  m: {kind: a length}
  mm: {is: 0.001 m}

facts:
  type: {kind: choice, definition: The type., options: [passenger ship, dry cargo ship, tanker]}
  contract_date: {kind: date, definition: Ordered., may_be_none: yes, not_after: delivery_date}
  keel_date: {kind: date, definition: Laid., not_after: delivery_date}
  delivery_date: {kind: date, definition: Delivered.}
  subdivision_length: {unit: m, range: [2 m, 500 m], symbol: Ls, definition: The length.}
  breadth: {unit: m, range: [1 m, 130 m], symbol: B, definition: The breadth.}
  persons: {kind: count, range: [0, 25000], definition: All on board.}
  lifeboat_capacity: {kind: count, range: [0, 25000], symbol: N1, definition: Lifeboat places.}
  attained_index: {kind: number, range: [0, 1], symbol: A, definition: The index.}
  double_bottom_height: {unit: m, range: [0 m, 10 m], definition: Its least height.}

regulation: II-1/1
instrument: SOLAS 1974
definitions:
  - {name: chapter_applies, paragraph: all, value: yes}
  - {name: contracted_for_regime, paragraph: all, value: contract_date}
  - {name: laid_for_regime, paragraph: all, value: keel_date}
  - {name: delivered_for_regime, paragraph: all, value: delivery_date}
