facts:
  main_steering_time:
    unit: s
    range: [1 s, 600 s]
    label: main steering gear time (35° to 30°)
    depends_on: [hull_form, deepest_draught, maximum_ahead_service_speed, main_steering_drive,
                 steering_power_units, rudder_stock_diameter]
    definition: The time to move the rudder from 35° on one side to 30° on the other, at the deepest
      seagoing draught and maximum ahead service speed. Take the slower direction, with all power
      units running.
    cite: SOLAS II-1/29.3.2
  main_steering_time_one_unit_out:
    unit: s
    range: [1 s, 600 s]
    label: main steering gear time with one power unit stopped
    depends_on: [hull_form, deepest_draught, maximum_ahead_service_speed, main_steering_drive,
                 steering_power_units, rudder_stock_diameter]
    definition: The longest time from 35° to 30° on the other side when any one power unit is
      stopped. Only a passenger ship needs it.
    cite: SOLAS II-1/29.6.1.1
  main_steering_angle:
    unit: deg
    range: [1 deg, 180 deg]
    label: maximum rudder angle at service speed
    depends_on: [deepest_draught, maximum_ahead_service_speed, main_steering_drive,
                 rudder_stock_diameter]
    definition: The angle that the main steering gear reaches on both sides, at the deepest seagoing
      draught and maximum ahead service speed.
    cite: SOLAS II-1/29.3.2
  auxiliary_steering_time:
    unit: s
    range: [1 s, 1200 s]
    may_be_none: yes
    label: auxiliary steering gear time (15° to 15°)
    depends_on: [hull_form, deepest_draught, maximum_ahead_service_speed, auxiliary_steering_speed,
                 auxiliary_steering_drive, rudder_stock_diameter]
    definition: The time to move the rudder from 15° on one side to 15° on the other, at the deepest
      seagoing draught. The ship runs ahead at half its maximum ahead service speed, and at no less
      than 7 knots. Write `none` if no auxiliary steering gear is fitted, or if duplicated power units
      are accepted in its place.
    cite: SOLAS II-1/29.4.2
  auxiliary_steering_speed:
    unit: kn
    range: [0 kn, 60 kn]
    label: ship speed for the auxiliary steering gear time
    depends_on: []
    definition: The speed ahead, at the deepest seagoing draught, for which the time of the
      auxiliary steering gear was measured or calculated.
    cite: SOLAS II-1/29.4.2
  maximum_ahead_service_speed:
    unit: kn
    range: [1 kn, 70 kn]
    label: maximum ahead service speed
    depends_on: [hull_form, deepest_draught, engines]
    definition: The highest speed that the ship is designed to maintain at sea, at the deepest
      seagoing draught.
    cite: SOLAS II-1/3.14
  rudder_stock_diameter:
    unit: mm
    range: [20 mm, 2000 mm]
    label: required rudder stock diameter at the tiller
    depends_on: [deepest_draught, maximum_ahead_service_speed]
    definition: The diameter that the Administration requires in way of the tiller, without ice
      strengthening. The fitted diameter may differ. IACS UI SC153 calculates it for mild steel.
    cite: SOLAS II-1/29.3.3
  main_steering_drive:
    kind: choice
    label: type of main steering gear
    depends_on: []
    definition: How the main steering gear is driven.
    cite: SOLAS II-1/3.3
    options:
      electrohydraulic: {names: [electro-hydraulic]}
      electric: {names: [electromechanical]}
      engine-driven hydraulic: {names: [other hydraulic]}
      hand hydraulic: {names: [manual hydraulic]}
      hand mechanical: {names: [manual mechanical]}
  auxiliary_steering_drive:
    kind: choice
    label: drive of the auxiliary steering gear
    depends_on: []
    definition: How the auxiliary steering gear is driven. A shared electric motor is one whose main
      duty is another service.
    cite: SOLAS II-1/29.4.3
    options:
      own electric motor: {names: [electric, electrohydraulic]}
      shared electric motor: {names: [shared motor]}
      non-electric power: {names: [engine-driven, pneumatic]}
      hand: {names: [manual, hand pump]}
  steering_power_units:
    kind: count
    range: [0, 16]
    label: number of identical power units of the main steering gear
    depends_on: [main_steering_drive]
    definition: How many identical power units the main steering gear has. A power unit is a motor
      or engine, with its pump if the gear is hydraulic.
    cite: SOLAS II-1/29.6.1
  steering_actuating_systems:
    kind: count
    range: [0, 16]
    label: number of power actuating systems of the main steering gear
    depends_on: [main_steering_drive]
    definition: How many systems turn the rudder stock, each with its own power unit, piping and
      rudder actuator.
    cite: SOLAS II-1/29.16.2
  steering_recovery_time:
    unit: s
    range: [0 s, 3600 s]
    label: time to regain steering after a single failure
    depends_on: [main_steering_drive, steering_actuating_systems, steering_power_units]
    definition: The longest time without steering after one failure in a power actuating system.
      Leave out failure of the tiller or quadrant, and seizure of an actuator.
    cite: SOLAS II-1/29.16.1
  steering_control_systems:
    kind: count
    range: [0, 16]
    label: number of independent steering control systems on the bridge
    depends_on: [main_steering_drive]
    definition: How many independent systems control the main steering gear from the navigation
      bridge. They may share one wheel or lever.
    cite: SOLAS II-1/29.7.2
  steering_telemotor:
    kind: yes/no
    label: steering control by hydraulic telemotor
    depends_on: []
    definition: Whether the steering gear control system is a hydraulic telemotor.
    cite: SOLAS II-1/29.7.2
  steering_working_pressure:
    unit: bar
    range: [1 bar, 1000 bar]
    label: maximum working pressure of the steering gear
    depends_on: [deepest_draught, maximum_ahead_service_speed, main_steering_drive,
                 rudder_stock_diameter]
    definition: The highest hydraulic pressure expected with the rudder put hard over at service
      speed, allowing for any pressure on the low-pressure side.
    cite: SOLAS II-1/29.2.2
  steering_design_pressure:
    unit: bar
    range: [1 bar, 1500 bar]
    label: design pressure of the steering gear
    depends_on: [main_steering_drive]
    definition: The pressure for which the hydraulic piping and components are dimensioned.
    cite: SOLAS II-1/29.2.2
  steering_relief_valve_setting:
    unit: bar
    range: [1 bar, 1500 bar]
    label: steering gear relief valve setting
    depends_on: [main_steering_drive]
    definition: The highest pressure at which a relief valve of the hydraulic system is set to open.
    cite: SOLAS II-1/29.2.3
  alternative_steering_supply_time:
    unit: s
    range: [0 s, 3600 s]
    may_be_none: yes
    label: changeover time to the alternative steering supply
    depends_on: [main_steering_drive, emergency_power_source]
    definition: The time until the emergency source, or an independent source in the steering gear
      compartment, automatically supplies the steering gear. Write `none` if there is no such
      supply, or if it must be connected by hand.
    cite: SOLAS II-1/29.14
  alternative_steering_supply_duration:
    unit: min
    range: [0 min, 30000 min]
    label: duration of the alternative steering supply
    depends_on: [main_steering_drive, emergency_power_source, steering_power_units,
                 rudder_stock_diameter]
    definition: How long the alternative power supply can run the steering gear continuously.
    cite: SOLAS II-1/29.14
  steering_power_circuits:
    kind: count
    range: [0, 16]
    label: number of exclusive power circuits to the steering gear
    depends_on: [main_steering_drive]
    definition: The circuits that feed only the steering gear, directly from the main switchboard.
      One that passes through the emergency switchboard counts too. With several steering gears,
      take the lowest number.
    cite: SOLAS II-1/30.2
  steering_overcurrent_setting:
    unit: "%"
    range: [10%, 3000%]
    may_be_none: yes
    label: steering gear excess current trip (% of full load current)
    depends_on: [main_steering_drive]
    definition: The lowest setting of any excess current protection of the steering gear motors and
      their circuits. Write `none` if they have only short circuit protection and an overload alarm.
    cite: SOLAS II-1/30.3
