regulation: II-1/29
title: Steering gear
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1", "2.1", "2.2", "2.3", "3.1", "3.2", "3.3", "3.4", "4.1", "4.2", "4.3", "6.1", "6.2",
             "6.3"]

definitions:
  - name: no_auxiliary_steering_gear
    title: No auxiliary steering gear is fitted
    paragraph: "6.1"
    constructed: any
    value: auxiliary_steering_time is none
  - name: duplicated_power_units
    title: The main steering gear has duplicated power units of enough capacity
    paragraph: "6.1"
    constructed: any
    value: >
      steering_power_units >= 2
      and (if type is "cargo ship" then main_steering_time <= 28 s
           else main_steering_time_one_unit_out <= 28 s)
    examples:
      - {given: {type: tug, steering_power_units: 2, main_steering_time: 28}, expect: yes}
      - {given: {type: tug, steering_power_units: 2, main_steering_time: 28.1}, expect: no}
      - {given: {type: tug, steering_power_units: 1}, expect: no}
      - {given: {type: ferry, steering_power_units: 2, main_steering_time_one_unit_out: 28}, expect: yes}
      - {given: {type: ferry, steering_power_units: 2, main_steering_time_one_unit_out: 28.1}, expect: no}
  - name: required_auxiliary_speed
    title: Ship speed required for the auxiliary steering gear time
    paragraph: "4.2"
    constructed: any
    value: max(maximum_ahead_service_speed / 2, 7 kn)
    examples:
      - {given: {maximum_ahead_service_speed: 12 kn}, expect: 7 kn}
      - {given: {maximum_ahead_service_speed: 20 kn}, expect: 10 kn}

example_data:
  hydraulic:
    main_steering_drive: electrohydraulic
    steering_working_pressure: 200 bar
    steering_design_pressure: 250 bar
    steering_relief_valve_setting: 250 bar
  auxiliary: {auxiliary_steering_time: 50 s}
  small_hand_gear: {main_steering_drive: hand hydraulic, rudder_stock_diameter: 120}
  small_hand_auxiliary: {auxiliary_steering_drive: hand, rudder_stock_diameter: 230}

requirements:
  - id: steering-gear-arrangement
    title: Arrangement and construction of the steering gear
    paragraph: "1"
    also: ["2.1", "2.3", "6.1.3", "6.3"]
    inspect: A failure of the main or the auxiliary steering gear leaves the other one in operation.
      Where duplicated power units are required or replace the auxiliary gear, a single failure in the
      piping or a power unit can be isolated, and steering is quickly regained. The gear and rudder
      stock are of sound construction. Essential components that are not duplicated have lubricated
      anti-friction bearings. Each part of a hydraulic system that can be isolated has a relief valve
      of adequate size. Gear that is not hydraulic meets an equivalent standard.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: steering-gear-pressures
    title: Design pressure and relief valve setting of the steering gear
    paragraph: "2.2"
    also: ["2.3"]
    summary: The design pressure must be at least 1.25 times the maximum working pressure, and no
      relief valve may be set above it.
    check: >
      if main_steering_drive is one of ["electric", "hand mechanical"] then yes
      else steering_design_pressure >= 1.25 * steering_working_pressure
        and steering_relief_valve_setting <= steering_design_pressure
    examples:
      - {given: {like: hydraulic}, expect: pass}
      - {given: {like: hydraulic, steering_working_pressure: 201 bar}, expect: fail}
      - {given: {like: hydraulic, steering_relief_valve_setting: 251 bar}, expect: fail}
      - {given: {main_steering_drive: electric}, expect: pass}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: steering-gear-trials
    title: Strength and trials of the steering gear
    paragraph: "3.1"
    also: ["3.4", "4.1"]
    inspect: Trials have shown that the main steering gear steers the ship at maximum ahead service
      speed, and it is designed to withstand maximum astern speed. Any auxiliary gear is strong enough
      at navigable speed and can be put into use quickly. Its time to put the rudder over was measured
      at half the maximum ahead service speed, and at no less than 7 knots.
    check: auxiliary_steering_speed >= required_auxiliary_speed
    examples:
      - {given: {like: auxiliary, maximum_ahead_service_speed: 12, auxiliary_steering_speed: 7}, expect: review}
      - {given: {like: auxiliary, maximum_ahead_service_speed: 20, auxiliary_steering_speed: 9.9}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: main-steering-gear-time
    title: Main steering gear, time to put the rudder over
    paragraph: "3.2"
    summary: The main steering gear must move the rudder from 35° on one side to 30° on the other
      within 28 seconds.
    check: main_steering_time <= 28 s
    examples:
      - {given: {main_steering_time: 28 s}, expect: pass}
      - {given: {main_steering_time: 28.1 s}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: main-steering-gear-angle
    title: Main steering gear, rudder angle
    paragraph: "3.2"
    summary: The main steering gear must reach 35° on each side at maximum ahead service speed.
    check: main_steering_angle >= 35 deg
    examples:
      - {given: {main_steering_angle: 35}, expect: pass}
      - {given: {main_steering_angle: 34.9}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: main-steering-gear-power
    title: Main steering gear, operation by power
    paragraph: "3.3"
    summary: The main steering gear must be power operated if the required rudder stock diameter is
      over 120 mm, or if the rudder cannot be put over by hand in 28 seconds.
    check: >
      if rudder_stock_diameter > 120 mm
      then main_steering_drive is not one of ["hand hydraulic", "hand mechanical"]
      else if main_steering_drive is one of ["hand hydraulic", "hand mechanical"]
      then main_steering_time <= 28 s else yes
    examples:
      - {given: {like: small_hand_gear, main_steering_time: 28 s}, expect: pass}
      - {given: {like: small_hand_gear, main_steering_time: 28.1 s}, expect: fail}
      - {given: {like: small_hand_gear}, expect: unknown}
      - {given: {main_steering_drive: hand mechanical, rudder_stock_diameter: 121}, expect: fail}
      - {given: {main_steering_drive: electric}, expect: pass}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: auxiliary-steering-gear-time
    title: Auxiliary steering gear, time to put the rudder over
    paragraph: "4.2"
    also: ["6.1"]
    summary: The auxiliary steering gear must move the rudder from 15° on one side to 15° on the other
      within 60 seconds. It need not be fitted if the main gear has two or more identical power units
      that put the rudder over in 28 seconds. A passenger ship must achieve that time with any one
      unit stopped.
    check: >
      if not no_auxiliary_steering_gear then auxiliary_steering_time <= 60 s
      else duplicated_power_units
    examples:
      - {given: {auxiliary_steering_time: 60 s}, expect: pass}
      - {given: {auxiliary_steering_time: 60.5 s}, expect: fail}
      - given: {type: tug, auxiliary_steering_time: none, steering_power_units: 2, main_steering_time: 25}
        expect: pass
      - {given: {type: tug, auxiliary_steering_time: none, steering_power_units: 1}, expect: fail}
      - {given: {type: tug, steering_power_units: 2}, expect: unknown}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: auxiliary-steering-gear-power
    title: Auxiliary steering gear, operation by power
    paragraph: "4.3"
    summary: Any auxiliary steering gear must be power operated if the required rudder stock diameter
      is over 230 mm, or if the rudder cannot be put over by hand in 60 seconds.
    check: >
      if not no_auxiliary_steering_gear
      then (if rudder_stock_diameter > 230 mm then auxiliary_steering_drive is not "hand"
            else if auxiliary_steering_drive is "hand" then auxiliary_steering_time <= 60 s else yes)
      else yes
    examples:
      - {given: {like: small_hand_auxiliary, auxiliary_steering_time: 60 s}, expect: pass}
      - {given: {like: small_hand_auxiliary, auxiliary_steering_time: 60.5 s}, expect: fail}
      - {given: {like: auxiliary, auxiliary_steering_drive: hand, rudder_stock_diameter: 231}, expect: fail}
      - {given: {auxiliary_steering_drive: own electric motor}, expect: pass}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}

notes:
  # A time that is too long even at a low speed still fails.
  - id: auxiliary-steering-time-at-low-speed
    sets_aside: [auxiliary_steering_time]
    when: auxiliary_steering_time <= 60 s and auxiliary_steering_speed < required_auxiliary_speed
    text: The auxiliary steering gear time is for a speed below half the maximum ahead service speed,
      or below 7 knots (II-1/29.4.2). Enter the time at the required speed.

other_paragraphs:
  - paragraphs: "6.2"
    permission: Until 1 September 1986 the Administration could accept a hydraulic gear of proven
      reliability in which a single failure cannot be isolated. Mention this in the survey result
      for `steering-gear-arrangement`.
