regulation: II-1/13
title: Openings in a passenger ship's watertight bulkheads
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [passenger ship]}
paragraphs: ["1", "2.1", "2.2", "2.3", "3", "4", "5.1", "5.2", "5.3", "6", "7.1.1", "7.1.2", "7.1.3",
             "7.1.4", "7.1.5", "7.1.6", "7.1.7", "7.2", "7.3", "7.4", "7.5", "7.6", "7.7", "7.8",
             "8.1", "8.2", "8.3", "9.1", "9.2", "10", "11.1", "11.2", "11.3"]

define:
  has_power_doors: >
    any(door.design is "power sliding" and door.use is not "between cargo spaces"
        for door in watertight_doors)
  widest_door: 1.2 m
  damage_zone: B / 5

requirements:
  - id: bulkhead-openings
    title: Openings in watertight bulkheads
    paragraph: "1"
    also: ["3", "10"]
    inspect: Openings are few and can be closed. Transverse bulkheads between cargo spaces have no
      openings, except the cargo space doors that regulations 13 and 14 allow. Portable plates are
      in machinery spaces only, and any wide door in place of one has the Administration's
      permission.
  - id: bulkhead-penetrations
    title: Pipes and cables through bulkheads
    paragraph: "2.1"
    also: ["2.2", "2.3"]
    inspect: Pipes and cables pass through the bulkheads watertight, and every valve in a bulkhead is
      part of a piping system. No lead or other heat-sensitive material is used where a fire would
      leave an opening in a bulkhead.
  - id: machinery-bulkhead-doors
    title: Doors in machinery bulkheads
    paragraph: "4"
    also: ["10"]
    summary: A bulkhead within the machinery spaces has at most one door, and at most one more in
      place of a portable plate.
    for_each: bulkhead in machinery_bulkheads
    check: bulkhead.doors <= 1 and bulkhead.plate_doors <= 1
    examples:
      - {given: {machinery_bulkheads: [{doors: 1, plate_doors: 1}]}, expect: pass}
      - {given: {machinery_bulkheads: [{doors: 2, plate_doors: 0}]}, expect: fail}
      - {given: {machinery_bulkheads: [{doors: 0, plate_doors: 2}]}, expect: fail}
      - {given: {machinery_bulkheads: []}, expect: not-applicable}
      - {given: {type: container ship}, expect: not-applicable}
  - id: shaft-tunnel-doors
    title: Doors to shaft tunnels
    paragraph: "4"
    summary: With two shafts, only one door leads to the shaft tunnels. With more shafts, at most
      two doors do.
    applies: {propeller_shafts: {at_least: 2}}
    define:
      most_tunnel_doors: if propeller_shafts > 2 then 2 else 1
    check: shaft_tunnel_doors <= most_tunnel_doors
    examples:
      - {given: {propeller_shafts: 2, shaft_tunnel_doors: 1}, expect: pass, values: {most_tunnel_doors: 1}}
      - {given: {propeller_shafts: 2, shaft_tunnel_doors: 2}, expect: fail}
      - {given: {propeller_shafts: 3, shaft_tunnel_doors: 2}, expect: pass, values: {most_tunnel_doors: 2}}
      - {given: {propeller_shafts: 4, shaft_tunnel_doors: 3}, expect: fail}
      - {given: {propeller_shafts: 1}, expect: not-applicable}
  - id: machinery-door-arrangement
    title: Arrangement of machinery space doors
    paragraph: "4"
    inspect: The doors of machinery spaces and shaft tunnels are sliding doors, with sills as high as
      practicable. Their hand gear above the bulkhead deck is outside the machinery spaces. If there
      are several shaft tunnels, a passage connects them.

  - id: door-design
    title: Power-operated sliding doors
    paragraph: "5.1"
    also: ["7.1.1", "7.1.3"]
    summary: Every watertight door is a power-operated sliding door that can be closed from the
      bridge, except doors between cargo spaces.
    for_each: door in watertight_doors
    where: door.use is not "between cargo spaces"
    check: door.design is "power sliding" and door.remote_control
    examples:
      - given: {watertight_doors: [{use: used at sea, design: power sliding, remote_control: yes}]}
        expect: pass
      - given: {watertight_doors: [{use: used at sea, design: power sliding, remote_control: no}]}
        expect: fail
      - {given: {watertight_doors: [{use: permanently closed, design: hinged}]}, expect: fail}
      - given: {watertight_doors: [{use: used at sea, design: sliding, remote_control: yes}]}
        expect: unknown
      - {given: {watertight_doors: [{use: between cargo spaces}]}, expect: not-applicable}
  - id: all-doors-closing-time
    title: Closing time of all doors from the bridge
    paragraph: "5.1"
    summary: The bridge console closes all power-operated doors together within 60 s.
    applies: {when: has_power_doors}
    check: all_doors_closing_time <= 60 s
    examples:
      - given: {watertight_doors: [{design: power sliding, use: used at sea}], all_doors_closing_time: 60}
        expect: pass
      - given: {watertight_doors: [{design: power sliding, use: used at sea}], all_doors_closing_time: 60.1}
        expect: fail
      - {given: {watertight_doors: [{design: hinged}]}, expect: not-applicable}
  - id: door-closing-against-list
    title: Closing doors against a list
    paragraph: "5.2"
    summary: Power-operated doors close, by power and by hand, at a list of 15° to either side.
    applies: {when: has_power_doors}
    check: door_design_list >= 15 deg
    examples:
      - given: {watertight_doors: [{design: power sliding, use: used at sea}], door_design_list: 15}
        expect: pass
      - given: {watertight_doors: [{design: power sliding, use: used at sea}], door_design_list: 14.9}
        expect: fail
  - id: doors-after-damage
    title: Operation of doors after damage
    paragraph: "5.3"
    also: ["5.2"]
    applies: {when: has_power_doors}
    inspect: The controls, pipes and cables are close to the door's bulkhead. Damage within B/5 of the
      side does not disable a door outside the damaged part. The design allows for water flowing
      through the door with a head of at least 1 m above the sill.
    check: >
      door_flow_head >= 1 m
      and (door_controls_distance_from_shell is none or door_controls_distance_from_shell >= B / 5)
    examples:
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
    where: door.design is "power sliding" and door.use is not one of ["in place of a plate", "between cargo spaces"]
    check: door.width <= widest_door
    departure: The Administration may permit a wider door that is necessary for the operation of the
      ship, if its strength is specially considered and it is inboard of B/5.
    examples:
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, width: 1.2}]}, expect: pass}
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, width: 1.201}]}, expect: fail}
      - {given: {watertight_doors: [{use: in place of a plate, width: 2}]}, expect: not-applicable}
  - id: wide-door-position
    title: Wide doors inboard of B/5
    paragraph: "7.1.2.2"
    summary: A power-operated door permitted to be wider than 1.2 m is at least B/5 from the shell.
    for_each: door in watertight_doors
    where: >
      door.design is "power sliding" and door.width > widest_door
      and door.use is not one of ["in place of a plate", "between cargo spaces"]
    check: door.distance_from_shell >= damage_zone
    examples:
      - given:
          breadth: 28
          watertight_doors: [{design: power sliding, use: used at sea, width: 1.201, distance_from_shell: 5.6}]
        expect: pass
      - given:
          breadth: 28
          watertight_doors: [{design: power sliding, use: used at sea, width: 2, distance_from_shell: 5.59}]
        expect: fail
      - {given: {watertight_doors: [{width: 1.2}]}, expect: not-applicable}
  - id: door-hand-closing-time
    title: Closing time of doors by hand
    paragraph: "7.1.4"
    also: ["10"]
    summary: Hand gear closes a power-operated door within 90 s. A door over 1.2 m wide that replaces
      a portable plate may take longer.
    for_each: door in watertight_doors
    where: >
      door.design is "power sliding" and door.use is not "between cargo spaces"
      and not (door.use is "in place of a plate" and door.width > widest_door)
    check: door.hand_closing_time <= 90 s
    examples:
      - {given: {watertight_doors: [{like: slow_plate_door, width: 1.2}]}, expect: fail}
      - {given: {watertight_doors: [{like: slow_plate_door, width: 1.201}]}, expect: not-applicable}
      - given: {watertight_doors: [{design: power sliding, use: used at sea, hand_closing_time: 90}]}
        expect: pass
      - given: {watertight_doors: [{design: power sliding, use: used at sea, hand_closing_time: 90.5}]}
        expect: fail
  - id: door-warning-time
    title: Audible alarm before a door closes
    paragraph: "7.1.6"
    summary: On remote closing, the alarm sounds for 5 s to 10 s before the door moves.
    for_each: door in watertight_doors
    where: door.design is "power sliding" and door.use is not "between cargo spaces"
    check: door.warning_time >= 5 s and door.warning_time <= 10 s
    examples:
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, warning_time: 5}]}, expect: pass}
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, warning_time: 10}]}, expect: pass}
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, warning_time: 4.99}]}, expect: fail}
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, warning_time: 10.01}]}, expect: fail}
  - id: door-closing-time
    title: Closing time of doors under power
    paragraph: "7.1.7"
    summary: Under power a door takes 20 s to 40 s to close.
    for_each: door in watertight_doors
    where: door.design is "power sliding" and door.use is not "between cargo spaces"
    check: door.closing_time >= 20 s and door.closing_time <= 40 s
    examples:
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, closing_time: 20}]}, expect: pass}
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, closing_time: 40}]}, expect: pass}
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, closing_time: 19.9}]}, expect: fail}
      - given:
          watertight_doors:
            - {design: power sliding, use: used at sea, closing_time: 30}
            - {design: power sliding, use: in place of a plate, closing_time: 40.1}
        expect: fail
  - id: door-handle-height
    title: Height of door control handles
    paragraph: "7.4"
    summary: The control handles on both sides are at least 1.6 m above the floor.
    for_each: door in watertight_doors
    where: door.design is "power sliding" and door.use is not "between cargo spaces"
    check: door.handle_height >= 1.6 m
    examples:
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, handle_height: 1.6}]}, expect: pass}
      - {given: {watertight_doors: [{design: power sliding, use: used at sea, handle_height: 1.599}]}, expect: fail}
  - id: door-controls
    title: Controls and alarms at each door
    paragraph: "7.1.4"
    also: ["7.1.5", "7.1.6", "7.1.7", "7.4"]
    applies: {when: has_power_doors}
    inspect: Each door can be operated by power and by hand from both sides, and closes by hand from
      above the bulkhead deck. It moves evenly, and a distinct alarm sounds until it is closed. The
      directions are marked, and the handles move in the same direction as the door. A person
      passing through can hold both handles open safely.
    note: In passenger areas and noisy spaces the Administration may also require a flashing light.

  - id: door-stored-energy
    title: Stored energy for watertight doors
    paragraph: "7.3"
    summary: Stored energy moves every door three times against a list of 15°.
    applies: {when: has_power_doors}
    check: door_stored_movements >= 3
    examples:
      - given: {watertight_doors: [{design: power sliding, use: used at sea}], door_stored_movements: 3}
        expect: pass
      - given: {watertight_doors: [{design: power sliding, use: used at sea}], door_stored_movements: 2}
        expect: fail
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
    also: ["6", "8.2", "8.3"]
    applies: {when: has_power_doors}
    inspect: The console has a "local control" mode, which is normally set, and a "doors closed" mode.
      It cannot open a door. Its diagram has separate circuits, and shows red for open, flashing red
      for moving and green for closed. The only other remote position is the hand gear above the
      bulkhead deck, which also has indicators.

  - id: cargo-door-position
    title: Doors between cargo spaces
    paragraph: "9.1"
    summary: A door between cargo spaces is at least B/5 from the shell, with no remote control.
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    check: door.distance_from_shell >= damage_zone and not door.remote_control
    examples:
      - given:
          breadth: 22.6
          watertight_doors: [{use: between cargo spaces, distance_from_shell: 4.52, remote_control: no}]
        expect: pass
      - given: {breadth: 22.6, watertight_doors: [{use: between cargo spaces, distance_from_shell: 4.51}]}
        expect: fail
      - {given: {watertight_doors: [{use: between cargo spaces, remote_control: yes}]}, expect: fail}
      - {given: {watertight_doors: [{use: used at sea}]}, expect: not-applicable}
  - id: cargo-door-approval
    title: Approval of doors between cargo spaces
    paragraph: "9.2"
    also: ["9.1"]
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    inspect: The Administration accepts each door as essential. It is in a between-deck space, as
      high and as far inboard as practicable, unless regulation 14 applies. If it is accessible at
      sea, it has a device against unauthorised opening.
    examples:
      - {given: {watertight_doors: [{use: between cargo spaces}]}, expect: review}
      - {given: {watertight_doors: [{use: used at sea}]}, expect: not-applicable}
  - id: tunnels-through-bulkheads
    title: Tunnels and trunks through bulkheads
    paragraph: "11.1"
    also: ["11.2", "11.3"]
    inspect: Any tunnel or trunkway is watertight, specially considered, and clear of the first
      bulkhead abaft the collision bulkhead. If it is used at sea, it is entered through a
      watertight trunk that extends to above the bulkhead deck. Ventilation and refrigerated cargo
      trunks through several bulkheads can be closed by power from above that deck.

  # The 2024 text numbers paragraphs 7 to 11 as 6 to 10 (IACS SC156; the notes to 17-1 and 17.3).
  - {same_as: door-width, cite_as: SOLAS II-1/13.6.1.2, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: wide-door-position, cite_as: SOLAS II-1/13.6.1.2.2, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: door-hand-closing-time, cite_as: SOLAS II-1/13.6.1.4, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: door-warning-time, cite_as: SOLAS II-1/13.6.1.6, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: door-closing-time, cite_as: SOLAS II-1/13.6.1.7, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: door-handle-height, cite_as: SOLAS II-1/13.6.4, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: door-controls, cite_as: SOLAS II-1/13.6.1.4, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: door-stored-energy, cite_as: SOLAS II-1/13.6.3, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: door-power-supply, cite_as: SOLAS II-1/13.6.2, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: door-electrical-protection, cite_as: SOLAS II-1/13.6.5, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: door-console, cite_as: SOLAS II-1/13.7.1, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: cargo-door-position, cite_as: SOLAS II-1/13.8.1, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: cargo-door-approval, cite_as: SOLAS II-1/13.8.2, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}
  - {same_as: tunnels-through-bulkheads, cite_as: SOLAS II-1/13.10.1, paragraph: all,
     instrument: MSC.474(102), constructed: solas-2024, basis: secondary}

example_data:
  slow_plate_door: {design: power sliding, use: in place of a plate, hand_closing_time: 200}
  ship: {B: 28, watertight_doors: [{design: power sliding, use: used at sea}]}
