regulation: II-1/24
title: Marking, periodical operation and inspection of watertight doors in passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2.1", "2.2", "3.1", "3.2"]

definitions:
  # A date after the as-of date does not tell when it was last done before that date.
  - name: last_held(day as date)
    title: last held by the as-of date
    paragraph: "2.1"
    summary: A drill or inspection counts only if it was held on or before the as-of date.
    value: if day <= as_of then day else between(as_of - 100 years, as_of)
    examples:
      - {with: {day: 2006-12-21}, as_of: 2006-12-21, expect: 2006-12-21}
      - {with: {day: 2006-12-22}, as_of: 2006-12-21, expect: unknown}

requirements:
  - id: weekly-closure-drill
    title: Weekly drill of watertight doors and closing appliances
    paragraph: "2.1"
    summary: The last drill of watertight doors, sidescuttles, valves and other closures is at most a
      week old.
    define:
      next_closure_drill: last_held(last_closure_drill) + 7 days
    check: next_closure_drill >= as_of
    next_due: last_closure_drill + 7 days
    examples:
      - given: {keel: 1970, last_closure_drill: 2006-12-14}
        as_of: 2006-12-21
        expect: pass
        values: {next_due: 2006-12-21}
      - {given: {last_closure_drill: 2026-12-13}, as_of: 2026-12-21, expect: fail}
      - {given: {type: bulk carrier}, expect: not-applicable}
  - id: daily-door-operation
    title: Daily operation of watertight doors
    paragraph: "2.2"
    for_each: door in watertight_doors
    where: door.use is one of ["used at sea", "normally closed"]
    inspect: Each hinged or power-operated door in a main transverse bulkhead that is in use at sea
      is operated daily.
  - id: weekly-closure-inspection
    title: Weekly inspection of doors and valves
    paragraph: "3.1"
    summary: The last inspection of watertight doors, their gear and the valves that limit flooding is
      at most a week old.
    define:
      next_closure_inspection: last_held(last_closure_inspection) + 7 days
    check: next_closure_inspection >= as_of
    next_due: last_closure_inspection + 7 days
    note: The inspection is required at sea. For a ship in port, check as of its last day at sea.
    examples:
      - given: {last_closure_inspection: 2026-12-14}
        as_of: 2026-12-21
        expect: pass
        values: {next_due: 2026-12-21}
      - {given: {last_closure_inspection: 2026-12-13}, as_of: 2026-12-21, expect: fail}
  - id: closure-markings
    title: Marking of watertight doors and valves
    paragraph: "3.2"
    inspect: Watertight doors, their mechanisms and the valves that limit flooding are marked so that
      they can be used safely.

other_paragraphs:
  - paragraphs: "1"
    scope: It applies to passenger ships of every age.

equivalent_mutants:
  "last_held: 100 years lowered in as_of - 100 years": Any date long ago gives the same result.
  "last_held: 100 years raised in as_of - 100 years": Any date long ago gives the same result.
