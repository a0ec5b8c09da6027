regulation: II-1/25-1
title: Water level detectors on multiple hold cargo ships other than bulk carriers and tankers
instrument: MSC.482(103)
source: An abridged copy of paragraphs 1 and 2, and the performance standards MSC.188(79)/Rev.1 and
  Rev.2
basis: secondary
constructed: solas-2024
applies:
  types: [cargo ship]
  except_types: [bulk carrier, tanker]
  when: several_holds

define:
  # A hold above the freeboard deck needs no detector, but it counts towards a multiple hold ship.
  listed_holds: count(yes for hold in cargo_holds)
  several_holds: listed_holds >= 2 or listed_holds = 1 and hold_above_freeboard_deck

requirements:
  - id: multiple-hold-detectors
    title: Water level detectors in every hold
    paragraph: "1"
    inspect: Each dry cargo hold has water level detectors at its aft end, or at its lowest part if
      the inner bottom slopes. They give an audible and visual alarm on the bridge. So does any
      bilge level sensor that replaces the lower detector.
    examples:
      - {given: {type: container ship, cargo_holds: [{name: "1"}, {name: "2"}]}, expect: review}
      - given: {type: container ship, cargo_holds: [{name: "1"}], hold_above_freeboard_deck: no}
        expect: not-applicable
      - given: {type: freight ro-ro ship, cargo_holds: [{name: Lower hold}], hold_above_freeboard_deck: yes}
        expect: review
      - {given: {type: freight ro-ro ship, cargo_holds: []}, expect: not-applicable}
      - {given: {type: ore carrier}, expect: not-applicable}
      - {given: {type: product tanker}, expect: not-applicable}
      - {given: {contract: 2024-01-01, delivery: 2026}, expect: applies}
      - {given: {contract: 2023-12-31, keel: 2024-09-01, delivery: 2026}, expect: not-applicable}
  - id: multiple-hold-low-alarm
    title: Lower water level alarm in each hold
    paragraph: "2"
    summary: Each hold's first alarm is set at 0.3 m or higher, and not above the second. A bilge
      level sensor may replace it.
    for_each: hold in cargo_holds
    check: >
      hold.low_alarm is not none and hold.low_alarm >= 0.3 m and hold.low_alarm <= hold.high_alarm
      or hold.bilge_alarm
    examples:
      - {given: {cargo_holds: [{low_alarm: 0.3, high_alarm: 2}, {low_alarm: 1, high_alarm: 1}]}, expect: pass}
      - {given: {cargo_holds: [{bilge_alarm: yes}, {low_alarm: none, bilge_alarm: yes}]}, expect: pass}
      - {given: {cargo_holds: [{bilge_alarm: yes}, {low_alarm: 0.299, bilge_alarm: no}]}, expect: fail}
      - {given: {cargo_holds: [{bilge_alarm: yes}, {low_alarm: none, bilge_alarm: no}]}, expect: fail}
      - {given: {cargo_holds: [{bilge_alarm: yes}, {low_alarm: 2, high_alarm: 1.5, bilge_alarm: no}]}, expect: fail}
  - id: multiple-hold-high-alarm
    title: Upper water level alarm in each hold
    paragraph: "2"
    summary: Each hold's second alarm is set at 15% of its depth or higher, but at no more than 2 m.
    for_each: hold in cargo_holds
    check: >
      hold.high_alarm is not none
      and hold.high_alarm >= min(15% * hold.depth, 2 m) and hold.high_alarm <= 2 m
    examples:
      - {given: {cargo_holds: [{depth: 10, high_alarm: 1.5}, {depth: 20, high_alarm: 2}]}, expect: pass}
      - {given: {cargo_holds: [{depth: 10, high_alarm: 1.499}, {depth: 10, high_alarm: 2}]}, expect: fail}
      - {given: {cargo_holds: [{depth: 20, high_alarm: 1.999}, {depth: 10, high_alarm: 2}]}, expect: fail}
      - {given: {cargo_holds: [{depth: 20, high_alarm: 2.001}, {depth: 10, high_alarm: 2}]}, expect: fail}
      - {given: {cargo_holds: [{depth: 20, high_alarm: none}, {depth: 10, high_alarm: 2}]}, expect: fail}
