regulation: II-1/43
title: Emergency source of electrical power in cargo ships
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [cargo ship]}
paragraphs: ["1.1", "1.2", "1.3", "1.4", "2.1", "2.2", "2.3.1", "2.4", "2.5", "2.6.1", "2.6.2", "3.1.1",
             "3.1.2", "3.1.3", "3.2.1", "3.2.2", "3.2.3", "4", "5.1", "5.2", "5.3", "5.4", "5.5", "6", "7"]

define:
  generator_starts_in_time: >
    if emergency_generator_starting_time is none then no
    else emergency_generator_starting_time <= 45 s

definitions:
  - name: transitional_source_fitted
    title: The ship has a transitional source that lasts half an hour
    paragraph: "4"
    constructed: any
    value: transitional_power_duration is not none and transitional_power_duration >= 30 min

example_data:
  quick: {emergency_power_source: generator, emergency_generator_starting_time: 45 s}
  slow: {emergency_power_source: generator, emergency_generator_starting_time: 45.2 s}

requirements:
  - id: emergency-source-location
    title: Location and independence of the emergency source
    paragraph: "1"
    inspect: The emergency source is self-contained. With its transformers, switchboards and any
      transitional battery, it is located above the uppermost continuous deck, and is readily
      accessible from the open deck. It is aft of the collision bulkhead, unless the Administration
      has made an exception. A casualty at the main source or in a category A machinery space cannot
      affect it, and where practicable it is not adjacent to those spaces. It supplies non-emergency
      circuits only exceptionally and for short periods.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-power-duration
    title: Duration of the emergency source of electrical power
    paragraph: "2"
    summary: The emergency source of a cargo ship must supply the emergency services for 18 hours.
    check: emergency_power_duration >= 18 h
    departure: For regular short voyages the Administration may accept less, down to 12 hours
      (paragraph 2.6.2).
    departure_if: emergency_power_duration >= 12 h
    examples:
      - {given: {emergency_power_duration: 18 h}, expect: pass}
      - {given: {emergency_power_duration: 17.9 h}, expect: fail}
      - {given: {emergency_power_duration: 12 h}, ruling: yes, expect: exempt}
      - {given: {emergency_power_duration: 11.9 h}, ruling: yes, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: embarkation-lighting-duration
    title: Emergency lighting at muster and embarkation stations of a cargo ship
    paragraph: "2.1"
    summary: The muster and embarkation stations and the ship's sides must have emergency lighting for
      3 hours.
    check: embarkation_lighting_duration >= 3 h
    examples:
      - {given: {embarkation_lighting_duration: 3 h}, expect: pass}
      - {given: {embarkation_lighting_duration: 2.99 h}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-services
    title: Services supplied by the emergency source
    paragraph: "2.2"
    also: ["2.3.1", "2.4", "2.5", "2.6.1"]
    inspect: The emergency source can supply these services at the same time. (1) Lighting in
      alleyways, stairways, exits, lift cars and trunks, machinery spaces and control stations, and at
      switchboards, firefighters' outfits, the steering gear and the emergency pumps. (2) Navigation
      lights. (3) Internal communications, navigational equipment, fire detection and alarms, the
      signalling lamp, the whistle and call points, unless they have their own batteries. (4) A fire
      pump that depends on the emergency generator. (5) The steering gear, if this is its alternative
      power supply.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-fuel-flashpoint
    title: Flashpoint of the emergency generator fuel
    paragraph: "3.1.1"
    summary: An emergency generator must use fuel with a flashpoint of at least 43 °C.
    check: >
      if emergency_power_source is "battery" then yes else emergency_fuel_flashpoint >= 43 degC
    examples:
      - {given: {emergency_fuel_flashpoint: 43 °C}, expect: pass}
      - {given: {like: quick, emergency_fuel_flashpoint: 42.9 °C}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-generator-starting-time
    title: Automatic starting of the emergency generator
    paragraph: "3.1.2"
    also: ["3.1.3"]
    summary: An emergency generator must start automatically and take its load within 45 seconds,
      unless a transitional source that lasts half an hour is fitted.
    check: >
      if emergency_power_source is "battery" then yes
      else generator_starts_in_time or transitional_source_fitted
    examples:
      - {given: {like: quick, transitional_power_duration: none}, expect: pass}
      - {given: {like: slow, transitional_power_duration: none}, expect: fail}
      - {given: {like: slow, transitional_power_duration: 29.9 min}, expect: fail}
      - {given: {emergency_generator_starting_time: none, transitional_power_duration: 30}, expect: pass}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: transitional-power-duration
    title: Transitional source of emergency electrical power
    paragraph: "4"
    also: ["3.1.3"]
    summary: A transitional battery that lasts half an hour is needed if the emergency generator does
      not take its load automatically within 45 seconds.
    check: >
      if emergency_power_source is "battery" or generator_starts_in_time then yes
      else transitional_source_fitted
    examples:
      - {given: {like: quick, transitional_power_duration: none}, expect: pass}
      - {given: {like: slow, transitional_power_duration: 30 min}, expect: pass}
      - {given: {like: slow, transitional_power_duration: 29.9 min}, expect: fail}
      - {given: {like: slow, transitional_power_duration: none}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-battery-voltage
    title: Voltage of the emergency or transitional battery
    paragraph: "3.2.1"
    also: ["4"]
    summary: An emergency battery, or a required transitional battery, must stay within 12% of its
      nominal voltage while it discharges.
    check: >
      if emergency_power_source is "generator" and generator_starts_in_time then yes
      else emergency_battery_voltage_variation <= 12%
    examples:
      - {given: {like: quick}, expect: pass}
      - {given: {like: slow, emergency_battery_voltage_variation: 12%}, expect: pass}
      - {given: {like: slow, emergency_battery_voltage_variation: 12.1%}, expect: fail}
      - {given: {emergency_power_source: battery, emergency_battery_voltage_variation: 13%}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-power-changeover
    title: Changeover to emergency power, and periodic testing
    paragraph: "3.2.2"
    also: ["3.1.1", "3.1.2", "3.2.3", "4", "7"]
    inspect: When main power fails, an emergency battery or a self-starting generator is connected
      automatically to the emergency switchboard. A generator has its own fuel supply. The emergency
      lighting, navigation lights, internal communications, fire detection and signals are supplied
      automatically. Any required transitional battery supplies them if the main or the emergency
      source fails. The whole system, automatic starting included, can be tested regularly.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-switchboard
    title: Emergency switchboard
    paragraph: "5"
    inspect: The switchboard is close to the emergency source, normally in the generator's space. No
      emergency or transitional battery shares its space, and their discharge is shown at the main
      switchboard or control room. The feeder from the main switchboard is protected against overload
      and short circuit, at both ends if it can feed back, and is disconnected automatically when main
      power fails. Non-emergency circuits trip automatically where needed.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-source-inclination
    title: Angles of inclination for the emergency source
    paragraph: "6"
    summary: The emergency source must give full rated power at a list of 22.5° together with a trim
      of 10°.
    check: emergency_source_design_list >= 22.5 deg and emergency_source_design_trim >= 10 deg
    examples:
      - {given: {emergency_source_design_list: 22.5, emergency_source_design_trim: 10}, expect: pass}
      - {given: {emergency_source_design_list: 22.3, emergency_source_design_trim: 15}, expect: fail}
      - {given: {emergency_source_design_list: 30, emergency_source_design_trim: 9.95}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "2.6.2"
    permission: The Administration may accept 12 hours or more for regular short voyages. Record this
      as an exemption from `emergency-power-duration`.
