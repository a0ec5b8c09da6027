regulation: II-1/41
title: Main source of electrical power and lighting systems
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1.1", "1.2", "1.3", "1.4", "1.5", "2.1", "2.2", "2.3", "3", "4"]

define:
  number_of_generating_sets: count(yes for set in main_generating_sets)
  installed_generator_power: sum(set.power for set in main_generating_sets)

example_data:
  three_sets: {main_generating_sets: [{power: 600 kW}, {power: 900 kW}, {power: 500 kW}]}

requirements:
  - id: main-generating-sets
    title: Number of main generating sets
    paragraph: "1.1"
    summary: The main source of electrical power must have at least two generating sets.
    check: number_of_generating_sets >= 2
    examples:
      - {given: {main_generating_sets: [{power: 300}, {power: 300}]}, expect: pass}
      - {given: {main_generating_sets: [{power: 300}]}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: main-generator-capacity
    title: Capacity with any one generating set stopped
    paragraph: "1.2"
    summary: With the largest set stopped, the others must carry the load for propulsion, safety and
      minimum habitability.
    define:
      power_of_largest_set: >
        if number_of_generating_sets = 0 then 0 kW else max(set.power for set in main_generating_sets)
      power_with_one_set_stopped: installed_generator_power - power_of_largest_set
    check: power_with_one_set_stopped >= essential_electrical_load
    examples:
      - given: {like: three_sets, essential_electrical_load: 1100 kW}
        expect: pass
        values: {power_with_one_set_stopped: 1100 kW}
      - {given: {like: three_sets, essential_electrical_load: 1101 kW}, expect: fail}
      - given: {main_generating_sets: [], essential_electrical_load: 100 kW}
        expect: fail
        values: {power_with_one_set_stopped: 0 kW}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: main-power-arrangement
    title: Arrangement of the main source and the main switchboard
    paragraph: "1.3"
    also: ["1.1", "1.4", "1.5", "3", "4"]
    inspect: The main source supplies all normal services at any speed and direction of the shaft.
      With one set or one essential transformer out of operation, the others maintain the supply and
      can start the propulsion from the dead ship condition. The emergency source may help with that
      start if it still supplies the emergency services. Where practicable, the main switchboard is in
      the same space as one main generating station. Any required busbar sections are joined by
      approved means, and share the generators and duplicated equipment equally where practicable.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: main-lighting
    title: Main electric lighting system
    paragraph: "2"
    inspect: The main source supplies the lighting in every part of the ship that passengers or crew
      normally use. A fire or other casualty at the main source or switchboards leaves the emergency
      lighting working, and one at the emergency source or switchboards leaves the main lighting
      working.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: main-busbar-sections
    title: Subdivision of the main busbars
    paragraph: "4"
    summary: If the main generating sets total more than 3 MW, the main busbars must be in at least
      two parts.
    check: if installed_generator_power > 3 MW then main_busbar_sections >= 2 else yes
    departure: The Administration may accept an equivalent arrangement.
    examples:
      - {given: {main_busbar_sections: 2}, expect: pass}
      - {given: {main_busbar_sections: 1, main_generating_sets: [{power: 1500}, {power: 1500}]}, expect: pass}
      - {given: {main_busbar_sections: 1, main_generating_sets: [{power: 1500}, {power: 1501}]}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
