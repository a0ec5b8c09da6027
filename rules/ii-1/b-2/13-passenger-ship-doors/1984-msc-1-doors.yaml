# The doors of ships built before February 1992. The treaty's wording was not available. The rules for
# survey were read in Canada's Hull Construction Regulations, sections 15 to 17, and in 46 CFR 170.250
# to 170.260. Neither gives the four figures, so those are marked as unconfirmed.
regulation: II-1/15
cite_as: SOLAS II-1/15, before 1992
title: Watertight doors in passenger ships built before February 1992
instrument: MSC.1(XLV)
source: National rules that enact the regulation
basis: secondary
constructed: {keel: 1984-09-01, before: 1992-02-01}
applies: {types: [passenger ship], when: regime is "before solas-2009"}

define:
  has_power_doors: any(door.design is "power sliding" for door in watertight_doors)

example_data:
  ship: {keel: 1984-09-01, watertight_doors: [{design: power sliding}]}
  first: {given: {keel: 1984-09-01}, expect: applies}
  last: {given: {keel: 1992-01-31}, expect: applies}
  older: {given: {keel: 1984-08-31}, expect: not-applicable}
  newer: {given: {keel: 1992-02-01}, expect: not-applicable}

requirements:
  - id: door-design
    title: Classes of watertight doors
    paragraph: all
    for_each: door in watertight_doors
    where: door.use is not "between cargo spaces"
    inspect: Each door is a sliding door. A hinged door is allowed only above a deck that is about
      2 m or more above the deepest subdivision load line, and not under the special standard of
      subdivision. Doors used at sea with sills below that line are power-operated if there are more
      than five, or if the criterion of service numeral is over 30. Under the special standard, all
      doors are power-operated. No door is secured only by bolts, or closed by a dropping weight.
    note: National rules put that deck at 2.13 m, and allow hand gear alone for one or two doors in
      the machinery space. Check the rules under which the ship was approved.
    examples: [like: first, like: last, like: older, like: newer]
  - id: door-controls
    title: Controls and alarms at each door
    paragraph: all
    for_each: door in watertight_doors
    where: door.use is not "between cargo spaces"
    inspect: Each door can be operated from both sides. A sliding door also has hand gear above the
      bulkhead deck. A power-operated door sounds a warning before it moves, and closes again by
      itself if it is opened locally after being closed from the bridge. A person passing through
      can hold both handles open.
    examples: [like: first, like: last, like: older, like: newer]
  - id: door-power-supply
    title: Power for watertight doors
    paragraph: all
    applies: {when: has_power_doors}
    inspect: There are two sources of power, and each can operate all the doors together. An indicator
      on the bridge shows a loss of power. The hydraulic fluid cannot freeze in the ship's service.
    check: door_power_sources >= 2
    examples:
      - like: first
      - like: last
      - like: older
      - like: newer
      - {given: {like: ship, door_power_sources: 2}, expect: review}
      - {given: {like: ship, door_power_sources: 1}, expect: fail}
  - id: door-console
    title: Central control and indicators for watertight doors
    paragraph: all
    for_each: door in watertight_doors
    where: door.design is "sliding" and door.use is not "between cargo spaces"
    inspect: The power-operated doors can be closed together from the bridge. Each remote operating
      position shows whether a sliding door is open or closed.
    examples: [like: first, like: last, like: older, like: newer]
  - id: doors-closed-at-sea
    title: Watertight doors closed at sea
    paragraph: all
    for_each: door in watertight_doors
    inspect: Doors are kept closed at sea, except when the working of the ship needs one to be open.
      An open door is always ready to be closed at once.
    examples: [like: first, like: last, like: older, like: newer]

  - id: all-doors-closing-time
    title: Closing time of all doors from the bridge
    paragraph: all
    basis: unconfirmed
    summary: All power-operated doors close together from the bridge within 60 s.
    applies: {when: has_power_doors}
    check: all_doors_closing_time <= 60 s
    examples:
      - {given: {like: ship, all_doors_closing_time: 60}, expect: pass}
      - {given: {like: ship, keel: 1992-01-31, all_doors_closing_time: 60.1}, expect: fail}
      - like: older
      - like: newer
  - id: door-closing-against-list
    title: Closing doors against a list
    paragraph: all
    basis: unconfirmed
    summary: The doors close at a list of 15° to either side.
    applies: {when: any(door.design is "sliding" for door in watertight_doors)}
    check: door_design_list >= 15 deg
    examples:
      - {given: {like: ship, door_design_list: 15}, expect: pass}
      - {given: {like: ship, keel: 1992-01-31, door_design_list: 14.9}, expect: fail}
      - like: older
      - like: newer
  - id: door-hand-closing-time
    title: Closing time of doors by hand
    paragraph: all
    basis: unconfirmed
    summary: Hand gear closes a sliding door within 90 s.
    for_each: door in watertight_doors
    where: door.design is "sliding" and door.use is not "between cargo spaces"
    check: door.hand_closing_time <= 90 s
    examples:
      - given:
          like: ship
          watertight_doors: [{design: hand sliding, use: used at sea, hand_closing_time: 90}]
        expect: pass
      - given:
          keel: 1992-01-31
          watertight_doors: [{design: power sliding, use: used at sea, hand_closing_time: 90.5}]
        expect: fail
      - like: older
      - like: newer
  - id: door-stored-energy
    title: Stored energy for watertight doors
    paragraph: all
    basis: unconfirmed
    summary: The accumulators of a hydraulic system move every door three times.
    note: For doors with electric drives, enter the movements that the transitional supply allows.
    applies: {when: has_power_doors}
    check: door_stored_movements >= 3
    examples:
      - {given: {like: ship, door_stored_movements: 3}, expect: pass}
      - {given: {like: ship, keel: 1992-01-31, door_stored_movements: 2}, expect: fail}
      - like: older
      - like: newer
