# The UK's SI 1990/892 names the resolution, and the ships to which the new regulation applies.
regulation: II-1/15
title: Power-operated sliding watertight doors in passenger ships
instrument: MSC.13(57)
source: The official Dutch text of 2006, and the UK's SI 1990/892
basis: secondary
constructed: {keel: 1992-02-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["6.1", "6.2", "6.3", "6.4", "7.1.1", "7.1.2", "7.1.3", "7.1.4", "7.1.5", "7.1.6",
             "7.1.7", "7.2", "7.3", "7.4", "7.5", "7.6", "7.7", "7.8", "8.1", "8.2", "8.3", "9.1",
             "9.2", "9.3", "9.4"]

define:
  has_power_doors: >
    any(door.design is "power sliding" and door.use is not "between cargo spaces"
        for door in watertight_doors)
  widest_door: 1.2 m

example_data:
  slow_plate_door: {design: power sliding, use: in place of a plate, hand_closing_time: 200}
  door: {design: power sliding, use: used at sea, remote_control: yes}
  ship: {keel: 1992-02-01, B: 28, watertight_doors: [like: door]}
  first: {given: {like: ship}, expect: review}
  older: {given: {keel: 1992-01-31}, expect: not-applicable}

requirements:
  - id: machinery-bulkhead-doors
    title: Doors in machinery bulkheads
    paragraph: "5"
    also: ["11"]
    summary: A main transverse bulkhead within the machinery spaces has at most one door, and at
      most one more in place of a portable plate.
    for_each: bulkhead in machinery_bulkheads
    check: bulkhead.doors <= 1 and bulkhead.plate_doors <= 1
    examples:
      - {given: {like: ship, machinery_bulkheads: [{doors: 1, plate_doors: 1}]}, expect: pass}
      - {given: {like: ship, machinery_bulkheads: [{doors: 2}]}, expect: fail}
      - {given: {like: ship, machinery_bulkheads: [{plate_doors: 2}]}, expect: fail}
      - like: older
  - id: door-design
    title: Power-operated sliding doors
    paragraph: "6.1"
    also: ["7.1.1", "7.1.3"]
    summary: Every watertight door is a power-operated sliding door that closes from the bridge,
      except doors between cargo spaces.
    for_each: door in watertight_doors
    where: door.use is not "between cargo spaces"
    check: door.design is "power sliding" and door.remote_control
    examples:
      - {given: {like: ship}, expect: pass}
      - {given: {like: ship, watertight_doors: [{like: door, remote_control: no}]}, expect: fail}
      - {given: {like: ship, watertight_doors: [{like: door, design: hinged}]}, expect: fail}
      - like: older
  - id: all-doors-closing-time
    title: Closing time of all doors from the bridge
    paragraph: "6.1"
    summary: All power-operated doors close together from the bridge within 60 s.
    applies: {when: has_power_doors}
    check: all_doors_closing_time <= 60 s
    examples:
      - {given: {like: ship, all_doors_closing_time: 60}, expect: pass}
      - {given: {like: ship, all_doors_closing_time: 60.1}, expect: fail}
      - like: older
  - id: door-closing-against-list
    title: Closing doors against a list
    paragraph: "6.2"
    summary: Power-operated doors close, by power and by hand, at a list of 15° to either side.
    applies: {when: has_power_doors}
    check: door_design_list >= 15 deg
    examples:
      - {given: {like: ship, door_design_list: 15}, expect: pass}
      - {given: {like: ship, door_design_list: 14.9}, expect: fail}
      - like: older
  - id: doors-after-damage
    title: Operation of doors after damage
    paragraph: "6.3"
    also: ["6.2"]
    applies: {when: has_power_doors}
    inspect: The controls, pipes and cables are close to the door's bulkhead. Damage within B/5 of the
      side does not disable a door outside the damaged part. The design allows for water flowing
      through the door with a head of at least 1 m above the sill.
    check: >
      door_flow_head >= 1 m
      and (door_controls_distance_from_shell is none or door_controls_distance_from_shell >= B / 5)
    examples:
      - like: first
      - like: older
      - given: {like: ship, door_flow_head: 1, door_controls_distance_from_shell: 5.6}
        expect: review
      - {given: {like: ship, door_controls_distance_from_shell: none}, expect: review}
      - {given: {like: ship, door_flow_head: 0.999}, expect: fail}
      - {given: {like: ship, door_controls_distance_from_shell: 5.59}, expect: fail}

  - id: door-width
    title: Width of watertight doors
    paragraph: "7.1.2"
    summary: A power-operated door is at most 1.2 m wide, unless it replaces a portable plate.
    for_each: door in watertight_doors
    where: >
      door.design is "power sliding"
      and door.use is not one of ["in place of a plate", "between cargo spaces"]
    check: door.width <= widest_door
    departure: The Administration may permit a wider door that the ship's operation needs. Its
      strength is specially considered, it is inboard of B/5, and it is kept closed at sea.
    examples:
      - {given: {like: ship, watertight_doors: [{like: door, width: 1.2}]}, expect: pass}
      - {given: {like: ship, watertight_doors: [{like: door, width: 1.201}]}, expect: fail}
      - like: older
  - id: wide-door-position
    title: Wide doors inboard of B/5
    paragraph: "7.1.2.2"
    summary: A power-operated door that is wider than 1.2 m is at least B/5 from the shell.
    for_each: door in watertight_doors
    where: >
      door.design is "power sliding" and door.width > widest_door
      and door.use is not one of ["in place of a plate", "between cargo spaces"]
    check: door.distance_from_shell >= B / 5
    examples:
      - given: {like: ship, watertight_doors: [{like: door, width: 1.201, distance_from_shell: 5.6}]}
        expect: pass
      - given: {like: ship, watertight_doors: [{like: door, width: 2, distance_from_shell: 5.59}]}
        expect: fail
      - {given: {like: ship, watertight_doors: [{width: 1.2}]}, expect: not-applicable}
      - like: older
  - id: wide-doors-closed
    title: Wide doors closed at sea
    paragraph: "7.1.2.3"
    for_each: door in watertight_doors
    where: door.width > widest_door and door.use is not "between cargo spaces"
    inspect: A door that is wider than 1.2 m is opened at sea only for short periods, when the
      Administration has found it absolutely necessary. One that replaces a portable plate is opened
      only in urgent need.
    examples:
      - {given: {like: ship, watertight_doors: [{like: door, width: 1.201}]}, expect: review}
      - {given: {like: ship, watertight_doors: [{width: 1.2}]}, expect: not-applicable}
      - like: older
  - id: door-hand-closing-time
    title: Closing time of doors by hand
    paragraph: "7.1.4"
    also: ["11"]
    summary: Hand gear closes a power-operated door within 90 s. A door over 1.2 m wide that replaces
      a portable plate may take longer.
    for_each: door in watertight_doors
    where: >
      door.design is "power sliding" and door.use is not "between cargo spaces"
      and not (door.use is "in place of a plate" and door.width > widest_door)
    check: door.hand_closing_time <= 90 s
    examples:
      - {given: {like: ship, watertight_doors: [{like: slow_plate_door, width: 1.2}]}, expect: fail}
      - given: {like: ship, watertight_doors: [{like: slow_plate_door, width: 1.201}]}
        expect: not-applicable
      - {given: {like: ship, watertight_doors: [{like: door, hand_closing_time: 90}]}, expect: pass}
      - {given: {like: ship, watertight_doors: [{like: door, hand_closing_time: 90.5}]}, expect: fail}
      - like: older
  - id: door-warning-time
    title: Audible alarm before a door closes
    paragraph: "7.1.6"
    summary: When a door is closed remotely, its alarm sounds for 5 s to 10 s before it moves.
    for_each: door in watertight_doors
    where: door.design is "power sliding" and door.use is not "between cargo spaces"
    check: door.warning_time >= 5 s and door.warning_time <= 10 s
    examples:
      - given:
          like: ship
          watertight_doors: [{like: door, warning_time: 5}, {like: door, warning_time: 10}]
        expect: pass
      - {given: {like: ship, watertight_doors: [{like: door, warning_time: 4.99}]}, expect: fail}
      - {given: {like: ship, watertight_doors: [{like: door, warning_time: 10.01}]}, expect: fail}
      - like: older
  - id: door-closing-time
    title: Closing time of doors under power
    paragraph: "7.1.7"
    summary: Under power, a door takes 20 s to 40 s to close.
    for_each: door in watertight_doors
    where: door.design is "power sliding" and door.use is not "between cargo spaces"
    check: door.closing_time >= 20 s and door.closing_time <= 40 s
    examples:
      - given:
          like: ship
          watertight_doors: [{like: door, closing_time: 20}, {like: door, closing_time: 40}]
        expect: pass
      - {given: {like: ship, watertight_doors: [{like: door, closing_time: 19.9}]}, expect: fail}
      - {given: {like: ship, watertight_doors: [{like: door, closing_time: 40.1}]}, expect: fail}
      - like: older
  - id: door-handle-height
    title: Height of door control handles
    paragraph: "7.4"
    summary: The control handles on both sides are at least 1.6 m above the floor.
    for_each: door in watertight_doors
    where: door.design is "power sliding" and door.use is not "between cargo spaces"
    check: door.handle_height >= 1.6 m
    examples:
      - {given: {like: ship, watertight_doors: [{like: door, handle_height: 1.6}]}, expect: pass}
      - {given: {like: ship, watertight_doors: [{like: door, handle_height: 1.599}]}, expect: fail}
      - like: older
  - id: door-controls
    title: Controls and alarms at each door
    paragraph: "7.1.4"
    also: ["7.1.5", "7.1.6", "7.1.7", "7.4"]
    applies: {when: has_power_doors}
    inspect: Each door can be operated by power and by hand from both sides, and closes by hand from
      above the bulkhead deck. It moves evenly, and a distinct alarm sounds until it is closed. The
      directions are marked, and the handles move in the same direction as the door. A person
      passing through can hold both handles open safely.
    note: In passenger areas and noisy spaces, the Administration may also require a flashing light.
    examples: [like: first, like: older]

  - id: door-stored-energy
    title: Stored energy for watertight doors
    paragraph: "7.3"
    summary: Stored energy moves every door three times against a list of 15°.
    applies: {when: has_power_doors}
    check: door_stored_movements >= 3
    examples:
      - {given: {like: ship, door_stored_movements: 3}, expect: pass}
      - {given: {like: ship, door_stored_movements: 2}, expect: fail}
      - like: older
  - id: door-power-supply
    title: Power for watertight doors
    paragraph: "7.2"
    also: ["7.3"]
    applies: {when: has_power_doors}
    inspect: The emergency switchboard supplies the doors, and the transitional source also supplies
      their controls. The doors have their own power system. It is a central hydraulic system with two
      power units, or a hydraulic or electric unit for each door. A hydraulic system has its alarms.
      No single failure outside the actuator prevents hand operation.
    check: door_power_system is not "centralized hydraulic" or door_power_sources >= 2
    examples:
      - like: first
      - like: older
      - given: {like: ship, door_power_system: centralized hydraulic, door_power_sources: 2}
        expect: review
      - given: {like: ship, door_power_system: centralized hydraulic, door_power_sources: 1}
        expect: fail
      - given: {like: ship, door_power_system: independent electric, door_power_sources: 0}
        expect: review
  - id: door-electrical-protection
    title: Protection of door circuits
    paragraph: "7.5"
    also: ["7.6", "7.7", "7.8"]
    applies: {when: has_power_doors}
    inspect: As far as practicable, electrical parts are above the bulkhead deck and outside hazardous
      areas. Parts below it are protected against water (IPX7 for motors and controls, IPX8 for
      indicators, IPX6 for warning signals). No fault or leak opens a door or affects another door. A
      fault in an alarm does not cut the door's power. A loss of supply gives an alarm on the bridge.
    check: >
      all(enclosure.water_protection is "IPX8"
          or enclosure.water_protection is "IPX7" and enclosure.component is not "position indicator"
          or enclosure.water_protection is "IPX6" and enclosure.component is "warning signal"
          for enclosure in door_electrical_enclosures)
    examples:
      - like: first
      - like: older
      - given: {like: ship, door_electrical_enclosures: [{component: indicator, water_protection: IPX8}]}
        expect: review
      - given: {like: ship, door_electrical_enclosures: [{component: indicator, water_protection: IPX7}]}
        expect: fail
      - given: {like: ship, door_electrical_enclosures: [{component: motor, water_protection: IPX7}]}
        expect: review
      - given: {like: ship, door_electrical_enclosures: [{component: motor, water_protection: IPX6}]}
        expect: fail
      - given: {like: ship, door_electrical_enclosures: [{component: alarm, water_protection: IPX6}]}
        expect: review
      - given: {like: ship, door_electrical_enclosures: [{component: alarm, water_protection: IPX5}]}
        expect: fail
  - id: door-console
    title: Bridge console for watertight doors
    paragraph: "8.1"
    also: ["6.4", "8.2", "8.3"]
    applies: {when: has_power_doors}
    inspect: The console has a "local control" mode, which is normally set, and a "doors closed" mode.
      It cannot open a door. Its diagram has separate circuits, and shows red for open, flashing red
      for moving and green for closed. The only other remote position is the hand gear above the
      bulkhead deck, which also has indicators.
    examples: [like: first, like: older]

  - id: doors-closed-at-sea
    title: Watertight doors closed at sea
    paragraph: "9.1"
    also: ["9.2", "9.4"]
    for_each: door in watertight_doors
    inspect: Doors are kept closed at sea. A door is opened only for passage or for work beside it,
      is kept ready to close, and is closed immediately afterwards. Any opening of a bunker door for
      trimming coal is entered in the log-book.
    examples: [like: first, like: older]
  - id: doors-permitted-open
    title: Doors permitted to stay open
    paragraph: "9.3"
    for_each: door in watertight_doors
    inspect: A door stays open at sea only if the Administration has found this essential for the
      machinery or for the passengers' access. The door is always ready to be closed at once.
    examples: [like: first, like: older]
  - id: open-doors-listed
    title: Stability information on doors that may stay open
    paragraph: "9.3"
    for_each: door in watertight_doors
    inspect: The stability information names every watertight door that may stay open at sea.
    examples: [like: first, like: older]
