regulation: II-1/44
title: Starting arrangements for emergency generating sets
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1", "2", "3", "4.1", "4.2"]

example_data:
  unheated: {emergency_power_source: generator, emergency_generator_heating: no}
  automatic:
    emergency_power_source: generator
    emergency_generator_starting_time: 20 s
    emergency_generator_starts: 3
    emergency_generator_second_source_starts: 3
    emergency_generator_manual_start: no
  by_hand:
    type: tug
    emergency_power_source: generator
    emergency_generator_starting_time: none
    emergency_generator_starts: 0
    emergency_generator_manual_start: yes

requirements:
  - id: emergency-generator-cold-start
    title: Cold starting of the emergency generator
    paragraph: "1"
    summary: An emergency generator must start readily from cold at 0 °C, or have approved heating.
    check: >
      if emergency_power_source is "battery" then yes
      else emergency_generator_cold_start <= 0 degC or emergency_generator_heating
    examples:
      - {given: {like: unheated, emergency_generator_cold_start: 0 °C}, expect: pass}
      - {given: {like: unheated, emergency_generator_cold_start: 0.01 °C}, expect: fail}
      - {given: {emergency_generator_cold_start: 10 °C, emergency_generator_heating: yes}, expect: pass}
      - {given: {like: unheated}, expect: unknown}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-generator-starts
    title: Stored energy for starting the emergency generator
    paragraph: "2"
    also: ["4.1", "4.2"]
    summary: Stored energy must give three consecutive starts. A second source must give three more
      within 30 minutes, unless manual starting has been demonstrated. A cargo ship with a
      transitional source may rely on manual starting alone.
    define:
      manual_starting_only: >
        type is "cargo ship" and emergency_generator_starting_time is none
        and emergency_generator_manual_start and transitional_source_fitted
    check: >
      if emergency_power_source is "battery" or manual_starting_only then yes
      else emergency_generator_starts >= 3
        and (emergency_generator_second_source_starts >= 3 or emergency_generator_manual_start)
    examples:
      - {given: {like: automatic}, expect: pass}
      - {given: {like: automatic, emergency_generator_starts: 2}, expect: fail}
      - {given: {like: automatic, emergency_generator_second_source_starts: 2}, expect: fail}
      - {given: {emergency_generator_starts: 3, emergency_generator_manual_start: yes}, expect: pass}
      - given: {like: automatic, emergency_generator_starts: 2, emergency_generator_manual_start: yes}
        expect: fail
      - {given: {like: by_hand, transitional_power_duration: 30 min}, expect: pass}
      - {given: {like: by_hand, transitional_power_duration: none}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-starting-arrangements
    title: Starting arrangements of the emergency generator
    paragraph: "3"
    also: ["1"]
    inspect: For any emergency generator, the starting devices are approved and always charged.
      Electric and hydraulic ones are charged from the emergency switchboard. Air comes from the
      ship's receivers through a non-return valve, or from an emergency compressor. All are in the
      generator's space and serve only the set. A single source of stored energy is protected against
      complete depletion by automatic starting (regulations 42.3.1.2 and 43.3.1.2). The set has
      heating if temperatures below 0 °C are likely.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
