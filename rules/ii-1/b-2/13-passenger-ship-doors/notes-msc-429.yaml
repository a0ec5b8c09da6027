regulation: II-1/13
title: Explanatory notes on a passenger ship's watertight boundaries
cite_as: "MSC.429(98)/Rev.2, note to II-1/13.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
applies: {types: [passenger ship]}
paragraphs: ["general(1)", "general(2)", "2.3(1)", "2.3(1.1)", "2.3(1.2)", "2.3(2)", "2.3(3)", "2.3(4)",
             "2.3(4.1)", "2.3(4.2)", "2.3(4.3)", "2.3(4.4)", "2.3(5)", "2.3(5.1)", "2.3(5.2)", "2.3(5.3)",
             "4"]

requirements:
  - id: openings-at-a-deck-step
    title: Openings at a step in the deck
    paragraph: general
    cite_as: MSC.429(98)/Rev.2, {paragraph} note to II-1/13
    guidance_for: solas-2009
    inspect: Where the bulkhead deck steps up, openings in the step that are taken as above it meet
      regulation 17 and count in the s factor. Shell openings below the higher deck meet regulation 15.
  - id: heat-sensitive-piping
    title: Heat-sensitive piping
    paragraph: 2.3(1)
    also: ["2.3(1.1)", "2.3(1.2)", "2.3(3)"]
    guidance_for: solas-2009
    for_each: penetration in heat_sensitive_penetrations
    inspect: Every pipe crosses a watertight boundary through an approved penetration. A system that
      is open to several compartments, or is weakened by heat, also has a valve at each compartment.
      An intumescent seal does not replace that valve. Alternatively, the pipes run above the
      damaged waterline, or the attained index allows for the progressive flooding.
  - id: penetration-pressure-test
    title: Pressure test of pipe penetrations
    paragraph: 2.3(4.1)
    also: ["2.3(4.2)", "2.3(4.3)"]
    guidance_for: solas-2009
    summary: After its fire test a prototype holds 1.5 times the design pressure, and at least 1
      bar. It does not leak for 30 min, and leaks at most 1 litre in the next 30 min.
    for_each: penetration in heat_sensitive_penetrations
    where: penetration.proof is "prototype test"
    check: >
      penetration.test_pressure >= max(1.5 * penetration.design_pressure, 1 bar)
      and penetration.time_without_leakage >= 30 min
      and penetration.test_duration >= 60 min
      and penetration.leakage <= 1 litre
    examples:
      - given:
          heat_sensitive_penetrations:
            - {proof: prototype test, design_pressure: 0.8, test_pressure: 1.2,
               time_without_leakage: 30, test_duration: 60, leakage: 1}
            - {proof: prototype test, design_pressure: 0.4, test_pressure: 1,
               time_without_leakage: 60, test_duration: 60, leakage: 0}
        expect: pass
      - given:
          heat_sensitive_penetrations: [{proof: prototype test, design_pressure: 0.8, test_pressure: 1.199}]
        expect: fail
      - given:
          heat_sensitive_penetrations:
            - {proof: prototype test, design_pressure: 0.4, test_pressure: 0.999}
        expect: fail
      - given: {heat_sensitive_penetrations: [{proof: prototype test, time_without_leakage: 29.9}]}
        expect: fail
      - {given: {heat_sensitive_penetrations: [{proof: prototype test, test_duration: 59.9}]}, expect: fail}
      - {given: {heat_sensitive_penetrations: [{proof: prototype test, leakage: 1.001}]}, expect: fail}
      - {given: {heat_sensitive_penetrations: [{proof: steel sleeve}]}, expect: not-applicable}
  - id: penetration-sleeve-size
    title: Size of untested steel penetrations
    paragraph: 2.3(5.3)
    guidance_for: solas-2009
    summary: A steel sleeve needs no prototype test if it is at least 3 mm thick and 900 mm long.
    for_each: penetration in heat_sensitive_penetrations
    where: penetration.proof is "steel sleeve"
    check: penetration.thickness >= 3 mm and penetration.length >= 900 mm
    note: A smaller sleeve may still be proved by a prototype test.
    examples:
      - given: {heat_sensitive_penetrations: [{proof: steel sleeve, thickness: 3, length: 900}]}
        expect: pass
      - {given: {heat_sensitive_penetrations: [{proof: steel sleeve, thickness: 2.99}]}, expect: fail}
      - {given: {heat_sensitive_penetrations: [{proof: steel sleeve, length: 899}]}, expect: fail}
  - id: penetration-approval
    title: Approval of pipe penetrations
    paragraph: 2.3(4)
    also: ["2.3(4.4)", "2.3(5.1)", "2.3(5.3)"]
    guidance_for: solas-2009
    for_each: penetration in heat_sensitive_penetrations
    inspect: A prototype passed the fire test for its location, and was then pressure tested with
      the same pipe. Its approval covers the type, pressure class and size of the pipe, and the type
      of division. An untested sleeve is watertight and has the same insulation as the division. It
      preferably extends 450 mm on each side.

other_paragraphs:
  - paragraphs: "2.3(2)"
    definition: A piping system is open if it has openings in several watertight compartments.
  - paragraphs: ["2.3(5)", "2.3(5.2)"]
    permission: The prototype may be cooled, and its insulation removed, before the pressure test.
  - paragraphs: "4"
    permission: Where longitudinal bulkheads divide the machinery spaces for redundancy, each may
      have one door. List each under `machinery_bulkheads`.
