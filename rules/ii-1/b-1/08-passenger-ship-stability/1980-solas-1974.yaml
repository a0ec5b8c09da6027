# The paragraph numbers are those of the Dutch text. The files of 1990 have the paragraphs that
# MSC.12(56) added.
regulation: II-1/8
title: Stability of passenger ships in damaged condition
instrument: SOLAS 1974
source: The official Dutch text of 2006
basis: secondary
constructed: {from: solas-1974, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1.1", "1.2", "1.3", "1.4", "2.1", "2.2", "2.3", "2.4", "3", "4", "5", "6.1", "6.2",
             "6.3", "7.1", "7.2", "7.3", "7.4", "8.1", "8.2"]

example_data:
  whole: {damage_results_complete: yes, factor_of_subdivision: 0.5}

definitions:
  - name: flooded_compartments
    extent_of: side-damage-survival
    title: adjacent compartments flooded
    paragraph: "1.3"
    also: ["1.4"]
    summary: With 400 persons or more, regulation 8-2 or 8-3 may require at least two compartments.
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
    summary: The damage is 3 m + 0.03 L long, and at most 11 m.
    value: min(3.0 m + 0.03 * Lw, 11.0 m)
    examples:
      - {given: {L: 142}, expect: 7.26 m}
      - {given: {L: 280}, expect: 11 m}
  - name: side_damage_penetration
    title: penetration of side damage
    paragraph: "4.2"
    summary: Side damage extends upwards from the baseline without limit.
    value: B / 5
    examples: [{given: {B: 24}, expect: 4.8 m}]

  # No requirement passes until the list of results has these cases.
  - name: final_stages_shown
    title: The final results are all listed
    paragraph: "2.1"
    also: ["1.2"]
    constructed: {before: solas-2009}
    define:
      # Steps that are not listed are left to the survey of `side-damage-survival`.
      listed_steps: >
        reconcile_max(count(part.forward_bulkhead is "stepped" for part in main_compartments), 0)
      most_flooded: if listed_steps > 0 then max(flooded_compartments, 2) else flooded_compartments
    value: >
      damage_results_complete and any(
        case.compartments >= most_flooded for case in damage_results where case.stage is "final")
    examples:
      - {given: {like: whole, damage_results: [{compartments: 2}]}, expect: yes}
      - {given: {like: whole, damage_results: [{compartments: 1}]}, expect: no}
      - given: {like: whole, factor_of_subdivision: 1, damage_results: [{compartments: 1}]}
        expect: yes
        values: {listed_steps: 0, most_flooded: 1}
      - given: {like: whole, factor_of_subdivision: 1, damage_results: [{compartments: 1}],
                main_compartments: [{forward_bulkhead: stepped}]}
        expect: no
        values: {most_flooded: 2}
  - name: equalises
    title: The ship relies on cross-flooding
    paragraph: "5"
    basis: text
    constructed: {before: solas-2009}
    value: >
      cross_flooding_devices or any(case.stage is "before equalisation" for case in damage_results)
  - name: permeability_of_stores
    title: permeability of stores
    paragraph: "3"
    summary: The permeability of stores is 0.60.
    value: 0.60
    examples: [{expect: 0.6}]
  - name: permeability_of_cargo(d as m)
    title: permeability of dry cargo spaces
    paragraph: "3"
    summary: The permeability of cargo spaces is 0.60.
    value: 0.60
    examples: [{with: {d: 5 m}, expect: 0.6}]
  - name: permeability_of_accommodation
    title: permeability of accommodation
    paragraph: "3"
    summary: The permeability of accommodation is 0.95.
    value: 0.95
    examples: [{expect: 0.95}]
  - name: permeability_of_machinery
    title: permeability of machinery spaces
    paragraph: "3"
    summary: The permeability of machinery spaces is 0.85.
    value: 0.85
    examples: [{expect: 0.85}]
  - name: permeability_of_empty_tanks
    title: permeability of empty tanks
    paragraph: "3"
    summary: A tank is taken as empty, or as full with a permeability of 0, whichever is worse.
    value: 0.95
    examples: [{expect: 0.95}]
  - name: permeability_of_voids
    title: permeability of void spaces
    paragraph: "3"
    basis: unconfirmed
    summary: The table has no row for voids. They are taken as empty tanks.
    value: 0.95
    examples: [{expect: 0.95}]
  - name: permeability_of_roro_spaces(d as m)
    title: permeability of ro-ro spaces
    paragraph: "3"
    basis: unconfirmed
    summary: The table has no row for vehicle spaces, which are mostly empty at the waterline. The
      figure of 2009 is taken.
    value: 0.90
    examples: [{with: {d: 5 m}, expect: 0.9}]

requirements:
  - id: side-damage-survival
    title: Survival of side damage
    paragraph: "1.1"
    also: ["1.2", "2.1"]
    inspect: The calculation starts from the worst service condition and floods each main compartment.
      It floods two adjacent compartments at a stepped bulkhead, or if the factor of subdivision is
      0.50 or less. It floods three if the factor is 0.33 or less.
    departure: Under regulation 8.8 the Administration may relax this in exceptional cases, where
      the required GM would be excessive for the ship's service.
    examples:
      - {given: {keel: 1980-05-25}, expect: review}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: flow-restricting-structures
    title: Structures that restrict the flow of water
    paragraph: "2.2"
    inspect: The damage calculations allow for any deck, inner skin or longitudinal bulkhead tight
      enough to slow the flow of water.
  - id: damage-permeabilities
    title: Permeabilities in the damage cases
    paragraph: "3"
    summary: The calculation takes 0.60 for cargo and stores, 0.95 for accommodation, 0.85 for
      machinery, and 0 or 0.95 for tanks.
    note: The table has no row for void spaces, so they are not assessed. A higher figure is accepted.
      It is required for the surface of a space that is mostly empty at the damaged waterline.
    define:
      least_permeability(machinery as yes/no, goods as yes/no): >
        if machinery then permeability_of_machinery
        else if goods then permeability_of_stores else permeability_of_accommodation
    for_each: space in permeabilities
    where: >
      space.use is not "void"
      and not (space.use is one of ["liquids", "cargo liquids"] and space.value = 0)
    complete: any(space.use is "machinery" for space in permeabilities)
    check: >
      space.value >= least_permeability(
        space.use is "machinery",
        space.use is one of ["stores", "cargo"] and space.use is not "cargo liquids")
    departure: The table applies in general only, so the Administration may accept other figures.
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
    inspect: The damage is 3 m + 0.03 L long, or 11 m if less, reaches B/5 inboard and extends
      upwards from the baseline without limit. With a factor of subdivision of 0.33 or less it includes
      two bulkheads. A smaller damage is used where it gives a worse result.
  - id: unsymmetrical-flooding
    title: Unsymmetrical flooding
    paragraph: "5"
    inspect: The arrangement of the ship keeps unsymmetrical flooding to a minimum.
  - id: cross-flooding-fittings
    title: Cross-flooding fittings
    paragraph: "5"
    applies: {when: cross_flooding_devices}
    inspect: The fittings are self-acting where practicable. Any controls are worked from above the
      bulkhead deck. The master has instructions for their use.
  - id: cross-flooding-time
    title: Time to equalise
    paragraph: "5"
    summary: Cross-flooding takes at most 15 minutes.
    applies: {when: cross_flooding_devices}
    check: cross_flooding_time <= 15 min
    departure: The Administration may relax this in exceptional cases, under regulation 8.8.
    examples:
      - {given: {cross_flooding_devices: yes, cross_flooding_time: 15}, expect: pass}
      - {given: {cross_flooding_devices: yes, cross_flooding_time: 901 s}, expect: fail}
      - {given: {cross_flooding_devices: no}, expect: not-applicable}
  - id: residual-gm
    title: GM after symmetrical flooding
    paragraph: "6.1"
    summary: After symmetrical flooding, the GM is at least 50 mm.
    for_each: case in damage_results
    where: case.stage is "final" and case.symmetrical
    complete: final_stages_shown
    check: case.gm >= 50 mm
    departure: The Administration may relax this in exceptional cases, under regulation 8.8.
    examples:
      - given: {like: whole, damage_results: [{compartments: 2, symmetrical: yes, gm: 0.05}]}
        expect: pass
      - {given: {damage_results: [{symmetrical: yes, gm: 0.0499}]}, expect: fail}
      - given: {like: whole, damage_results: [{compartments: 2, symmetrical: no}]}
        expect: unknown
  # This wording, from before MSC.12(56), was read in Canada's Hull Construction Regulations.
  - id: residual-heel
    title: Final heel after damage
    paragraph: "6.2"
    constructed: {from: solas-1974, before: solas-1990}
    summary: The final heel is at most 7°.
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.heel <= 7 deg
    departure: In special cases the Administration may allow more, up to 15°.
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
    summary: In the final condition the margin line is not submerged.
    for_each: case in damage_results
    where: case.stage is "final"
    complete: final_stages_shown
    check: case.margin_line_height >= 0 m
    departure: The Administration may relax this in exceptional cases, under regulation 8.8.
    examples:
      - given: {like: whole, damage_results: [{compartments: 2, margin_line_height: 0}]}
        expect: pass
      - {given: {damage_results: [{margin_line_height: -1 mm}]}, expect: fail}
  - id: damage-stability-information
    title: Damage stability data for the master
    paragraph: "7.1"
    inspect: The master has the data needed to keep enough stability for the worst damage. If the ship
      relies on cross-flooding, the data give the conditions that were assumed, and warn of excessive
      heel in worse conditions.

other_paragraphs:
  - paragraphs: ["2.3", "2.4", "7.2", "7.3", "7.4"]
    elsewhere: MSC.12(56) added these paragraphs.
  - paragraphs: ["8.1", "8.2"]
    permission: The Administration may relax the damage criteria in exceptional cases. Record a
      ruling on the requirement concerned.

notes:
  - id: final-stages-not-shown
    requirements: [residual-stability-range, residual-stability-area, residual-righting-lever,
                   residual-heel, residual-gm, margin-line-dry]
    when: regime is "before solas-2009" and damage_results_complete and not final_stages_shown
    text: No final result floods as many compartments as the factor of subdivision or a stepped
      bulkhead requires, so the damage results cannot show compliance.
  - id: earlier-stages-not-shown
    requirements: [intermediate-stability]
    when: damage_results_complete and all(case.stage is "final" for case in damage_results)
    text: The damage results include no intermediate stage of flooding.
  - id: equalisation-not-shown
    requirements: [heel-before-equalisation]
    when: >
      damage_results_complete and cross_flooding_devices
      and all(case.stage is not "before equalisation" for case in damage_results)
    text: The ship has cross-flooding devices, but there is no damage result for the stage before
      equalisation.
  - id: symmetrical-flooding-not-shown
    requirements: [residual-gm]
    when: >
      damage_results_complete
      and not any(case.stage is "final" and case.symmetrical for case in damage_results)
    text: None of the final damage results is for symmetrical flooding.
