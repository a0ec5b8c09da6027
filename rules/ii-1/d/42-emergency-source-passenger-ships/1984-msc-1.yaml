regulation: II-1/42
title: Emergency source of electrical power in passenger ships
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [passenger ship]}
paragraphs: ["1.1", "1.2", "1.3", "1.4", "2.1", "2.2.1", "2.3", "2.4", "2.5", "2.6.2", "2.7", "3.1.1",
             "3.1.2", "3.1.3", "3.2.1", "3.2.2", "3.2.3", "4.1", "5.1", "5.2", "5.3", "5.4", "5.5", "6",
             "7"]

example_data:
  generator: {emergency_power_source: generator}

requirements:
  - id: emergency-source-location
    title: Location and independence of the emergency source
    paragraph: "1"
    inspect: The emergency source is self-contained. With its transformers, switchboards and
      transitional battery, it is located above the uppermost continuous deck and aft of the collision
      bulkhead, and is readily accessible from the open deck. A casualty at the main source or in a
      category A machinery space cannot affect it, and where practicable it is not adjacent to those
      spaces. It supplies non-emergency circuits only exceptionally and for short periods, with its
      emergency duty safeguarded.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-power-duration
    title: Duration of the emergency source of electrical power
    paragraph: "2"
    summary: The emergency source of a passenger ship must supply the emergency services for 36 hours.
    check: emergency_power_duration >= 36 h
    departure: For regular short voyages the Administration may accept less, down to 12 hours
      (paragraph 2.7).
    departure_if: emergency_power_duration >= 12 h
    examples:
      - {given: {emergency_power_duration: 36 h}, expect: pass}
      - {given: {emergency_power_duration: 35.9 h}, expect: fail}
      - {given: {emergency_power_duration: 12 h}, ruling: yes, expect: exempt}
      - {given: {emergency_power_duration: 11.9 h}, ruling: yes, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-services
    title: Services supplied by the emergency source
    paragraph: "2.1"
    also: ["2.2.1", "2.3", "2.4", "2.5"]
    inspect: The emergency source can supply these services at the same time. (1) Lighting at muster
      and embarkation stations, over the sides, along escape routes, in lift cars, machinery spaces
      and control stations, and at switchboards, firefighters' outfits, the steering gear and the
      emergency pumps. (2) Navigation lights. (3) Internal communications, navigational equipment,
      fire detection and alarms, fire door releases, the signalling lamp, the whistle and call points,
      unless they have their own batteries. (4) One fire pump, any sprinkler pump, the emergency bilge
      pump and its valves. (5) The steering gear, if this is its alternative power supply.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-lift-supply
    title: Emergency power to bring lift cars to deck level
    paragraph: "2.6.2"
    summary: The means of bringing lift cars to a deck must have emergency power for half an hour.
    check: >
      if emergency_lift_supply_duration is none then yes
      else emergency_lift_supply_duration >= 30 min
    examples:
      - {given: {emergency_lift_supply_duration: 30 min}, expect: pass}
      - {given: {emergency_lift_supply_duration: 29.9 min}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-door-supply
    title: Emergency power to watertight doors
    paragraph: "2.6.1"
    basis: unconfirmed
    inspect: The emergency source can operate any power-operated watertight doors, with their
      indicators and warning signals, for half an hour. The transitional source can close them, one
      after another if necessary.
    check: >
      if emergency_door_supply_duration is none then yes
      else emergency_door_supply_duration >= 30 min
    check_suffices: emergency_door_supply_duration is none
    note: The wording for ships built before 1 February 1992 was not available. This follows the later
      wording.
    examples:
      - {given: {emergency_door_supply_duration: 30 min}, expect: review}
      - {given: {emergency_door_supply_duration: 29.9 min}, expect: fail}
      - {given: {emergency_door_supply_duration: none}, expect: pass}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-fuel-flashpoint
    title: Flashpoint of the emergency generator fuel
    paragraph: "3.1.1"
    summary: An emergency generator must use fuel with a flashpoint of at least 43 °C.
    check: >
      if emergency_power_source is "battery" then yes else emergency_fuel_flashpoint >= 43 degC
    examples:
      - {given: {emergency_fuel_flashpoint: 43}, expect: pass}
      - {given: {like: generator, emergency_fuel_flashpoint: 42.9}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-generator-starting-time
    title: Automatic starting of the emergency generator
    paragraph: "3.1.2"
    summary: An emergency generator must start automatically and be able to carry its full rated load
      within 45 seconds.
    check: >
      if emergency_power_source is "battery" then yes
      else emergency_generator_starting_time is not none
        and emergency_generator_starting_time <= 45 s
    examples:
      - {given: {emergency_generator_starting_time: 45 s}, expect: pass}
      - {given: {like: generator, emergency_generator_starting_time: 45.2 s, transitional_power_duration: 30},
         expect: fail}
      - {given: {like: generator, emergency_generator_starting_time: none}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: transitional-power-duration
    title: Transitional source of emergency electrical power
    paragraph: "4.1"
    also: ["3.1.3"]
    summary: A passenger ship with an emergency generator must also have a transitional battery that
      lasts half an hour.
    check: >
      if emergency_power_source is "battery" then yes
      else transitional_power_duration is not none
        and transitional_power_duration >= 30 min
    examples:
      - {given: {transitional_power_duration: 30 min}, expect: pass}
      - {given: {like: generator, transitional_power_duration: 29.9 min}, expect: fail}
      - {given: {like: generator, transitional_power_duration: none, emergency_generator_starting_time: 9},
         expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-battery-voltage
    title: Voltage of the emergency or transitional battery
    paragraph: "3.2.1"
    also: ["4.1"]
    summary: The battery must stay within 12% of its nominal voltage while it discharges.
    check: emergency_battery_voltage_variation <= 12%
    examples:
      - {given: {emergency_battery_voltage_variation: 12%}, expect: pass}
      - {given: {emergency_battery_voltage_variation: 12.1%}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-power-changeover
    title: Changeover to emergency power, and periodic testing
    paragraph: "3.2.2"
    also: ["3.1.1", "3.1.2", "3.2.3", "4.1", "7"]
    inspect: When main power fails, the emergency source is connected automatically to the emergency
      switchboard. A generator has its own fuel supply. A battery, emergency or transitional,
      immediately supplies the emergency lighting, navigation lights, internal communications, fire
      detection, fire door releases and signals. The transitional battery also takes over if the
      emergency source fails. The whole system, automatic starting included, can be tested regularly.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: emergency-switchboard
    title: Emergency switchboard
    paragraph: "5"
    inspect: The switchboard is close to the emergency source, normally in the generator's space, and
      never in a space with the batteries. An indicator at the main switchboard or control room shows
      when those batteries discharge. The feeder from the main switchboard is protected against
      overload and short circuit, at both ends if it can feed back, and is disconnected automatically
      when main power fails. Non-emergency circuits trip automatically where needed.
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
      - {given: {emergency_source_design_list: 22.4}, expect: fail}
      - {given: {emergency_source_design_trim: 9.95}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "2.7"
    permission: The Administration may accept 12 hours or more for regular short voyages. Record this
      as an exemption from `emergency-power-duration`.

notes:
  # Regulation 43.2.4.2 says the same of cargo ships.
  - id: navigational-equipment-on-small-ships
    requirements: [emergency-services]
    when: gross_tonnage < 5000 GT
    text: Under 5,000 GT the Administration may waive the supply to navigational equipment.
