regulation: II-1/5
title: Inclining, lightweight surveys and draught marks
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4", "5", "6"]

definitions:
  - name: inclining_dispensed
    paragraph: "2"
    also: ["3"]
    instrument: SOLAS 1960
    constructed: any
    value: >
      inclining_dispensation is "sister ship" and type is "cargo ship"
      or inclining_dispensation is "similar ships"
        and type is one of ["tanker", "bulk carrier", "non-flammable liquid carrier"]
    examples:
      - {given: {type: container ship}, expect: no}
      - {given: {type: container ship, inclining_dispensation: sister ship}, expect: yes}
      - {given: {type: ferry, inclining_dispensation: sister ship}, expect: no}
      - {given: {type: ore carrier, inclining_dispensation: similar ships}, expect: yes}
      - {given: {type: container ship, inclining_dispensation: similar ships}, expect: no}
  - name: sister_share
    title: permitted deviation from the sister ship's displacement
    paragraph: "2"
    value: interpolate(L, 50 m -> 2%, 160 m -> 1%)
    examples:
      - {given: {L: 30}, expect: 2%}
      - {given: {L: 105}, expect: 1.5%}
      - {given: {L: 300}, expect: 1%}
  - name: sister_lcg_limit
    title: permitted deviation from the sister ship's LCG
    paragraph: "2"
    summary: The limit is 0.5% of Ls.
    applies: {types: [cargo ship]}
    value: 0.5% * Ls
    examples: [{given: {L: 100, Ls: 104}, expect: 0.52 m}]
  - name: lcg_limit
    title: permitted deviation of the lightship LCG
    paragraph: "5"
    summary: The limit is 1% of Ls.
    value: 1% * Ls
    examples: [{given: {L: 100, Ls: 104}, expect: 1.04 m}]
  - name: displacement_share
    title: permitted deviation of the lightship displacement
    paragraph: "5"
    summary: The limit is 2% of the lightship displacement.
    value: 2%
    examples: [{given: {}, expect: 2%}]

requirements:
  - id: inclining-test
    title: Inclining test on completion
    paragraph: "1"
    applies:
      when: [type is "passenger ship" or L >= 24 m, not inclining_dispensed]
    inspect: The ship was inclined on completion, and its lightship and stability were determined from
      the test.
    note: If the Administration dispensed with the test for a cargo ship, record the ruling
      `inclining_dispensation`, as `sister ship` or `similar ships`.
    examples:
      - {given: {type: tug, L: 24}, expect: review}
      - {given: {type: tug, L: 23.99}, expect: not-applicable}
      - {given: {type: ferry, L: 20, inclining_dispensation: sister ship}, expect: review}
      - {given: {type: tug, L: 30, inclining_dispensation: sister ship}, expect: not-applicable}
  - id: inclining-dispensation
    title: Stability data in place of an inclining test
    paragraph: "2"
    also: ["3"]
    applies: {when: inclining_dispensed}
    inspect: The inclining test of a sister ship gives reliable stability data for this ship. Or the
      ship is designed for liquids or ore in bulk, and similar ships show ample GM in every likely
      loading.
  - id: sister-ship-lightship
    title: Lightship compared with the sister ship
    paragraph: "2"
    summary: No inclining test is required if the weight survey is within 2% (to 50 m) or 1% (from
      160 m) of the sister ship's displacement, and within 0.5% of Ls of its LCG.
    applies: {types: [cargo ship], inclining_dispensation: sister ship}
    define:
      displacement_difference: abs(surveyed_displacement - sister_displacement)
      displacement_limit: sister_share * sister_displacement
      lcg_difference: abs(surveyed_lcg - sister_lcg)
    check: >
      surveyed_displacement is not none
      and displacement_difference <= displacement_limit and lcg_difference <= sister_lcg_limit
    note: Beyond either limit, an inclining test is required.
    examples:
      - given: {inclining_dispensation: sister, L: 105, Ls: 110, sister_displacement: 2000,
                sister_lcg: 50, surveyed_displacement: 2030, surveyed_lcg: 49.45}
        expect: pass
        why: 105 m is half way from 50 m to 160 m, so 1.5% of 2,000 t is allowed
      - given: {inclining_dispensation: sister, L: 105, sister_displacement: 2000,
                surveyed_displacement: 1969}
        expect: fail
      - given: {inclining_dispensation: sister, Ls: 110, sister_lcg: 50, surveyed_lcg: 50.56}
        expect: fail
      - {given: {inclining_dispensation: sister, surveyed_displacement: none}, expect: fail}
      - {given: {type: container ship}, expect: not-applicable}
  - id: lightweight-survey
    title: Five-yearly lightweight survey
    paragraph: "5"
    summary: A passenger ship has a lightweight survey at least every five years.
    applies: {types: [passenger ship]}
    define:
      next_lightweight_survey: >
        if last_lightweight_survey <= as_of then last_lightweight_survey + 5 years
        else between(as_of - 100 years, as_of)
    check: next_lightweight_survey >= as_of
    next_due: last_lightweight_survey + 5 years
    examples:
      - given: {last_lightweight_survey: 2021-12-21}
        as_of: 2026-12-21
        expect: pass
        values: {next_due: 2026-12-21}
      - {given: {last_lightweight_survey: 2021-12-20}, as_of: 2026-12-21, expect: fail}
      - {given: {last_lightweight_survey: 2026-12-21}, as_of: 2026-12-21, expect: pass}
      - {given: {last_lightweight_survey: 2026-12-22}, as_of: 2026-12-21, expect: unknown}
      - {given: {type: oil tanker}, expect: not-applicable}
  - id: lightweight-survey-result
    title: Result of the lightweight survey
    paragraph: "5"
    summary: The surveyed displacement is within 2% of the approved one, and the LCG is within 1% of
      the ship's length of the approved LCG.
    applies: {types: [passenger ship], when: surveyed_displacement is not none}
    define:
      displacement_deviation: abs(surveyed_displacement - approved_displacement)
      displacement_limit: displacement_share * approved_displacement
      lcg_deviation: abs(surveyed_lcg - approved_lcg)
    check: displacement_deviation <= displacement_limit and lcg_deviation <= lcg_limit
    note: Beyond either limit, a new inclining test and a new attained index are required.
    examples:
      - given: {Ls: 150, approved_displacement: 9000, surveyed_displacement: 9180,
                approved_lcg: 70, surveyed_lcg: 68.5}
        expect: pass
      - {given: {approved_displacement: 9000, surveyed_displacement: 8819}, expect: fail}
      - given: {Ls: 150, surveyed_displacement: 9000, approved_lcg: 70, surveyed_lcg: 71.51}
        expect: fail
      - {given: {surveyed_displacement: none}, expect: not-applicable}
  - id: draught-marks
    paragraph: "6"
    inspect: Draught scales are clearly marked at the bow and the stern. If they are hard to read, the
      ship also has a reliable system that shows both draughts.

other_paragraphs:
  - paragraphs: "4"
    elsewhere: The effect of an alteration on the lightship is assessed by `keelrule audit`.

notes:
  - id: lightweight-survey-after-as-of
    requirements: [lightweight-survey]
    when: last_lightweight_survey > as_of
    text: A survey dated after the as-of date does not show compliance on that day. Enter the date
      of the previous one.

equivalent_mutants:
  "next_lightweight_survey: 100 years lowered in as_of - 100 years": Any long time ago serves.
  "next_lightweight_survey: 100 years raised in as_of - 100 years": Any long time ago serves.
