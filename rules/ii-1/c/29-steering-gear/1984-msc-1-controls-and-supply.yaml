regulation: II-1/29
title: Steering gear
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["5", "7.1", "7.2", "7.3", "8", "9", "10", "11", "12", "13", "14"]

example_data:
  one_system: {steering_control_systems: 1, steering_telemotor: no, gt: 5000}
  large_stock: {rudder_stock_diameter: 231, alternative_steering_supply_time: 45 s}

requirements:
  - id: steering-gear-controls
    title: Steering gear controls, alarms and indicators
    paragraph: "7.1"
    also: ["5", "7.3", "8", "9", "10", "11"]
    inspect: The main gear is controlled from the bridge and from the steering gear compartment. An
      auxiliary gear is controlled from the compartment and, if powered, independently from the
      bridge. Power units and control systems can be started from the bridge, where a loss of their
      power gives an audible and visual alarm, and power units restart automatically. Each electric
      control system has its own circuit, taken from its power circuit or the adjacent busbars, with
      short circuit protection only. Bridge control can be disconnected in the compartment. Duplicated
      cables and pipes are separated as far as practicable. There is a means of communication between
      the bridge and the compartment. The rudder angle can be read in the compartment and, for a
      powered gear, on an independent bridge indicator.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: steering-control-systems
    title: Number of steering gear control systems
    paragraph: "7.2"
    summary: A main steering gear that relies on duplicated power units needs two independent control
      systems on the bridge. One hydraulic telemotor is enough, except on a tanker of 10,000 GT or
      more. Any other main gear needs one system.
    define:
      relies_on_duplicated_units: no_auxiliary_steering_gear or duplicated_units_required
      second_system_required: large_tanker or (relies_on_duplicated_units and not steering_telemotor)
      required_control_systems: if second_system_required then 2 else 1
    check: steering_control_systems >= required_control_systems
    examples:
      - {given: {steering_control_systems: 2}, expect: pass}
      - given: {like: one_system, type: tug, auxiliary_steering_time: 50}
        expect: pass
        values: {required_control_systems: 1}
      - given: {like: one_system, type: tug, auxiliary_steering_time: none}
        expect: fail
        values: {required_control_systems: 2}
      - {given: {like: one_system, type: tug, steering_telemotor: yes}, expect: pass}
      - {given: {like: one_system, type: tanker, gt: 10000, steering_telemotor: yes}, expect: fail}
      - {given: {like: one_system, type: bulk carrier, gt: 70000, auxiliary_steering_time: 50}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: steering-gear-compartment
    title: Steering gear compartment, hydraulic fluid and alternative supply
    paragraph: "12"
    also: ["13", "14"]
    inspect: The compartment is readily accessible, is separate from the machinery spaces where
      practicable, and has handrails and non-slip floors. A power-operated hydraulic gear has means to
      keep the fluid clean, and each reservoir has a low level alarm on the bridge and in the
      machinery space. Where power operation is required, a fixed tank with a gauge and permanent
      piping can refill one actuating system from within the compartment. A required alternative power
      supply serves a power unit that meets paragraph 4.2, its control system and the rudder angle
      indicator. If it is not the emergency source, it is located in the compartment and has no other
      use.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: alternative-steering-supply
    title: Alternative power supply for the steering gear
    paragraph: "14"
    summary: If the required rudder stock diameter is over 230 mm, an alternative power supply must
      connect automatically within 45 seconds. It must last 30 minutes from 10,000 GT, and 10 minutes
      on a smaller ship.
    define:
      required_supply_duration: if gross_tonnage >= 10000 GT then 30 min else 10 min
    check: >
      if rudder_stock_diameter <= 230 mm then yes
      else alternative_steering_supply_time is not none
        and alternative_steering_supply_time <= 45 s
        and alternative_steering_supply_duration >= required_supply_duration
    examples:
      - {given: {rudder_stock_diameter: 230, alternative_steering_supply_time: none}, expect: pass}
      - {given: {like: large_stock, alternative_steering_supply_time: none}, expect: fail}
      - {given: {like: large_stock, alternative_steering_supply_time: 45.2 s}, expect: fail}
      - given: {like: large_stock, gt: 9999, alternative_steering_supply_duration: 10 min}
        expect: pass
        values: {required_supply_duration: 10 min}
      - given: {like: large_stock, gt: 10000, alternative_steering_supply_duration: 29 min}
        expect: fail
        values: {required_supply_duration: 30 min}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
