# Every edition lets only the part of a ramp above 2.3 m pass the forward limit.
regulation: II-1/11
title: Ramps in the extension of the collision bulkhead
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: any

definitions:
  - name: ramp_limit_shown
    title: The ramp is shown to be within the forward limit up to 2.3 m
    paragraph: "6"
    value: >
      all(point.distance >= foremost_position for point in collision_bulkhead_extension)
      or any(point.on_ramp and point.height_above_deck >= 2.3 m and point.distance >= foremost_position
             for point in collision_bulkhead_extension)
    examples:
      - {given: {like: ship, collision_bulkhead_extension: [{distance: 5}]}, expect: yes}
      - {given: {like: ship, collision_bulkhead_extension: [like: top]}, expect: no}
      - given:
          like: ship
          collision_bulkhead_extension: [like: top, {like: top, distance: 5, height_above_deck: 2.3}]
        expect: yes
      - given:
          like: ship
          collision_bulkhead_extension: [like: top, {like: top, distance: 5, height_above_deck: 2.29}]
        expect: no

notes:
  - id: ramp-limit-not-shown
    requirements: [bulkhead-extension-position]
    when: >
      (type is "cargo ship" or laid < 1997-07-01) and not ramp_limit_shown
      and all(point.distance >= foremost_position or point.on_ramp and point.height_above_deck > 2.3 m
              for point in collision_bulkhead_extension)
    text: The top of a ramp is forward of the limit for the collision bulkhead. Also enter the point
      of the ramp that is 2.3 m above the deck, which must be within that limit.

example_data:
  ship: {type: ro-ro cargo ship, keel: 1995, L: 100, bow_extension: 0}
  top: {distance: 4, on_ramp: yes, height_above_deck: 5}
