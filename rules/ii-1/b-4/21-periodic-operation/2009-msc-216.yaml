regulation: II-1/21
title: Periodical operation and inspection of watertight doors and other closures
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4"]

definitions:
  # A date after the as-of date does not show when it was last done before that day.
  - name: last_held(day as date)
    title: last held by the as-of date
    paragraph: "4"
    constructed: any
    summary: A drill or inspection counts only if it was held on or before the as-of date.
    value: if day <= as_of then day else between(as_of - 100 years, as_of)
    examples:
      - {with: {day: 2026-12-21}, as_of: 2026-12-21, expect: 2026-12-21}
      - {with: {day: 2026-12-22}, as_of: 2026-12-21, expect: unknown}

requirements:
  - id: weekly-closure-drill
    title: Weekly drill of watertight doors and closing appliances
    paragraph: "1"
    summary: A drill for the operation of watertight doors, sidescuttles, valves and other closures
      is held every week.
    applies: {types: [passenger ship]}
    define:
      next_closure_drill: last_held(last_closure_drill) + 7 days
    check: next_closure_drill >= as_of
    next_due: last_closure_drill + 7 days
    examples:
      - given: {last_closure_drill: 2026-12-14}
        as_of: 2026-12-21
        expect: pass
        values: {next_due: 2026-12-21}
      - {given: {last_closure_drill: 2026-12-13}, as_of: 2026-12-21, expect: fail}
      - {given: {type: bulk carrier}, expect: not-applicable}
  - id: daily-door-operation
    title: Daily operation of watertight doors
    paragraph: "2"
    applies: {types: [passenger ship]}
    for_each: door in watertight_doors
    where: door.use is one of ["used at sea", "normally closed"]
    inspect: The log shows that each watertight door in use at sea, hinged or powered, is operated
      daily.
    examples:
      - {given: {watertight_doors: [{use: used at sea}]}, expect: review}
      - {given: {watertight_doors: [{use: normally closed}]}, expect: review}
      - {given: {watertight_doors: [{use: between cargo spaces}]}, expect: not-applicable}
  - id: weekly-closure-inspection
    title: Weekly inspection of doors and valves
    paragraph: "3"
    summary: Watertight doors, their mechanisms and the valves that limit flooding are inspected
      every week.
    applies: {types: [passenger ship]}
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
  - id: closure-drill-records
    title: Records of watertight door drills and inspections
    paragraph: "4"
    also: ["1"]
    applies: {types: [passenger ship]}
    inspect: The log-book shows a drill and an inspection in every week, with any defect that was
      found. It shows a complete drill before each voyage of more than a week.

notes:
  - id: closure-drill-after-as-of
    requirements: [weekly-closure-drill, weekly-closure-inspection]
    when: last_closure_drill > as_of or last_closure_inspection > as_of
    text: A drill or inspection dated after the as-of date does not show compliance on that day.
      Enter the date of the previous one.

equivalent_mutants:
  "last_held: 100 years lowered in as_of - 100 years": Any date in the distant past gives the same result.
  "last_held: 100 years raised in as_of - 100 years": Any date in the distant past gives the same result.
