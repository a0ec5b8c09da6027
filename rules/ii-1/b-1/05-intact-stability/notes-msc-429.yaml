regulation: II-1/5
title: Explanatory notes to regulation 5
cite_as: "MSC.429(98)/Rev.2, note to II-1/5.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2, as the Russian Maritime Register of Shipping prints it
basis: text
constructed: solas-2020
paragraphs: ["2", "4", "5"]

definitions:
  - name: adjusted_sister_displacement
    title: adjusted displacement of the sister ship
    paragraph: "2"
    constructed: any
    value: sister_displacement + sum(weight.mass for weight in sister_weight_differences)
    examples:
      - given: {sister_displacement: 9900, sister_weight_differences: [{mass: 130}, {mass: -30}]}
        expect: 10000 t
  - name: adjusted_sister_lcg
    title: adjusted LCG of the sister ship
    paragraph: "2"
    constructed: any
    value: >
      sister_lcg + sum(weight.mass * (weight.lcg - sister_lcg)
        for weight in sister_weight_differences) / adjusted_sister_displacement
    examples:
      - given: {sister_displacement: 9900, sister_lcg: 70,
                sister_weight_differences: [{mass: 100, lcg: 120}]}
        expect: 70.5 m

requirements:
  - id: sister-ship-identity
    title: Definition of a sister ship
    paragraph: "2"
    guidance_for: solas-2009
    applies: {types: [cargo ship], inclining_dispensation: sister ship}
    inspect: One yard built both ships from one set of plans. The stability information takes this
      ship's surveyed displacement, LCG and TCG, with the higher of the lead ship's VCG and the
      adjusted one.
  - id: sister-ship-known-differences
    title: Known differences from the sister ship
    paragraph: "2"
    guidance_for: solas-2009
    summary: The known differences alone stay within the limits of regulation 5.2.
    applies: {types: [cargo ship], inclining_dispensation: sister ship}
    define:
      known_weight_difference: abs(adjusted_sister_displacement - sister_displacement)
      displacement_limit: sister_share * sister_displacement
      known_lcg_difference: abs(adjusted_sister_lcg - sister_lcg)
    check: known_weight_difference <= displacement_limit and known_lcg_difference <=
      sister_lcg_limit
    note: Beyond either limit, an inclining test is required.
    examples:
      - given: {inclining_dispensation: sister, L: 200, sister_displacement: 10000, sister_lcg: 90,
                sister_weight_differences: [{mass: 100, lcg: 191}]}
        expect: pass
        why: 100 t is 1%, and 101 m away it moves the LCG by 1 m, which is 0.5% of L
      - given: {inclining_dispensation: sister, L: 200, sister_displacement: 10000, sister_lcg: 90,
                sister_weight_differences: [{mass: 100, lcg: 192}]}
        expect: fail
      - given: {inclining_dispensation: sister, L: 200, sister_displacement: 10000,
                sister_weight_differences: [{mass: -101}]}
        expect: fail
  - id: sister-ship-special-purpose
    title: Special purpose ship as a sister
    paragraph: "2"
    guidance_for: solas-2009
    summary: A special purpose ship may rely on a sister ship only with fewer than 240 persons.
    applies: {types: [special purpose ship], inclining_dispensation: sister ship}
    check: persons < 240
    examples:
      - {given: {inclining_dispensation: sister, persons: 239}, expect: pass}
      - {given: {inclining_dispensation: sister, persons: 240}, expect: fail}
  - id: lightweight-survey-in-use
    title: Use of the lightweight survey
    paragraph: "5"
    guidance_for: solas-2009
    applies: {types: [passenger ship], when: surveyed_displacement is not none}
    inspect: Stability information issued since the survey takes its displacement, LCG and TCG, with
      the VCG of the latest inclining test.

other_paragraphs:
  - paragraphs: "4"
    elsewhere: The limits for an alteration are assessed by `keelrule audit`.
