facts:
  wells:
    kind: list
    definition: The wells in the double bottom, for drainage or for oil.
    cite: SOLAS II-1/9.3
    fields:
      height_above_keel:
        unit: m
        range: [0 m, 10 m]
        depends_on: [double_bottom_height]
        definition: From the plane of the keel line up to the bottom of the well.
      ends_shaft_tunnel:
        kind: yes/no
        label: at the after end of a shaft tunnel
        depends_on: []
        definition: Whether it is the well at the after end of a shaft tunnel.
        default: no
        default_text: A well is not at the after end of a shaft tunnel unless it is marked so.
      for_drainage:
        kind: yes/no
        depends_on: []
        definition: Whether it collects bilge water, rather than oil or anything else.
  highest_inner_bottom:
    unit: m
    range: [0 m, 20 m]
    label: highest part of the inner bottom
    depends_on: [double_bottom_height]
    definition: The greatest height of the inner bottom above the keel line.
    cite: MSC.429(98)/Rev.2, note to II-1/9.2
  lower_holds:
    kind: list
    definition: The holds of a passenger ship that are below the bulkhead deck.
    cite: SOLAS II-1/9.9
    fields:
      deck_area:
        unit: m2
        range: [1 m2, 30000 m2]
        in_thousands: yes
        depends_on: [hull_form]
        definition: The largest continuous deck area in the hold.
      accepted_by:
        kind: choice
        label: basis of any reduced height
        depends_on: [hull_form]
        definition: For a hold deck below B/10 or 3 m, whichever is less. Enter `Administration` if it
          requires no greater height, or `bottom damage calculation` if the damage results use the
          greater vertical extent.
        options:
          Administration: {}
          bottom damage calculation: {names: [calculation]}
          neither: {}
      height_above_keel:
        unit: m
        range: [0 m, 20 m]
        depends_on: [double_bottom_height]
        definition: From the keel line up to the deck at the bottom of the hold, over any tanks
          beneath it.
  waterplane_area:
    unit: m2
    range: [10 m2, 40000 m2]
    in_thousands: yes
    depends_on: [hull_form, deepest_draught]
    definition: The area of the waterplane at the deepest subdivision draught.
    cite: MSC.429(98)/Rev.2, note to II-1/9.9

  collision_bulkhead_steps:
    kind: list
    definition: The steps and recesses in the collision bulkhead, below the bulkhead deck.
    cite: SOLAS II-1/12.3
    fields:
      distance:
        unit: m
        range: [0 m, 80 m]
        label: distance aft of the forward perpendicular
        depends_on: [collision_bulkhead_distance]
        definition: How far abaft the forward perpendicular it lies, where it is farthest from the
          plane of the bulkhead.
  collision_bulkhead_pipes:
    kind: list
    definition: The pipes that pass through the collision bulkhead below the bulkhead deck.
    cite: SOLAS II-1/12.5.1
    fields:
      valve:
        kind: choice
        depends_on: []
        definition: The type of the valve at the bulkhead.
        options:
          screw-down: {names: [screw-down valve, globe, globe valve]}
          butterfly: {names: [butterfly valve]}
          other: {names: [another type]}
          none: {names: [no valve]}
      valve_position:
        kind: choice
        depends_on: []
        definition: On which side of the bulkhead the valve is secured.
        options:
          forepeak: {names: [forward, forward side]}
          aft outside cargo spaces: {}
          aft in a cargo space: {}
      remotely_controlled:
        kind: yes/no
        label: operated from above the bulkhead deck
        depends_on: [depth]
        definition: Whether the valve is operated by remote control from above the bulkhead deck. A
          manual valve that is operated from a deck stand counts (IACS SC306).
      normally_closed:
        kind: yes/no
        depends_on: []
        definition: Whether the valve stays closed except while the pipe is in use.
      double_acting:
        kind: yes/no
        label: double-acting actuator
        depends_on: []
        definition: Whether the actuator of a butterfly valve is driven both ways.
      holds_without_power:
        kind: yes/no
        depends_on: []
        definition: Whether that actuator stays in position when its power fails.
      manual_without_power:
        kind: yes/no
        label: operable by hand without power
        depends_on: []
        definition: Whether a butterfly valve can be operated by hand when its power fails.
  long_forward_superstructure:
    kind: yes/no
    depends_on: []
    definition: Whether the ship has a long forward superstructure, as is usual with bow doors.
    cite: SOLAS II-1/12.6
  collision_bulkhead_extension:
    kind: list
    definition: The foremost and aftmost points of the collision bulkhead's extension above the
      bulkhead deck. For a sloping ramp, add the point 2.3 m above that deck. With a long forward
      superstructure, an empty list is not enough data.
    cite: SOLAS II-1/12.6
    fields:
      distance:
        unit: m
        range: [-30 m, 80 m]
        label: distance aft of the forward perpendicular
        depends_on: [collision_bulkhead_distance]
        definition: How far abaft the forward perpendicular the point lies.
      on_ramp:
        kind: yes/no
        label: on a loading ramp
        depends_on: []
        definition: Whether the point is on a sloping loading ramp behind bow doors.
        default: no
        default_text: A point of the collision bulkhead extension is not on a ramp unless it is
          marked so.
      height_above_deck:
        unit: m
        range: [0 m, 20 m]
        label: height above the bulkhead deck
        depends_on: [depth]
        definition: The height of a point on a ramp above the bulkhead deck.
  lowered_afterpeak_bulkhead:
    unit: m
    range: [0.2 m, 40 m]
    label: top of a lowered afterpeak bulkhead
    depends_on: [depth]
    definition: Where a cargo ship's afterpeak bulkhead stops below the freeboard deck, the height
      of its top above the baseline. Write `none` if it reaches that deck.
    cite: MSC.429(98)/Rev.2, note to II-1/12.10
    may_be_none: yes

  watertight_bulkheads:
    kind: list
    definition: All the transverse and longitudinal watertight subdivision bulkheads. Measure the
      three heights of each from the same point, normally its lower edge.
    cite: SOLAS II-1/10.1
    fields:
      design_head:
        unit: m
        range: [0 m, 80 m]
        depends_on: []
        definition: The head of water for which its scantlings are approved, including those of its
          steps and recesses.
      flooding_head:
        unit: m
        range: [0 m, 80 m]
        label: greatest head in service or after damage
        depends_on: [damage_calculation]
        definition: The greatest head of water that the intact and damage stability calculations
          assume on it. Write 0 if they assume none.
      depth_below_deck:
        unit: m
        range: [0 m, 70 m]
        label: depth below the bulkhead deck
        depends_on: [depth, double_bottom_height]
        definition: The height up to the bulkhead deck, or to the freeboard deck of a cargo ship.
  peak_and_bottom_spaces:
    kind: list
    definition: The forepeak, double bottom spaces, duct keels and spaces behind an inner skin.
      Every ship has a forepeak, so an empty list is not enough data.
    cite: SOLAS II-1/11.2
    fields:
      test_head:
        unit: m
        range: [0 m, 70 m]
        depends_on: []
        definition: The head of test water above the top of the space.
      depth_below_deck:
        unit: m
        range: [0 m, 70 m]
        label: depth below the bulkhead deck
        depends_on: [depth, double_bottom_height]
        definition: From the top of the space up to the bulkhead deck.
  subdivision_tanks:
    kind: list
    definition: The tanks for liquids whose boundaries are part of the watertight subdivision.
    cite: SOLAS II-1/11.3
    fields:
      test_head:
        unit: m
        range: [0 m, 70 m]
        depends_on: []
        definition: The head of test water above the top of the tank.
      design_head:
        unit: m
        range: [0 m, 70 m]
        depends_on: []
        definition: The tank's design pressure, as a head of water above its top.
      air_pipe_height:
        unit: m
        range: [0 m, 70 m]
        depends_on: []
        definition: From the top of the tank to the top of its highest air pipe.
      top_height:
        unit: m
        range: [0 m, 70 m]
        label: height of the tank top
        depends_on: [double_bottom_height]
        definition: From the top of the keel up to the top of the tank. Only a ship built before
          2009 needs it.
      depth_below_deck:
        unit: m
        range: [0 m, 70 m]
        label: depth below the bulkhead deck
        depends_on: [depth, double_bottom_height]
        definition: From the top of the tank up to the bulkhead deck, or to the freeboard deck of a
          cargo ship. Only a ship built before 2009 needs it.
