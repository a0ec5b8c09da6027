# Each of these values is plausible alone, and would excuse a ship from a rule of parts C to E.
notes:
  - id: steering-time-beyond-the-angle
    sets_aside: [main_steering_time]
    when: main_steering_time <= 28 s and main_steering_angle < 35 deg
    text: The main steering gear time starts at 35°, but the maximum rudder angle is less than that.
      Correct one of them.
  - id: steering-faster-with-a-unit-stopped
    sets_aside: [main_steering_time_one_unit_out]
    when: main_steering_time_one_unit_out <= 28 s and main_steering_time > 28 s
    text: The main steering gear time is shorter with one power unit stopped than with all of them
      running. Correct one of the times.
  - id: hand-steering-with-power-units
    sets_aside: [steering_power_units]
    when: main_steering_drive is one of ["hand hydraulic", "hand mechanical"] and steering_power_units > 0
    text: The main steering gear is given as hand operated, but it has power units. Correct one of
      them.
  - id: actuating-systems-without-power-units
    sets_aside: [steering_actuating_systems]
    when: steering_actuating_systems >= 2 and steering_power_units < 2
    text: Each power actuating system has its own power unit, but the main steering gear has fewer
      than two identical power units. Correct one of the numbers.
  - id: steering-pressures-without-hydraulics
    sets_aside: [main_steering_drive]
    when: >
      main_steering_drive is one of ["electric", "hand mechanical"]
      and (steering_design_pressure < 1.25 * steering_working_pressure
        or steering_relief_valve_setting > steering_design_pressure)
    text: The main steering gear is given as not hydraulic, but the ship has hydraulic pressures that
      do not meet II-1/29.2.2 or 29.2.3. Correct the type of steering gear, or the pressures.

  # An emergency generator alone needs no service tanks, and neither does a ship that burns only gas.
  - id: engines-without-fuel
    sets_aside: [fuel_oil_systems]
    when: >
      not any(yes for fuel in fuel_oil_systems) and not low_flashpoint_fuel
      and (count(yes for engine in engines) > 1 or any(engine.power > 1000 kW for engine in engines))
    text: The ship has engines that burn fuel oil, but its list of fuel oil systems is empty. Enter
      each type of fuel.
  - id: emergency-generator-without-engine
    sets_aside: [engines]
    when: emergency_power_source is "generator" and not any(yes for engine in engines)
    text: The ship has an emergency generator, but its list of engines is empty. Enter the main,
      auxiliary and emergency engines.
  - id: gauge-glass-without-water-level
    sets_aside: [boilers]
    when: any(boiler.water_level_indicators is none and boiler.gauge_glasses > 0 for boiler in boilers)
    text: A boiler has a gauge glass, but `none` for its water level indicators means that it has no
      set water level. Enter their number.

  - id: propulsion-restored-without-power
    sets_aside: [blackout_recovery_time]
    when: blackout_recovery_time is none and propulsion_needs_main_power
    text: Propulsion depends on the main source of electrical power, but `none` for the time to restore
      it means that no electrical power is needed. Enter the time.
  - id: cold-start-without-generator
    sets_aside: [emergency_power_source]
    when: emergency_power_source is "battery" and emergency_generator_cold_start > 0 degC
    text: The emergency source is given as a battery, but the ship has a starting temperature for an
      emergency generator. Correct one of them.
  - id: power-operated-doors-denied
    sets_aside: [emergency_door_supply_duration]
    when: >
      emergency_door_supply_duration is none
      and any(door.design is "power sliding" for door in watertight_doors)
    text: The ship has power-operated watertight doors, but `none` for their emergency power means that
      it has no such doors. Write 0 if they have no emergency power.
