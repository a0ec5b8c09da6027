regulation: II-1/22
title: Lightweight surveys of passenger ships
instrument: MSC.12(56)
source: MSC.12(56)
basis: text
constructed: {before: solas-2009}
paragraphs: ["3"]

# The paragraph names all passenger ships, so it also applied to those already in service.
definitions:
  - name: lcg_limit
    title: permitted deviation of the lightship LCG
    summary: 1% of L.
    paragraph: "3"
    value: 1% * L
    examples: [{given: {L: 100, Ls: 104}, expect: 1 m}]
  - name: displacement_share
    title: permitted deviation of the lightship displacement
    paragraph: "3"
    summary: The limit is 2% of the lightship displacement.
    value: 2%
    examples: [{given: {}, expect: 2%}]

requirements:
  - id: lightweight-survey
    title: Five-yearly lightweight survey
    paragraph: "3"
    summary: A passenger ship has a lightweight survey at least every five years.
    applies: {types: [passenger ship]}
    define:
      # For a ship already in service, the first five years count from the entry into force.
      survey_due: max(last_lightweight_survey, 1990-04-29) + 5 years
      next_lightweight_survey: >
        if last_lightweight_survey <= as_of then survey_due
        else between(as_of - 100 years, as_of)
    check: next_lightweight_survey >= as_of
    next_due: survey_due
    examples:
      - given: {keel: 1993, last_lightweight_survey: 2021-12-21}
        as_of: 2026-12-21
        expect: pass
        values: {next_due: 2026-12-21}
      - {given: {keel: 1970, last_lightweight_survey: 2021-12-20}, as_of: 2026-12-21, expect: fail}
      - {given: {keel: 1993, last_lightweight_survey: 2026-12-21}, as_of: 2026-12-21, expect: pass}
      - given: {keel: 1975, last_lightweight_survey: 1976-05-01}
        as_of: 1995-04-29
        expect: pass
        values: {next_due: 1995-04-29}
      - {given: {keel: 1975}, as_of: 1990-04-28, expect: not-applicable}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: lightweight-survey-result
    title: Result of the lightweight survey
    paragraph: "3"
    summary: The survey finds the lightship displacement within 2% of the approved figure, and the
      LCG within 1% of L of the approved figure.
    applies: {types: [passenger ship], when: surveyed_displacement is not none}
    define:
      displacement_deviation: abs(surveyed_displacement - approved_displacement)
      displacement_limit: displacement_share * approved_displacement
      lcg_deviation: abs(surveyed_lcg - approved_lcg)
    check: displacement_deviation <= displacement_limit and lcg_deviation <= lcg_limit
    note: If either limit is exceeded, a new inclining test is required.
    examples:
      - given: {L: 150, Ls: 156, approved_displacement: 9000, surveyed_displacement: 9180,
                approved_lcg: 70, surveyed_lcg: 68.5}
        expect: pass
      - {given: {approved_displacement: 9000, surveyed_displacement: 9181}, expect: fail}
      - given: {L: 150, Ls: 156, surveyed_displacement: 9000, approved_lcg: 70, surveyed_lcg: 71.51}
        expect: fail

equivalent_mutants:
  "next_lightweight_survey: 100 years lowered in as_of - 100 years": Any date long ago gives the same result.
  "next_lightweight_survey: 100 years raised in as_of - 100 years": Any date long ago gives the same result.
