# A whole rulebook, small and fictional, so that the engine's tests need none of the real law.
rulebook: {version: "1", reviewed: 2026-01-01}

units:
  m: {kind: a length}
  mm: {is: 0.001 m}
  ft: {is: 0.3048 m}
  m2: {is: 1 m^2, kind: an area}
  deg: {kind: an angle}
  t: {kind: a mass}
  s: {kind: a time}
  day: {is: 86400 s, spellings: [days]}
  month: {kind: a number of months, spellings: [months]}
  year: {is: 12 month, spellings: [years]}
  "%": {is: "0.01"}

facts:
  type:
    kind: choice
    definition: The type.
    options:
      passenger ship:
      cargo ship:
      ferry: {is: passenger ship}
      cruise ship: {is: passenger ship}
      tanker: {is: cargo ship}
      bulk carrier: {is: cargo ship}
  imposed_regime: {kind: regime, definition: By a ruling., ruling: regime}
  contract: {kind: date, definition: Ordered., may_be_none: yes, not_after: delivery, moves_as_of: yes}
  keel: {kind: date, definition: Laid., not_after: delivery, moves_as_of: yes}
  delivery: {kind: date, definition: Delivered., moves_as_of: yes}
  survey: {kind: date, definition: The last survey.}
  abroad: {kind: yes/no, definition: On international voyages., default: yes}
  length: {unit: m, range: [0 m, 500 m], symbol: L, definition: Length., not_above: length_overall}
  length_overall: {unit: m, range: [0 m, 500 m], definition: Length overall.}
  breadth: {unit: m, range: [0 m, 80 m], symbol: B, definition: Breadth.}
  height: {unit: m, range: [0 m, 9 m], definition: Height of the double bottom.}
  heel: {unit: deg, range: [0 deg, 90 deg], definition: Heel.}
  persons: {kind: count, range: [0, 9000], definition: All on board.}
  x: {kind: number, range: [-1000, 1000], definition: A number.}
  y: {kind: number, range: [-1000, 1000], definition: A number.}
  z: {kind: number, range: [0, 1000], definition: A number that is never negative.}
  p: {kind: yes/no, definition: A truth.}
  q: {kind: yes/no, definition: A truth.}
  doors:
    kind: list
    definition: The doors.
    fields:
      width: {unit: m, range: [0 m, 9 m], definition: Its width.}
      sliding: {kind: yes/no, definition: Whether it slides.}

regulation: "1"
instrument: First
definitions:
  - {name: chapter_applies, paragraph: all, value: abroad}
  - {name: contracted, paragraph: all, value: contract}
  - {name: laid, paragraph: all, value: keel}
  - {name: delivered, paragraph: all, value: delivery}
  - {name: contracted_for_regime, paragraph: all, value: contract}
  - {name: laid_for_regime, paragraph: all, value: keel}
  - {name: delivered_for_regime, paragraph: all, value: delivery}
