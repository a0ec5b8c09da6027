regulation: II-1/29
title: Steering gear
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["15", "16.1", "16.2", "16.3", "17", "18", "19", "20"]

definitions:
  - name: large_tanker
    title: The ship is a tanker, chemical tanker or gas carrier of 10,000 GT or more
    paragraph: "15"
    value: type is "tanker" and gross_tonnage >= 10000 GT
    examples:
      - {given: {type: gas carrier, gt: 10000}, expect: yes}
      - {given: {type: chemical tanker, gt: 9999}, expect: no}
      - {given: {type: bulk carrier, gt: 10000}, expect: no}
  - name: duplicated_units_required
    title: The ship is a tanker of 10,000 GT or more, or another ship of 70,000 GT or more
    paragraph: "15"
    value: large_tanker or gross_tonnage >= 70000 GT
    examples:
      - {given: {type: cruise ship, gt: 70000}, expect: yes}
      - {given: {type: container ship, gt: 69999}, expect: no}

example_data:
  tanker: {type: oil tanker, gt: 30000}
  slow_recovery: {type: oil tanker, gt: 30000, steering_recovery_time: 120 s}

requirements:
  - id: steering-power-units
    title: Main steering gear, number of power units
    paragraph: "15"
    constructed: {keel: 1984-09-01}
    applies: {when: duplicated_units_required}
    summary: The main steering gear must have two or more identical power units that put the rudder
      over in 28 seconds. A passenger ship must achieve that time with any one unit stopped.
    check: duplicated_power_units
    examples:
      - {given: {like: tanker, steering_power_units: 2, main_steering_time: 25}, expect: pass}
      - {given: {like: tanker, steering_power_units: 1, auxiliary_steering_time: 50}, expect: fail}
      - {given: {like: tanker, gt: 9999}, expect: not-applicable}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: steering-recovery-time
    title: Time to regain steering after a single failure
    paragraph: "16.1"
    also: ["17.1"]
    constructed: {keel: 1984-09-01}
    applies: {when: large_tanker}
    summary: Steering must be regained within 45 seconds of a single failure.
    note: Where paragraph 17 has been accepted, only failures of the piping or of a power unit count.
    check: steering_recovery_time <= 45 s
    departure: Until 1 September 1986 the Administration could accept a gear of proven reliability
      on a tanker under 70,000 t deadweight (paragraph 18).
    departure_if: deadweight < 70000 t and laid <= 1986-09-01
    examples:
      - {given: {like: tanker, steering_recovery_time: 45 s}, expect: pass}
      - {given: {like: tanker, steering_recovery_time: 45.2 s}, expect: fail}
      - {given: {like: slow_recovery, dwt: 69999, keel: 1986-09-01}, ruling: yes, expect: exempt}
      - {given: {like: slow_recovery, dwt: 70000, keel: 1986-09-01}, ruling: yes, expect: fail}
      - {given: {like: slow_recovery, dwt: 69999, keel: 1986-09-02}, ruling: yes, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: steering-actuating-systems
    title: Main steering gear, number of power actuating systems
    paragraph: "16.2"
    constructed: {keel: 1984-09-01}
    applies: {when: large_tanker}
    summary: The main steering gear must have at least two power actuating systems.
    check: steering_actuating_systems >= 2
    departure: Under 100,000 t deadweight the Administration may accept a single rudder actuator
      of equivalent safety (paragraph 17 and resolution A.467(XII)).
    departure_if: deadweight < 100000 t
    examples:
      - {given: {like: tanker, steering_actuating_systems: 2}, expect: pass}
      - {given: {like: tanker, steering_actuating_systems: 1}, expect: fail}
      - {given: {like: tanker, steering_actuating_systems: 1, dwt: 99999}, ruling: yes, expect: exempt}
      - {given: {like: tanker, steering_actuating_systems: 1, dwt: 100000}, ruling: yes, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: tanker-steering-single-failure
    title: Single failure criterion for the steering gear of a tanker
    paragraph: "16.2"
    also: ["16.3", "17.2"]
    constructed: {keel: 1984-09-01}
    applies: {when: large_tanker}
    inspect: There are two separate power actuating systems, and each can put the rudder over in 28
      seconds. Alternatively, identical systems do this together, and one that loses fluid is detected
      and isolated automatically. Gear that is not hydraulic meets an equivalent standard. A single
      actuator accepted under paragraph 17 has the stress analysis, materials, seals, testing and
      maintenance that the Administration requires.
    departure: Under 100,000 t deadweight the Administration may accept another solution of equivalent
      safety (paragraphs 17 and 18).
    departure_if: deadweight < 100000 t
    examples:
      - {given: {like: tanker, dwt: 99999}, ruling: yes, expect: exempt}
      - {given: {like: tanker, dwt: 100000}, ruling: yes, expect: review}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}

  - id: steering-control-systems
    title: Number of steering gear control systems
    paragraph: "19.2"
    constructed: {before: 1984-09-01}
    applies: {when: large_tanker}
    due: 1986-09-01
    summary: An existing tanker of 10,000 GT or more needs two independent control systems on the
      bridge.
    check: steering_control_systems >= 2
    examples:
      - {given: {like: tanker, steering_control_systems: 2}, expect: pass}
      - {given: {like: tanker, steering_control_systems: 1}, as_of: 1986-09-01, expect: fail}
      - {given: {like: tanker, steering_control_systems: 1}, as_of: 1986-08-31, expect: not-due}
      - {given: {keel: 1984-08-31}, expect: applies}
      - {given: {keel: 1984-09-01}, expect: not-applicable}
  - id: existing-tanker-steering-gear
    title: Steering gear of tankers built before September 1984
    paragraph: "19.1"
    also: ["19.3", "19.4"]
    constructed: {before: 1984-09-01}
    applies: {when: large_tanker}
    due: 1986-09-01
    inspect: The main gear is controlled from the bridge and from the steering gear compartment, where
      bridge control can be disconnected. The second control system can be brought into operation
      immediately from the bridge. Each electric control system has its own circuit and a power
      failure alarm. There are rudder angle indicators and a means of communication. A hydraulic gear
      has low level alarms and a fixed storage tank. The compartment has handrails and non-slip
      floors.
    examples:
      - {given: {like: tanker}, as_of: 1986-09-01, expect: review}
      - {given: {like: tanker}, as_of: 1986-08-31, expect: not-due}
      - {given: {keel: 1984-08-31}, expect: applies}
      - {given: {keel: 1984-09-01}, expect: not-applicable}
  - id: tanker-steering-single-failure
    title: Single failure criterion for the steering gear of a tanker
    paragraph: "20"
    constructed: {before: 1984-09-01}
    applies: {types: [tanker], gross_tonnage: {at_least: 40000 GT}}
    due: 1988-09-01
    inspect: After one pipe or power unit fails, steering is maintained or quickly regained. This is
      done by an independent rudder restraint, or by fast-acting isolating valves with a fixed
      refilling pump, or by leak detection that lets the faulty system be isolated automatically or
      from the bridge.
    examples:
      - {given: {gt: 40000}, as_of: 1988-09-01, expect: review}
      - {given: {gt: 40000}, as_of: 1988-08-31, expect: not-due}
      - {given: {gt: 39999}, expect: not-applicable}
      - {given: {keel: 1984-08-31}, expect: applies}
      - {given: {keel: 1984-09-01}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "18"
    permission: Until 1 September 1986 the Administration could waive the single failure criterion
      for a proven gear on a tanker under 70,000 t deadweight. Record this as an exemption.
