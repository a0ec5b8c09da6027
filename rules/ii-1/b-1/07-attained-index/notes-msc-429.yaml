regulation: II-1/7
title: Explanatory notes to regulation 7
cite_as: "MSC.429(98)/Rev.2, note to II-1/7.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2, as the Russian Maritime Register of Shipping prints it
basis: text
constructed: solas-2020
applies: {when: index_applies}
paragraphs: ["1", "2", "5", "6", "7"]

requirements:
  - id: index-up-to-date
    title: The attained index is up to date
    paragraph: "1"
    guidance_for: solas-2009
    inspect: A is calculated again after a change of the watertight or weathertight arrangement, of
      ds, or of the GM or trim limits, and when the lightship is outside the limits of regulation
      5.2 or 5.5. Only within those limits may the A of the design or of a lead ship be used.
    check: >
      surveyed_displacement is none
      or abs(surveyed_displacement - approved_displacement) <= displacement_share * approved_displacement
        and abs(surveyed_lcg - approved_lcg) <= lcg_limit
    examples:
      - {given: {like: surveyed}, expect: review}
      - {given: {like: surveyed, surveyed_displacement: 9181}, expect: fail}
      - {given: {like: surveyed, surveyed_lcg: 71.51}, expect: fail}
      - {given: {like: surveyed, surveyed_displacement: none}, expect: review}
  - id: index-trim-sets
    title: Trims within one calculation of A
    paragraph: "2"
    guidance_for: solas-2009
    applies: {when: trim_step is not none}
    inspect: In each further calculation of A, the trims at ds, dp and dl differ by at most 1% of L.
    check: trim_spread <= 1% * L
    check_suffices: yes
    examples:
      - {given: {type: ferry, L: 150, trim_step: 1}, expect: review}
      - {given: {type: ferry, L: 150, trim_step: 1, trim_spread: 1.5}, expect: pass}
      - {given: {type: ferry, L: 150, trim_step: 1, trim_spread: 1.501}, expect: fail}
  - id: index-trim-step
    title: Step between the trims of the index
    cite_as: MSC.429(98)/Rev.2, note 3 to II-1/5-1.4
    paragraph: all
    guidance_for: solas-2009
    summary: The trims for which A is calculated are at most 1% of L apart.
    applies: {when: trim_step is not none}
    define:
      widest_step: 1% * L
    check: trim_step <= widest_step
    examples:
      - {given: {type: ferry, L: 150, trim_step: 1.5 m}, expect: pass}
      - {given: {type: ferry, L: 150, trim_step: 1.501 m}, expect: fail}
      - {given: {type: ferry, trim_step: none}, expect: not-applicable}
  - id: index-inner-boundaries
    title: Boundaries within the extent of damage
    paragraph: "5"
    guidance_for: solas-2009
    inspect: The cases allow for every watertight boundary within B/2 of the shell, which at the
      ship's ends reaches past the centreline. A corrugated bulkhead counts as plane only if it is
      about as deep as its stiffening.
  - id: fittings-counted-as-bulkhead
    title: Fittings counted as part of a bulkhead
    paragraph: "7"
    guidance_for: solas-2009
    inspect: Pipes, valves, recesses and wells that the calculation counts as part of a bulkhead or
      deck are no further from it than about the depth of its stiffening.
  - id: bulkhead-valve-distance
    title: Valves counted as part of a bulkhead
    paragraph: "7"
    instrument: MSC.474(102)
    constructed: solas-2024
    summary: A valve counted as part of a bulkhead or deck has its near end within 450 mm of it.
    applies: {when: bulkhead_valve_distance is not none}
    check: bulkhead_valve_distance <= 450 mm
    examples:
      - {given: {type: ferry, bulkhead_valve_distance: 450}, expect: pass}
      - {given: {type: ferry, bulkhead_valve_distance: 451}, expect: fail}
      - {given: {type: ferry, bulkhead_valve_distance: none}, expect: not-applicable}
      - {given: {type: ferry, regime: solas-2020}, expect: not-applicable}
  - id: minor-progressive-flooding
    paragraph: "7"
    guidance_for: solas-2009
    summary: Pipes accepted as minor flooding total at most 710 mm2 between two compartments, or,
      for an L of 150 m or more, the area of one pipe with a diameter of L/5000.
    note: The note gives both limits for an L of exactly 150 m. Keelrule takes the smaller.
    for_each: pipes in minor_flooding_pipes
    define:
      greatest_area: if L < 150 m then 710 mm2 else 3.14159265359 / 4 * (L / 5000) ^ 2
    check: pipes.area <= greatest_area
    examples:
      - {given: {type: ferry, L: 149.9, minor_flooding_pipes: [{area: 710}]}, expect: pass}
      - {given: {type: ferry, L: 149.9, minor_flooding_pipes: [{area: 711}]}, expect: fail}
      - {given: {type: ferry, L: 150, minor_flooding_pipes: [{area: 707}]}, expect: fail}
      - given: {type: ferry, L: 250, minor_flooding_pipes: [{area: 1963}]}
        expect: pass
        why: a pipe of 50 mm has 1,963.5 mm2
      - {given: {type: ferry, L: 250, minor_flooding_pipes: [{area: 1964}]}, expect: fail}

other_paragraphs:
  - paragraphs: "6"
    elsewhere: Free surfaces are treated under `intermediate-flooding-stages`.

notes:
  - id: index-of-another-lightship
    sets_aside: [attained_index, attained_index_ds, attained_index_dp, attained_index_dl]
    when: >
      regime is "solas-2020 or later" and surveyed_displacement is not none
      and (abs(surveyed_displacement - approved_displacement) > displacement_share * approved_displacement
        or abs(surveyed_lcg - approved_lcg) > lcg_limit)
    text: The lightweight survey is outside the limits of regulation 5.5, so a new inclining test and
      a new attained index are required (MSC.429(98)/Rev.2, notes 8 and 9 to II-1/7.1).

example_data:
  surveyed: {type: ferry, L: 150, approved_displacement: 9000, surveyed_displacement: 9180,
             approved_lcg: 70, surveyed_lcg: 71.5}
