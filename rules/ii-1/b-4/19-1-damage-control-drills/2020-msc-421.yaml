regulation: II-1/19-1
title: Damage control drills
instrument: MSC.421(98)
source: An excerpt of the wording as far as paragraph 4, and Lloyd's Register's summary
basis: text
constructed: any
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3", "4", "5", "6", "7"]

define:
  # A drill after the as-of date does not show whether the ship complied on that day.
  unproved: between(as_of - 100 years, as_of)

requirements:
  - id: damage-control-drills
    paragraph: "2"
    summary: The crew members with damage control duties hold a drill at least every three months.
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
    title: Content of damage control drills
    paragraph: "3"
    also: ["4"]
    inspect: Each drill simulates a different damage scenario, as realistically as practicable. It
      covers mustering, a stability assessment, the link to any shore support, closures, flooding
      detection, cross-flooding, bilge pumps and alarms, and instruction.
  - id: shore-support-drill
    title: Yearly drill with shore support
    paragraph: "5"
    basis: secondary
    summary: At least once a year a drill includes a stability assessment by the shore-based
      support.
    applies: {when: must_return_to_port and shore_based_support}
    define:
      next_shore_support_drill: >
        if last_shore_support_drill <= as_of then last_shore_support_drill + 12 months
        else unproved
    check: next_shore_support_drill >= as_of
    next_due: last_shore_support_drill + 12 months
    note: Keelrule takes "each year" to mean at most twelve months apart.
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
    inspect: Crew members are familiar with their damage control duties before the voyage begins.
      Every drill is logged, and the log shows no gap of more than three months.

other_paragraphs:
  - paragraphs: "1"
    scope: The regulation applies to every passenger ship, whatever its date of construction.

notes:
  - id: drill-after-as-of
    requirements: [damage-control-drills, shore-support-drill]
    when: last_damage_control_drill > as_of or last_shore_support_drill > as_of
    text: A drill dated after the as-of date does not show compliance on that day. Enter the date of
      the previous one.

equivalent_mutants:
  "unproved: 100 years lowered in as_of - 100 years": Any date in the distant past gives the same result.
  "unproved: 100 years raised in as_of - 100 years": Any date in the distant past gives the same result.
