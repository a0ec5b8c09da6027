# Read in the official Dutch text of about 2006, whose numbers these are. The paragraphs that
# MSC.12(56) wrote are under 1990/.
regulation: II-1/8
title: Stability of passenger ships in damaged condition
instrument: SOLAS 1974
source: The Dutch treaty text of about 2006
basis: secondary
constructed: {from: solas-1974, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1.1", "1.2", "1.3", "1.4", "2.1", "2.2", "2.3", "2.4", "3", "4", "5", "6.1", "6.2",
             "6.3", "7.1", "7.2", "7.3", "7.4", "8.1", "8.2"]

definitions:
  - name: flooded_compartments
    extent_of: side-damage-survival
    title: adjacent compartments flooded
    paragraph: "1.3"
    also: ["1.4"]
    summary: With 400 persons or more, regulation 8-2 or 8-3 may ask for two compartments at least.
    constructed: {before: solas-2009}
    value: >
      if F <= 0.33 then 3 else if F <= 0.50 then 2 else 1
    examples:
      - {given: {factor_of_subdivision: 0.33}, expect: 3}
      - {given: {factor_of_subdivision: 0.331}, expect: 2}
      - {given: {factor_of_subdivision: 0.5}, expect: 2}
      - {given: {factor_of_subdivision: 0.501}, expect: 1}
  - name: side_damage_length
    title: length of side damage
    paragraph: "4.1"
    value: min(3.0 m + 0.03 * Lw, 11.0 m)
    examples:
      - {given: {L: 142}, expect: 7.26 m}
      - {given: {L: 280}, expect: 11 m}
  - name: side_damage_penetration
    title: penetration of side damage
    paragraph: "4.2"
    summary: Side damage runs from the baseline up without limit.
    value: B / 5
    examples: [{given: {B: 24}, expect: 4.8 m}]

  # What a list of results must hold before anything can pass on it.
  - name: final_stages_shown
    title: The final results are all listed
    paragraph: "2.1"
    constructed: {before: solas-2009}
    value: >
      damage_results_complete and any(
        case.compartments >= flooded_compartments for case in damage_results
        where case.stage is "final")
    examples:
      - given: {like: whole,
                damage_results: [{compartments: 2}]}
        expect: yes
      - {given: {like: whole, damage_results: [{compartments: 1}]}, expect: no}
  - name: equalises
    title: She relies on cross-flooding
    paragraph: "5"
    basis: text
    constructed: {before: solas-2009}
    value: >
      cross_flooding_devices or any(case.stage is "before equalisation" for case in damage_results)

requirements:
  - id: side-damage-survival
    title: Survival of side damage
    paragraph: "1.1"
    also: ["1.2", "2.1"]
    inspect: From her worst service condition, her calculation floods each main compartment; each
      two adjacent ones at a stepped bulkhead or with a factor of subdivision of 0.50 or less; and
      each three with 0.33 or less.
    departure: &relaxation Regulation 8.8 lets the Administration relax this in exceptional cases,
      where the GM needed would be too great for her service.
    examples:
      - {given: {keel: 1980-05-25}, expect: review}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: flow-restricting-structures
    title: Structures that hold back floodwater
    paragraph: "2.2"
    inspect: The damage calculations allow for any deck, inner skin or longitudinal bulkhead tight
      enough to slow the flow of water.
  - id: damage-permeabilities
    title: Permeabilities in the damage cases
    paragraph: "3"
    summary: The calculation takes 0.60 for cargo and stores, 0.95 for accommodation, 0.85 for
      machinery, and 0 or 0.95 for tanks.
    note: The table has no row for voids, so we do not judge them. A higher figure is accepted,
      and is needed for the surface of a space that is mostly empty at the damaged waterline.
    define:
      least_permeability(machinery as yes/no, goods as yes/no): >
        if machinery then 0.85 else if goods then 0.60 else 0.95
    for_each: space in permeabilities
    where: >
      space.use is not "void"
      and not (space.use is one of ["liquids", "cargo liquids"] and space.value = 0)
    complete: any(space.use is "machinery" for space in permeabilities)
    check: >
      space.value >= least_permeability(
        space.use is "machinery",
        space.use is one of ["stores", "cargo"] and space.use is not "cargo liquids")
    departure: The table holds in general, so the Administration may accept other figures.
    examples:
      - given:
          permeabilities: [{use: machinery, value: 0.85}, {use: stores, value: 0.6},
                           {use: accommodation, value: 0.95}, {use: tanks, value: 0}]
        expect: pass
      - {given: {permeabilities: [{use: machinery, value: 0.849}]}, expect: fail}
      - {given: {permeabilities: [{use: ro-ro, value: 0.599}]}, expect: fail}
      - {given: {permeabilities: [{use: tanks, value: 0.949}]}, expect: fail}
      - {given: {permeabilities: []}, expect: unknown}
  - id: side-damage-extents
    title: Extent of the side damage assumed
    paragraph: "4"
    inspect: The damage is 3 m + 0.03 L long, or 11 m if less, reaches B/5 inboard and runs from the
      baseline up without limit. With a factor of subdivision of 0.33 or less it takes in two
      bulkheads. A lesser damage is used where it is worse.
  - id: unsymmetrical-flooding
    paragraph: "5"
    inspect: Her arrangement keeps flooding on one side only as small as it can be.
  - id: cross-flooding-fittings
    title: Cross-flooding fittings
    paragraph: "5"
    applies: {when: cross_flooding_devices}
    inspect: They act by themselves where they can, or are worked from above the bulkhead deck, and
      the master has instructions.
  - id: cross-flooding-time
    title: Time to equalise
    paragraph: "5"
    summary: Cross-flooding takes at most 15 minutes.
    applies: {when: cross_flooding_devices}
    check: cross_flooding_time <= 15 min
    departure: *relaxation
    examples:
      - {given: {cross_flooding_devices: yes, cross_flooding_time: 15}, expect: pass}
      - {given: {cross_flooding_devices: yes, cross_flooding_time: 901 s}, expect: fail}
      - {given: {cross_flooding_devices: no}, expect: not-applicable}
  - id: residual-gm
    title: GM after symmetrical flooding
    paragraph: "6.1"
    summary: After symmetrical flooding her GM is at least 50 mm.
    for_each: case in damage_results
    where: case.stage is "final" and case.symmetrical
    complete: final_stages_shown
    check: case.gm >= 50 mm
    departure: *relaxation
    examples:
      - given: {like: whole, damage_results: [{compartments: 2, symmetrical: yes, gm: 0.05}]}
        expect: pass
      - {given: {damage_results: [{symmetrical: yes, gm: 0.0499}]}, expect: fail}
      - given: {like: whole, damage_results: [{compartments: 2, symmetrical: no}]}
        expect: unknown
  - id: residual-heel
    title: Final heel after damage
    paragraph: "6.2"
    basis: unconfirmed
    constructed: {from: solas-1974, before: solas-1990}
    summary: She ends with at most 7 degrees of heel.
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.heel <= 7 deg
    departure: In special cases the Administration may allow more, up to 15 degrees.
    departure_if: case.heel <= 15 deg
    examples:
      - {given: {damage_results: [{heel: 15}]}, ruling: yes, expect: exempt}
      - {given: {damage_results: [{heel: 15.1}]}, ruling: yes, expect: fail}
      - {given: {like: whole, damage_results: [{compartments: 2, heel: 7}]}, expect: pass}
      - {given: {damage_results: [{heel: 7.01}]}, expect: fail}
      - {given: {keel: 1990-04-29}, expect: not-applicable}
  - id: margin-line-dry
    title: Margin line after damage
    paragraph: "6.3"
    summary: In the final condition the margin line is not under water.
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.margin_line_height >= 0 m
    departure: *relaxation
    examples:
      - given: {like: whole, damage_results: [{compartments: 2, margin_line_height: 0}]}
        expect: pass
      - {given: {damage_results: [{margin_line_height: -1 mm}]}, expect: fail}
  - id: damage-stability-information
    title: Damage stability data for the master
    paragraph: "7.1"
    inspect: The master has the data to keep enough stability for the worst damage. Where she relies
      on cross-flooding, it gives the conditions assumed and warns of the heel in worse ones.

other_paragraphs:
  - paragraphs: ["2.3", "2.4", "7.2", "7.3", "7.4"]
    elsewhere: MSC.12(56) wrote these.
  - paragraphs: ["8.1", "8.2"]
    permission: The Administration may relax the damage criteria in exceptional cases. Record a
      ruling on the requirement concerned.

notes:
  - id: final-stages-not-shown
    requirements: [residual-stability-range, residual-stability-area, residual-righting-lever,
                   residual-heel, residual-gm, margin-line-dry]
    when: regime is "before solas-2009" and damage_results_complete and not final_stages_shown
    text: No final result floods as many compartments as her factor of subdivision asks for, so her
      damage results cannot pass her.
  - id: earlier-stages-not-shown
    requirements: [intermediate-stability]
    when: damage_results_complete and all(case.stage is "final" for case in damage_results)
    text: Her damage results hold no intermediate stage of flooding.
  - id: equalisation-not-shown
    requirements: [heel-before-equalisation]
    when: >
      damage_results_complete and cross_flooding_devices
      and all(case.stage is not "before equalisation" for case in damage_results)
    text: She has cross-flooding devices, but no damage result for the stage before equalisation.
  - id: symmetrical-flooding-not-shown
    requirements: [residual-gm]
    when: >
      damage_results_complete
      and not any(case.stage is "final" and case.symmetrical for case in damage_results)
    text: None of her final damage results is for symmetrical flooding.

example_data:
  whole: {damage_results_complete: yes, factor_of_subdivision: 0.5}
