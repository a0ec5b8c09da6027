regulation: II-1/30
title: Additional requirements for electric and electrohydraulic steering gear
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1", "2", "3", "4"]

define:
  electric_steering_gear: >
    main_steering_drive is one of ["electric", "electrohydraulic"]
    or (not no_auxiliary_steering_gear
        and auxiliary_steering_drive is one of ["own electric motor", "shared electric motor"])

example_data:
  one_circuit:
    gt: 1599
    main_steering_drive: electrohydraulic
    steering_power_circuits: 1
    auxiliary_steering_time: 50 s
    auxiliary_steering_drive: non-electric power

requirements:
  - id: electric-steering-gear
    title: Indicators, protection and alarms of electric steering gear
    paragraph: "1"
    also: ["2", "3"]
    inspect: If the gear is electric or electrohydraulic, the bridge and the engine control position
      show which motors are running. Each circuit is rated for all the motors that it may feed at
      once. Motors and circuits have short circuit protection that lets starting currents pass.
      Overload and the loss of one phase give audible and visual alarms at the engine control position.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: steering-power-circuits
    title: Circuits that supply the steering gear
    paragraph: "2"
    also: ["4"]
    summary: An electric or electrohydraulic gear needs two exclusive circuits. Under 1,600 GT one is
      enough if a power-operated auxiliary gear has no electric motor of its own.
    note: One circuit is allowed only where regulation 29.4.3 requires the auxiliary gear to be power
      operated. With a rudder stock of 230 mm or less, confirm that hand operation could not put the
      rudder over in 60 seconds.
    define:
      one_circuit_allowed: >
        gross_tonnage < 1600 GT and not no_auxiliary_steering_gear
        and auxiliary_steering_drive is one of ["shared electric motor", "non-electric power"]
      required_circuits: if one_circuit_allowed then 1 else 2
    check: if electric_steering_gear then steering_power_circuits >= required_circuits else yes
    examples:
      - {given: {like: one_circuit}, expect: pass, values: {required_circuits: 1}}
      - {given: {like: one_circuit, gt: 1600}, expect: fail, values: {required_circuits: 2}}
      - {given: {like: one_circuit, auxiliary_steering_drive: hand}, expect: fail}
      - {given: {like: one_circuit, auxiliary_steering_time: none}, expect: fail}
      - {given: {main_steering_drive: hand hydraulic, auxiliary_steering_drive: hand}, expect: pass}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: steering-overcurrent-protection
    title: Protection of the steering gear against excess current
    paragraph: "3"
    summary: Any protection against excess current must be set to at least twice the full load current.
    check: >
      if electric_steering_gear and steering_overcurrent_setting is not none
      then steering_overcurrent_setting >= 200% else yes
    departure: Under 1,600 GT the Administration may waive this for an auxiliary gear whose motor
      mainly serves another purpose (paragraph 4).
    departure_if: gross_tonnage < 1600 GT and auxiliary_steering_drive is "shared electric motor"
    examples:
      - {given: {steering_overcurrent_setting: 200%}, expect: pass}
      - {given: {steering_overcurrent_setting: none}, expect: pass}
      - {given: {main_steering_drive: electric, steering_overcurrent_setting: 199%}, expect: fail}
      - given: {like: one_circuit, auxiliary_steering_drive: shared motor, steering_overcurrent_setting: 120%}
        ruling: yes
        expect: exempt
      - given: {like: one_circuit, auxiliary_steering_drive: shared motor, steering_overcurrent_setting: 120%,
                gt: 1600}
        ruling: yes
        expect: fail
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
