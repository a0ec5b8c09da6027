regulation: II-1/15
title: Watertight doors of passenger ships built before February 1992
instrument: 1995 Conference
source: The official Dutch text of 2006, and the UK's SI 1998/2514
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship], when: laid < 1992-02-01}
paragraphs: ["6.5"]

example_data:
  door: {design: power sliding, remote_control: yes, use: used at sea}
  ship: {keel: 1992-01-31, watertight_doors: [like: door]}

requirements:
  - id: older-doors-closed
    title: Older watertight doors kept closed at sea
    paragraph: "6.5"
    applies: {when: any(yes for door in watertight_doors)}
    inspect: Each door that does not meet regulations 15.6.1 to 15.6.4 of 1992 is closed before the
      voyage and stays closed. The log-book shows when it was opened and closed in port. To be opened
      at sea, a door must be a power-operated sliding door that meets regulation 15.7, with remote
      indicators. It must close from the bridge within 60 s and against a list of 15°, and still
      work after damage within B/5 of the side.
    note: Regulation 15.6.1 includes 15.7, so the closing times, the alarm, the handles and the
      stored energy are also checked. Enter a door that stays closed at sea as `permanently closed`.
    check: >
      all(door.design is "power sliding" and door.remote_control
          and all_doors_closing_time <= 60 s and door_design_list >= 15 deg and door_flow_head >= 1 m
          and (door_controls_distance_from_shell is none or door_controls_distance_from_shell >= B / 5)
          and door.closing_time >= 20 s and door.closing_time <= 40 s
          and door.warning_time >= 5 s and door.warning_time <= 10 s
          and door.hand_closing_time <= 90 s and door.handle_height >= 1.6 m
          and door_stored_movements >= 3
          for door in watertight_doors where door.use is one of ["used at sea", "normally closed"])
    examples:
      - {given: {like: ship, all_doors_closing_time: 60, door_design_list: 15}, expect: review}
      - {given: {like: ship, all_doors_closing_time: 60.1}, expect: fail}
      - {given: {like: ship, door_design_list: 14.9}, expect: fail}
      - given:
          like: ship
          B: 20
          door_flow_head: 1
          door_controls_distance_from_shell: 4
          door_stored_movements: 3
          watertight_doors:
            - {like: door, closing_time: 20, warning_time: 5, hand_closing_time: 90}
            - {like: door, closing_time: 40, warning_time: 10, handle_height: 1.6}
        expect: review
      - {given: {like: ship, door_flow_head: 0.999}, expect: fail}
      - {given: {like: ship, B: 20, door_controls_distance_from_shell: 3.999}, expect: fail}
      - {given: {like: ship, door_stored_movements: 2}, expect: fail}
      - {given: {like: ship, watertight_doors: [{like: door, closing_time: 19.9}]}, expect: fail}
      - {given: {like: ship, watertight_doors: [{like: door, closing_time: 40.1}]}, expect: fail}
      - {given: {like: ship, watertight_doors: [{like: door, warning_time: 4.99}]}, expect: fail}
      - {given: {like: ship, watertight_doors: [{like: door, warning_time: 10.01}]}, expect: fail}
      - {given: {like: ship, watertight_doors: [{like: door, hand_closing_time: 90.1}]}, expect: fail}
      - {given: {like: ship, watertight_doors: [{like: door, handle_height: 1.599}]}, expect: fail}
      - {given: {keel: 1970, watertight_doors: [{like: door, design: hand sliding}]}, expect: fail}
      - given: {like: ship, watertight_doors: [{design: hinged, use: permanently closed}]}
        expect: review
      - {given: {like: ship, keel: 1992-02-01}, expect: not-applicable}
