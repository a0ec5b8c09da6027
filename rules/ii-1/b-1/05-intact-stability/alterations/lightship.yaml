question: alteration
regulation: II-1/5
title: Lightship, stability information and the index after an alteration
instrument: MSC.421(98)
source: MSC.194(80), annex 2; MSC.12(56); MSC.429(98)/Rev.2. For the old regulation 22.2, the
  United Kingdom's SI 1998/2514, regulation 38(5)
basis: text

# For the rules named here, a check that is not met calls for the action, and is no failure.
audit:
  actions:
    - id: re-incline
      text: New inclining test
      grounds: [re-incline-for-vcg, incline-as-a-new-ship]
    - id: amend-stability-information
      text: Amend the stability information
      grounds: [amend-after-inclining, amend-for-the-hull]
    - id: recalculate-index
      text: Recalculate the attained index A
      grounds: [recalculate-after-inclining]
    - id: recalculate-damage-stability
      text: Recalculate the damage stability

# The limits are shares of the figures before the work, so that the work cannot widen them.
define:
  change_since_inclining: abs(lightship_displacement - before.inclined_displacement)
  change_since_approval: abs(lightship_displacement - before.approved_displacement)
  LCG_shift_since_inclining: abs(lightship_lcg - before.inclined_lcg)
  LCG_shift_since_approval: abs(lightship_lcg - before.approved_lcg)
  VCG_shift_since_inclining: abs(lightship_vcg - before.inclined_vcg)
  VCG_shift_since_approval: abs(lightship_vcg - before.approved_vcg)
  hull_changed: >
    subdivision_affected or altered and (draught_or_limits_changed or type_changed)
    or becomes_passenger_ship
    or type is "passenger ship" and (more_passengers or enters_international_service)
  more_passengers: persons_changed and after.passengers > before.passengers
  cargo_index: type is "cargo ship" and relies_on_her_index
  has_an_index: index_applies or cargo_index
  old_index_is_used: >
    type is "cargo ship" and not under_another_standard and Ls >= 80 m or cargo_index

definitions:
  - name: lightship_within_limits
    paragraph: "4"
    instrument: MSC.12(56)
    value: >
      change_since_inclining <= displacement_share * before.inclined_displacement
      and LCG_shift_since_inclining <= before.lcg_limit
      and change_since_approval <= displacement_share * before.approved_displacement
      and LCG_shift_since_approval <= before.lcg_limit
    examples:
      - given: {like: now}
        before: {like: was}
        expect: yes
      - {given: {like: now, lightship_displacement: 10201}, before: {like: was}, expect: no}
      - {given: {like: now, lightship_displacement: 9799}, before: {like: was}, expect: no}
      - {given: {like: now, lightship_lcg: 71.51}, before: {like: was}, expect: no}
      - {given: {like: now}, before: {like: was, regime: solas-1990}, expect: no, why: the limit is 1% of L}
      - given: {like: now, lightship_displacement: 10201}
        before: {like: was, approved_displacement: 10160}
        expect: no
        why: amended information does not start the count again
      - {given: {like: now}, before: {like: was, inclined_displacement: 10100, inclined_lcg: 71},
         expect: yes}
      - {given: {like: now}, before: {like: was, approved_displacement: 9999}, expect: no}
      - {given: {like: now}, before: {like: was, approved_lcg: 69.99}, expect: no}
  - name: vcg_within_limit
    cite_as: MSC.429(98)/Rev.2, notes 1 and 3 to II-1/5.4
    paragraph: all
    value: >
      VCG_shift_since_inclining <= 1% * before.inclined_vcg
      and VCG_shift_since_approval <= 1% * before.approved_vcg
    examples:
      - {given: {lightship_vcg: 10.1}, before: {like: was}, expect: yes}
      - {given: {lightship_vcg: 9.8995}, before: {like: was}, expect: no}
      - {given: {lightship_vcg: 10.1005}, before: {like: was, approved_vcg: 10.05}, expect: no}
      - {given: {lightship_vcg: 10.1}, before: {like: was, inclined_vcg: 10.05}, expect: yes}
      - {given: {lightship_vcg: 10.1005}, before: {like: was, inclined_vcg: 10.05}, expect: no}
  - name: stability_information_holds
    cite_as: MSC.429(98)/Rev.2, note 2 to II-1/5.4
    paragraph: all
    value: >
      change_since_approval <= 1% * before.approved_displacement
      and LCG_shift_since_approval <= 0.5% * before.L
      and VCG_shift_since_approval <= 0.5% * before.approved_vcg
    examples:
      - given: {like: near}
        before: {like: was}
        expect: yes
      - {given: {like: near, lightship_displacement: 10100.5}, before: {like: was}, expect: no}
      - {given: {like: near, lightship_lcg: 70.705}, before: {like: was}, expect: no}
      - {given: {like: near, lightship_vcg: 10.0504}, before: {like: was}, expect: no}

requirements:
  - id: re-incline
    title: Lightship displacement and LCG
    paragraph: "4"
    instrument: MSC.216(82)
    constructed: solas-2009
    # No limit applies to an older cargo ship, so for it these are advice.
    guidance_for: [before-solas-1974, solas-1974, solas-1992, solas-1998]
    summary: A new inclining test is needed once the lightship has changed by over 2% in
      displacement, or by
      over 1% of the length in LCG, counting all work since the last inclining test.
    applies: {when: altered}
    check: lightship_within_limits
    examples:
      - {given: {like: altered}, before: {like: was}, expect: pass}
      - {given: {like: altered, lightship_displacement: 10201}, before: {like: was}, expect: fail}
  - id: re-incline
    regulation: II-1/22
    paragraph: "3"
    instrument: MSC.12(56)
    constructed: {before: solas-2009}
    summary: A new inclining test is needed once the lightship has changed by over 2% in
      displacement, or by
      over 1% of L in LCG, counting all work since the last inclining test.
    applies: {types: [passenger ship], when: altered}
    check: lightship_within_limits
    examples:
      - {given: {like: old}, before: {like: was}, expect: pass}
      - {given: {like: old, lightship_displacement: 10201}, before: {like: was}, expect: fail}
  - id: re-incline-for-vcg
    title: Lightship VCG
    cite_as: MSC.429(98)/Rev.2, notes 1 and 3 to II-1/5.4
    paragraph: all
    constructed: solas-2020
    guidance_for: &earlier
      [before-solas-1974, solas-1974, solas-1990, solas-1992, solas-1998, solas-2009]
    summary: A new inclining test is needed once the lightship VCG has moved by over 1%.
    applies: {when: altered}
    check: vcg_within_limit
    examples:
      - {given: {altered: yes, lightship_vcg: 10.1}, before: {like: was}, expect: pass}
      - {given: {altered: yes, lightship_vcg: 10.11}, before: {like: was}, expect: fail}
  - id: incline-as-a-new-ship
    title: Inclining of a converted ship
    paragraph: "1"
    instrument: MSC.216(82)
    applies: {when: type is "passenger ship" and (becomes_passenger_ship or
      enters_international_service)}
    inspect: The ship counts as a new passenger ship, and so is inclined on completion.
  - {same_as: incline-as-a-new-ship, regulation: II-1/22, instrument: SOLAS 1974, basis: unconfirmed}

  - id: amend-stability-information
    title: Lightship in the stability information
    cite_as: MSC.429(98)/Rev.2, note 2 to II-1/5.4
    paragraph: all
    constructed: solas-2020
    guidance_for: *earlier
    summary: The stability information is amended for a change of over 1% in displacement, 0.5% of L
      in LCG or 0.5%
      in VCG.
    applies: {when: altered}
    check: stability_information_holds
    examples:
      - {given: {like: near, altered: yes}, before: {like: was}, expect: pass}
      - {given: {altered: yes, lightship_displacement: 10101}, before: {like: was}, expect: fail}
  - id: amend-after-inclining
    title: Stability information after inclining
    paragraph: "4"
    instrument: MSC.216(82)
    constructed: solas-2009
    summary: A change that requires an inclining test also requires new stability information.
    applies: {when: altered}
    check: >
      if regime is "before solas-2020" then lightship_within_limits
      else lightship_within_limits and vcg_within_limit
    examples:
      - {given: {like: altered, type: ferry}, before: {like: was}, expect: pass}
      - {given: {like: altered, type: ferry, lightship_lcg: 72}, before: {like: was}, expect: fail}
  - same_as: amend-after-inclining
    regulation: II-1/22
    paragraph: "3"
    instrument: MSC.12(56)
    constructed: {before: solas-2009}
    applies: {types: [passenger ship], when: altered}
    check: lightship_within_limits
    examples:
      - {given: {like: old}, before: {like: was}, expect: pass}
      - {given: {like: old, lightship_lcg: 72}, before: {like: was}, expect: fail}
  - id: amend-for-the-hull
    title: Stability information of an altered hull
    paragraph: "4"
    instrument: MSC.216(82)
    constructed: solas-2009
    applies:
      when: >
        altered and (main_dimensions_changed or draught_or_limits_changed or type_changed)
        or becomes_passenger_ship or type is "passenger ship" and enters_international_service
    inspect: The master's information depends on the dimensions, draught, limits, type or service
      that the work changes.
  - same_as: amend-for-the-hull
    regulation: II-1/22
    paragraph: "2"
    instrument: SOLAS 1974
    basis: unconfirmed
    constructed: {before: 1984-09-01}
    examples:
      - {given: {like: relengthened, keel: 1984-08-31}, expect: review}
      - {given: {like: relengthened, keel: 1984-09-01}, expect: not-applicable}
  - same_as: amend-for-the-hull
    regulation: II-1/22
    paragraph: "2"
    instrument: MSC.1(XLV)
    basis: secondary
    constructed: {keel: 1984-09-01, before: solas-2009}
    examples:
      - {given: {like: relengthened, keel: 1984-08-31}, expect: not-applicable}
      - {given: {like: relengthened, keel: 1984-09-01}, expect: review}
  - id: effect-on-stability-information
    title: Effect of the work on stability
    paragraph: "4"
    instrument: MSC.216(82)
    constructed: {from: solas-2009, before: solas-2020}
    applies: {when: altered and lightship_changed}
    inspect: If the change to the lightship matters to the master's stability information, that is
      amended, and a new inclining test is made where needed.
  - same_as: effect-on-stability-information
    regulation: II-1/22
    paragraph: "2"
    instrument: SOLAS 1974
    basis: unconfirmed
    constructed: {before: 1984-09-01}
    examples:
      - {given: {like: heavier, keel: 1984-08-31}, expect: review}
      - {given: {like: heavier, keel: 1984-09-01}, expect: not-applicable}
  - same_as: effect-on-stability-information
    regulation: II-1/22
    paragraph: "2"
    instrument: MSC.1(XLV)
    basis: secondary
    constructed: {keel: 1984-09-01, before: solas-2009}
    examples:
      - {given: {like: heavier, keel: 1984-08-31}, expect: not-applicable}
      - {given: {like: heavier, keel: 1984-09-01}, expect: review}

  - id: recalculate-index
    title: Subdivision index of an altered hull
    cite_as: MSC.429(98)/Rev.2, note 8 to II-1/7.1
    paragraph: all
    constructed: solas-2020
    applies: {when: [hull_changed, has_an_index]}
    inspect: The previous calculation is based on a subdivision, draught, limit, type, service or
      number of passengers that the work changes.
    examples:
      - given: {like: fuller}
        before: {type: ferry, passengers: 800}
        expect: review
      - given: {like: fuller, passengers: 800, main_dimensions_changed: no, boundaries_changed: no,
                subdivision_impact: none, draught_or_limits_changed: no, type_changed: no}
        before: {type: ferry, passengers: 800}
        expect: not-applicable
      - {given: {type: ferry, altered: yes, draught_or_limits_changed: yes}, expect: review}
      - {given: {type: tug, L: 60, altered: yes, boundaries_changed: yes}, expect: not-applicable}
  - same_as: recalculate-index
    regulation: II-1/6
    cite_as: SOLAS II-1/6
    paragraph: "1"
    instrument: MSC.216(82)
    constructed: solas-2009
  - same_as: recalculate-index
    cite_as: MSC.1/Circ.1246, and MSC/Circ.650 before it
    instrument: MSC/Circ.650
    constructed: {before: solas-2009}
    applies: {when: [hull_changed, old_index_is_used]}
    examples:
      - {given: {like: coaster},
         expect: review}
      - {given: {like: coaster, Ls: 79.99}, expect: not-applicable}
  - id: recalculate-after-inclining
    title: Subdivision index after an inclining test
    cite_as: MSC.429(98)/Rev.2, note 8 to II-1/7.1
    paragraph: all
    constructed: solas-2020
    guidance_for: solas-2009
    summary: Work that requires an inclining test also requires a new calculation of A.
    applies: {when: [altered, has_an_index]}
    check: lightship_within_limits and vcg_within_limit
    examples:
      - {given: {like: new}, before: {like: was}, expect: pass}
      - {given: {like: new, lightship_vcg: 10.11}, before: {like: was}, expect: fail}
  - id: recalculate-damage-stability
    title: Damage stability without an index
    regulation: II-1/1
    paragraph: "3"
    instrument: MSC.216(82)
    applies:
      when:
        - hull_changed
        - >
          type is "passenger ship" and regime is "before solas-2009"
          or type is "cargo ship" and other_damage_standard is "another instrument"
            and not relies_on_her_index
    inspect: The ship is shown again to meet its damage stability standard. The previous calculation
      is based on a subdivision, draught, limit, type or number of passengers that the work changes.
  - {same_as: recalculate-damage-stability, instrument: SOLAS 1974, basis: unconfirmed}

notes:
  - id: lcg-of-a-lengthened-ship
    requirements: [re-incline]
    when: before.Ls != after.Ls and any(weight.mass > 0 t for weight in weights_added)
    text: A list of weights does not move the parts of a ship that is cut and lengthened. Check the
      LCG, or enter it.

example_data:
  now: {regime: solas-2009, lightship_displacement: 10200, lightship_lcg: 71.5}
  was: {regime: solas-2009, L: 140, Ls: 150, inclined_displacement: 10000, inclined_lcg: 70,
        approved_displacement: 10000, approved_lcg: 70, inclined_vcg: 10, approved_vcg: 10}
  near: {lightship_displacement: 10100, lightship_lcg: 70.7, lightship_vcg: 10.05}
  altered: {like: now, altered: yes}
  old: {like: altered, regime: solas-1974}
  fuller: {type: ferry, altered: yes, persons_changed: yes, passengers: 801}
  coaster: {type: coaster, keel: 1985, Ls: 80, altered: yes, type_changed: yes}
  relengthened: {type: coaster, altered: yes, main_dimensions_changed: yes}
  heavier: {type: coaster, altered: yes, lightship_changed: yes}
  new: {like: near, type: ferry, altered: yes}
