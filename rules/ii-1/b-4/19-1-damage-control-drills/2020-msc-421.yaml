regulation: II-1/19-1
title: Damage control drills
instrument: MSC.421(98)
source: An excerpt of the wording as far as paragraph 4, and Lloyd's Register's summary
basis: text
constructed: any
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3", "4", "5", "6", "7"]

define:
  # A drill after the as-of date leaves open whether she was up to date on that day.
  unproved: between(as_of - 100 years, as_of)

requirements:
  - id: damage-control-drills
    paragraph: "2"
    summary: The last drill of the crew with damage control duties is at most three months old.
    define:
      next_damage_control_drill: >
        if last_damage_control_drill <= as_of then last_damage_control_drill + 3 months
        else unproved
    check: next_damage_control_drill >= as_of
    next_due: last_damage_control_drill + 3 months
    examples:
      - given: {keel: 1975, last_damage_control_drill: 2026-09-21}
        as_of: 2026-12-21
        expect: pass
        values: {next_due: 2026-12-21}
      - {given: {last_damage_control_drill: 2026-09-20}, as_of: 2026-12-21, expect: fail}
      - {given: {last_damage_control_drill: 2026-12-21}, as_of: 2026-12-21, expect: pass}
      - {given: {last_damage_control_drill: 2026-02-28}, as_of: 2026-05-29, expect: fail}
      - {given: {last_damage_control_drill: 2026-12-22}, as_of: 2026-12-21, expect: unknown}
      - {given: {keel: 1993}, as_of: 2020-01-01, expect: unknown}
      - {given: {keel: 1993}, as_of: 2019-12-31, expect: not-applicable}
      - {given: {type: oil tanker}, expect: not-applicable}
  - id: damage-control-drill-content
    title: What damage control drills cover
    paragraph: "3"
    also: ["4"]
    inspect: Each drill plays out a different damage, realistically. It covers mustering, a stability
      assessment, the link to any shore support, closures, flooding detection, cross-flooding, bilge
      pumps and alarms, and instruction.
  - id: shore-support-drill
    title: Yearly drill with shore support
    paragraph: "5"
    basis: secondary
    summary: At least once a year a drill calls on her shore-based support to assess the damage.
    applies: {when: must_return_to_port and shore_based_support}
    define:
      next_shore_support_drill: >
        if last_shore_support_drill <= as_of then last_shore_support_drill + 12 months
        else unproved
    check: next_shore_support_drill >= as_of
    next_due: last_shore_support_drill + 12 months
    note: We read "each year" as at most twelve months apart.
    examples:
      - given: {length: 200, shore_based_support: yes, last_shore_support_drill: 2025-12-21}
        as_of: 2026-12-21
        expect: pass
        values: {next_due: 2026-12-21}
      - given: {length: 200, shore_based_support: yes, last_shore_support_drill: 2025-12-20}
        as_of: 2026-12-21
        expect: fail
      - given: {length: 200, shore_based_support: yes, last_shore_support_drill: 2026-12-21}
        as_of: 2026-12-21
        expect: pass
      - {given: {length: 200, shore_based_support: no}, expect: not-applicable}
  - id: damage-control-drill-records
    title: Damage control briefing and records
    paragraph: "6"
    also: ["7"]
    basis: unconfirmed
    inspect: Crew learn their damage control duties before she sails. Every drill is logged, and the
      log shows no gap of more than three months.

other_paragraphs:
  - paragraphs: "1"
    scope: It binds every passenger ship, whenever she was built.

notes:
  - id: drill-after-as-of
    requirements: [damage-control-drills, shore-support-drill]
    when: last_damage_control_drill > as_of or last_shore_support_drill > as_of
    text: A drill dated after the as-of date proves nothing for that day. Give the one before it.

equivalent_mutants:
  "unproved: 100 years lowered in as_of - 100 years": Any long time ago serves.
  "unproved: 100 years raised in as_of - 100 years": Any long time ago serves.
