regulation: II-1/7-2
title: Explanatory notes to regulation 7-2
cite_as: "MSC.429(98)/Rev.2, note to II-1/7-2.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2, as the Russian Maritime Register of Shipping prints it
basis: text
constructed: solas-2020
paragraphs: ["1", "2", "3", "4.1.2", "5.2.1", "5.2.2", "5.3.1", "6"]

definitions:
  # A relief and not a limit, so 2009 ships have it too.
  - name: instant_equalisation
    title: longest equalisation that counts as instantaneous
    paragraph: "2"
    constructed: solas-2009
    instrument: MSC.216(82)
    value: 60 s
    examples: [{given: {type: ferry}, expect: 1 min}]
  - name: slow_equalisation_counts
    title: A slow equalisation counts as far as the time limit
    paragraph: "2"
    constructed: solas-2009
    instrument: MSC.216(82)
    summary: If equalisation takes longer than the time limit, the position reached at that limit
      counts.
    value: yes
    examples: [{given: {type: ferry}, expect: yes}]

requirements:
  - id: intermediate-flooding-stages
    title: Intermediate stages of flooding
    paragraph: "2"
    guidance_for: solas-2009
    applies: {when: index_applies and stages_count}
    inspect: Flooding that takes over 60 s is calculated in stages, each with two filling phases or
      more before the full one, unless a simulation or a model test is used instead.
    check: >
      cross_flooding_time <= instant_equalisation or intermediate_phases is none
      or intermediate_phases >= 2
    examples:
      - {given: {type: ferry, cross_flooding_time: 61 s, intermediate_phases: 2}, expect: review}
      - {given: {type: ferry, cross_flooding_time: 61 s, intermediate_phases: 1}, expect: fail}
      - {given: {type: ferry, cross_flooding_time: 61 s, intermediate_phases: none}, expect: review}
      - {given: {type: ferry, cross_flooding_time: 60 s, intermediate_phases: 0}, expect: review}
  - id: cross-flooding-calculation
    title: Calculation of cross-flooding
    paragraph: "2"
    guidance_for: solas-2009
    applies: {when: index_applies and cross_flooding_devices}
    inspect: Times follow MSC.362(92), and count only devices that are well immersed from the start.
      Only open devices with no valves count as instantaneous, within 60 s. Beyond 10 minutes,
      s_final is the lesser of that at 10 minutes and at the end.
  - id: progressive-flooding-cases
    title: Immersed openings in a damage case
    paragraph: "5.2.1"
    guidance_for: solas-2009
    applies: {when: index_applies}
    inspect: A case that is calculated again with progressive flooding keeps the lesser of its two
      values of s.
  # This note names its own ships: cargo ships from 2009, and passenger ships only until 2024.
  - id: openings-under-water-while-flooding
    title: Openings immersed at intermediate stages of flooding
    paragraph: "5.2.1"
    constructed: solas-2009
    applies: {types: [cargo ship], when: index_applies}
    inspect: A weathertight opening that is immersed at an intermediate stage is shown to withstand
      that head of water with negligible leakage.
    examples:
      - {given: {type: container ship, L: 150, regime: solas-2009}, expect: review}
      - {given: {type: container ship, L: 150, regime: solas-2024}, expect: review}
  - id: openings-under-water-while-flooding
    title: Openings immersed at intermediate stages of flooding
    paragraph: "5.2.1"
    constructed: {from: solas-2020, before: solas-2024}
    guidance_for: solas-2009
    applies: {types: [passenger ship]}
    inspect: A weathertight opening that is immersed at an intermediate stage is shown to withstand
      that head of water with negligible leakage.
    examples:
      - {given: {regime: solas-2020}, expect: review}
      - {given: {regime: solas-2024}, expect: not-applicable}
  - id: escape-routes-after-damage
    paragraph: "5.2.2"
    also: ["5.3.1"]
    guidance_for: solas-2009
    applies: {types: [passenger ship]}
    inspect: The routes taken as dry include every stairway space on the bulkhead deck that serves an
      undamaged space. From each such space the embarkation deck can still be reached, by a
      watertight trunk if the way leads through a flooded one.

other_paragraphs:
  - paragraphs: "1"
    definition: Of several positive ranges of a GZ curve only one counts. `keelrule index` uses one.
  - paragraphs: "3"
    elsewhere: The higher targets for a damaged ro-ro space are in `s_final`.
  - paragraphs: "4.1.2"
    definition: The A of the wind moment is an area, and not the index.
  - paragraphs: "6"
    elsewhere: Lesser extents below the waterline are under `index-damage-extents`.
