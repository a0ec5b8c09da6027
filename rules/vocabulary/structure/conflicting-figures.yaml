# Figures of the hull and its fittings that contradict the ship's dimensions, or each other, in the
# direction that would pass a rule or excuse the ship from it. The tolerances are not law.
notes:
  - id: door-beyond-the-centreline
    sets_aside: [watertight_doors]
    when: any(door.distance_from_shell > B / 2 for door in watertight_doors)
    text: The distance of a watertight door from the shell is more than half the breadth. Measure it
      from the nearer side.
  - id: door-controls-beyond-the-centreline
    sets_aside: [door_controls_distance_from_shell]
    when: door_controls_distance_from_shell > B / 2
    text: The distance of the door controls from the shell is more than half the breadth. Measure it
      from the nearer side.
  - id: bilge-pipe-beyond-the-centreline
    sets_aside: [bilge_suction_pipes]
    when: any(pipe.distance_from_side > B / 2 for pipe in bilge_suction_pipes)
    text: The distance of a bilge suction pipe from the side is more than half the breadth. Measure
      it from the nearer side.
  - id: bilge-pump-beyond-the-centreline
    sets_aside: [essential_bilge_parts_distance_from_side]
    when: essential_bilge_parts_distance_from_side > B / 2
    text: The distance of the essential bilge pumps and pipes from the side is more than half the
      breadth. Measure it from the nearer side.

  - id: one-door-slower-than-all
    sets_aside: [all_doors_closing_time]
    when: >
      any(door.closing_time > all_doors_closing_time for door in watertight_doors
          where door.design is "power sliding" and door.use is not "between cargo spaces")
    text: The time to close all doors is shorter than the closing time of one door. Correct one of
      them.
  - id: sill-measured-from-the-baseline
    sets_aside: [sidescuttles]
    when: any(sidescuttle.sill_height > max(ds, depth - ds) for sidescuttle in sidescuttles)
    text: The sill of a sidescuttle is above the bulkhead deck. Measure its height from the deepest
      subdivision draught, not from the baseline, and list only the sidescuttles below that deck.
  - id: forward-superstructure-denied
    sets_aside: [long_forward_superstructure]
    when: not long_forward_superstructure and any(yes for point in collision_bulkhead_extension)
    text: The ship file lists an extension of the collision bulkhead, but no long forward
      superstructure. Correct one of them.

  - id: inner-bottom-lower-than-its-parts
    sets_aside: [highest_inner_bottom]
    when: highest_inner_bottom < double_bottom_height
    text: The highest part of the inner bottom is lower than the double bottom height. Correct one
      of them.
  - id: well-above-the-inner-bottom
    sets_aside: [wells, highest_inner_bottom]
    when: any(well.height_above_keel > highest_inner_bottom for well in wells)
    text: The bottom of a well is above the highest part of the inner bottom. Correct one of them.
  - id: waterplane-larger-than-the-ship
    sets_aside: [waterplane_area]
    when: waterplane_area > 1.25 * L * B
    text: The waterplane area is too large for the length and breadth. Correct one of them.
  - id: tank-under-a-submerged-deck
    sets_aside: [subdivision_tanks]
    when: any(tank.top_height + tank.depth_below_deck < ds for tank in subdivision_tanks)
    text: The height of a tank top and its depth below the bulkhead deck add up to less than the
      draught. Correct one of them.
  - id: intermediate-heel-denied
    sets_aside: [greatest_intermediate_heel]
    when: >
      any(case.stage is one of ["intermediate", "before equalisation"]
          and case.heel > max(greatest_intermediate_heel, 15 deg) for case in damage_results)
    text: A damage result has more heel than the greatest intermediate heel that is stated. Correct
      one of them.

  - id: volume-larger-than-the-ship
    sets_aside: [volume_below_deck]
    when: volume_below_deck > 1.5 * L * B * depth
    text: The volume below the bulkhead deck is too large for the length, breadth and depth. Correct
      one of them.
  - id: passenger-volumes-differ
    sets_aside: [permeability_portions, accommodation_volume_below_deck]
    when: >
      count(yes for part in permeability_portions) >= 3
      and abs(sum(part.passenger_volume for part in permeability_portions)
              - accommodation_volume_below_deck)
          > 2% * sum(part.volume for part in permeability_portions)
    text: The passenger and crew spaces in the three portions of the floodable length calculation do
      not add up to their total volume, P. Correct one of them.
  - id: floodable-length-longer-than-the-ship
    sets_aside: [main_compartments]
    when: >
      any(part.floodable_length > 1.25 * L or part.pair_floodable_length > 1.25 * L
          for part in main_compartments)
    text: A floodable length is greater than the length of the ship. Correct one of them.
  # The equivalent plane bulkhead of a stepped collision bulkhead may lie a little to one side of it.
  - id: forepeak-ends-at-another-bulkhead
    sets_aside: [main_compartments, collision_bulkhead_distance]
    when: >
      any(abs(part.forward_end - part.aft_end - collision_bulkhead_distance) > 3 m
          for part in main_compartments where part.forepeak)
    text: The length of the forepeak differs from the distance of the collision bulkhead from the
      forward perpendicular. Correct one of them.

  # 0.07 is the tangent of 4°.
  - id: deck-edge-angle-too-large
    sets_aside: [deck_edge_immersion_angle]
    when: deck_edge_immersion_angle > 5 deg and ds <= depth and (depth - ds) / (B / 2) < 0.07
    text: The angle of deck edge immersion is over 5°, but the breadth, depth and draught give less
      than 4°. Correct one of them.
  - id: direct-suctions-denied
    sets_aside: [direct_bilge_suction_diameter]
    when: >
      direct_bilge_suction_diameter is none
      and any(space.independent_pumps > 0 for space in machinery_space_suctions)
    text: A machinery space has an independent bilge pump, but the diameter of the direct suctions is
      given as `none`. Enter the diameter.
