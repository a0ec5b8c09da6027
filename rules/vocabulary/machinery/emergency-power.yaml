facts:
  emergency_power_source:
    kind: choice
    label: emergency source of electrical power
    depends_on: []
    definition: Whether the emergency source is a generator or an accumulator battery. A
      transitional battery beside a generator does not count here.
    cite: SOLAS II-1/42.3, 43.3
    options:
      generator: {names: [emergency generator, diesel generator]}
      battery: {names: [accumulator battery, batteries]}
  emergency_power_duration:
    unit: h
    range: [0 h, 1000 h]
    label: duration of emergency power
    depends_on: [electrical_load, emergency_power_source]
    definition: How long the emergency source can supply all the required emergency services
      together, without refuelling or recharging.
    cite: SOLAS II-1/42.2, 43.2
  embarkation_lighting_duration:
    unit: h
    range: [0 h, 1000 h]
    label: duration of emergency lighting at muster and embarkation stations
    depends_on: [electrical_load, emergency_power_source]
    definition: How long the emergency source can light the muster and embarkation stations and the
      ship's sides.
    cite: SOLAS II-1/43.2.1
  emergency_door_supply_duration:
    unit: min
    range: [0 min, 60000 min]
    may_be_none: yes
    label: duration of emergency power to watertight doors
    depends_on: [electrical_load, emergency_power_source, watertight_doors]
    definition: How long the emergency source supplies the power-operated watertight doors, with
      their indicators and alarms. Write `none` only if the ship has no such doors.
    cite: SOLAS II-1/42.2.6.1
  emergency_lift_supply_duration:
    unit: min
    range: [0 min, 60000 min]
    may_be_none: yes
    label: duration of emergency power to lifts
    depends_on: [electrical_load, emergency_power_source]
    definition: How long the emergency source supplies the means of bringing lift cars to a deck.
      Write `none` only if there are no lifts, or if that is done without electrical power.
    cite: SOLAS II-1/42.2.6.2
  emergency_fuel_flashpoint:
    unit: degC
    range: [-200 degC, 400 degC]
    label: flashpoint of the emergency generator fuel
    depends_on: [emergency_power_source]
    definition: The flashpoint by the closed cup test.
    cite: SOLAS II-1/42.3.1.1, 43.3.1.1
  emergency_generator_starting_time:
    unit: s
    range: [0 s, 3600 s]
    may_be_none: yes
    label: automatic starting time of the emergency generator
    depends_on: [electrical_load, emergency_power_source]
    definition: The time from loss of main power until the emergency generator has started
      automatically and can carry its load. On a passenger ship that is the full rated load. Write
      `none` if it is started by hand.
    cite: SOLAS II-1/42.3.1.2, 43.3.1.3
  transitional_power_duration:
    unit: min
    range: [0 min, 6000 min]
    may_be_none: yes
    label: duration of the transitional source of emergency power
    depends_on: [electrical_load, emergency_power_source]
    definition: How long the transitional battery supplies its required services without recharging.
      Write `none` if no transitional source is fitted.
    cite: SOLAS II-1/42.4, 43.4
  emergency_battery_voltage_variation:
    unit: "%"
    range: [1%, 100%]
    label: voltage variation of the emergency or transitional battery
    depends_on: [electrical_load, emergency_power_source]
    definition: The greatest difference from the nominal voltage, up or down, during the whole
      discharge period. Write 1% if it is less.
    cite: SOLAS II-1/42.3.2.1, 43.3.2.1
  blackout_recovery_time:
    unit: min
    range: [0 min, 1440 min]
    may_be_none: yes
    label: time to restore propulsion from the dead ship condition
    depends_on: [engines, main_generating_sets, emergency_power_source]
    definition: The time from a blackout until propulsion is restored. Write `none` only if
      propulsion is restored without any electrical power.
    cite: SOLAS II-1/42.3.4, 43.3.4
  emergency_source_design_list:
    unit: deg
    range: [0 deg, 90 deg]
    label: design angle of list for the emergency source
    depends_on: [emergency_power_source]
    definition: The greatest list at which the emergency generator and any emergency battery give
      full rated power.
    cite: SOLAS II-1/42.6, 43.6
  emergency_source_design_trim:
    unit: deg
    range: [0 deg, 90 deg]
    label: design angle of trim for the emergency source
    depends_on: [emergency_power_source]
    definition: The greatest trim, forward or aft, at which they give full rated power while the
      ship also lists.
    cite: SOLAS II-1/42.6, 43.6
  emergency_generator_cold_start:
    unit: degC
    range: [-70 degC, 50 degC]
    label: lowest starting temperature of the emergency generator
    depends_on: [emergency_power_source]
    definition: The lowest temperature at which the cold set starts readily without heating.
    cite: SOLAS II-1/44.1
  emergency_generator_heating:
    kind: yes/no
    label: approved heating for the emergency generator
    depends_on: [emergency_power_source]
    definition: Whether heating accepted by the Administration keeps the set ready to start.
    cite: SOLAS II-1/44.1
  emergency_generator_starts:
    kind: count
    range: [0, 100]
    label: number of consecutive starts from the first source of starting energy
    depends_on: [emergency_power_source]
    definition: How many times in a row the stored energy can start the emergency generator.
    cite: SOLAS II-1/44.2
  emergency_generator_second_source_starts:
    kind: count
    range: [0, 100]
    label: number of further starts from the second source within 30 minutes
    depends_on: [emergency_power_source]
    definition: How many more starts a second source of energy gives within 30 minutes. Write 0 if
      there is no second source.
    cite: SOLAS II-1/44.2
  emergency_generator_manual_start:
    kind: yes/no
    label: manual starting of the emergency generator demonstrated
    depends_on: [emergency_power_source]
    definition: Whether a test has shown that the set can be started by hand, for example with a
      crank, an inertia starter or a hand-charged hydraulic accumulator.
    cite: SOLAS II-1/44.4.1
  cabin_lighting_duration:
    unit: min
    range: [0 min, 60000 min]
    may_be_none: yes
    label: duration of supplementary lighting in cabins
    depends_on: [type, conversion, passengers, berthed_passengers]
    definition: The shortest time for which a cabin's exit stays lit after the normal lighting
      fails. Write 0 if a cabin has no such lighting, and `none` only if the ship has no cabins.
    cite: SOLAS II-1/41.6
  supplementary_lighting_duration:
    unit: h
    range: [0 h, 100 h]
    label: duration of supplementary emergency lighting
    depends_on: [type, conversion, passengers, berthed_passengers]
    definition: How long the self-contained lights in passenger public spaces and alleyways stay on
      after all other power has failed. Write 0 if they are not fitted.
    cite: SOLAS II-1/42-1.1
