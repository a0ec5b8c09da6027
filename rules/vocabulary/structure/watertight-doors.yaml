facts:
  watertight_doors:
    kind: list
    definition: The doors in watertight bulkheads below a passenger ship's bulkhead deck, or the
      doors and ramps in a cargo ship's internal watertight boundaries.
    cite: SOLAS II-1/13, 13-1
    fields:
      design:
        kind: choice
        label: type of door
        depends_on: []
        definition: The type of door, and whether it is power-operated.
        options:
          sliding: {}
          power sliding: {is: sliding, names: [power-operated sliding, powered sliding]}
          hand sliding: {is: sliding, names: [hand-operated sliding, manual sliding]}
          hinged: {names: [ramp]}
          rolling: {}
      use:
        kind: choice
        depends_on: []
        definition: How the door is used. A door in place of a plate is the wide machinery-space
          door that replaces a portable plate.
        options: [used at sea, normally closed, permanently closed, between cargo spaces,
                  in place of a plate]
      remote_control:
        kind: yes/no
        depends_on: []
        definition: Whether it can be closed from the bridge or, for a door between cargo spaces,
          operated from any position other than at the door.
      width:
        unit: m
        range: [0.3 m, 30 m]
        label: clear width
        depends_on: []
        definition: The greatest clear width of the opening.
      distance_from_shell:
        unit: m
        range: [0 m, 65 m]
        depends_on: [breadth, deepest_draught]
        definition: The transverse distance from its outboard edge to the shell, with the shell
          taken at the deepest subdivision draught.
      closing_time:
        unit: s
        range: [1 s, 600 s]
        depends_on: []
        definition: Under power with the ship upright, from when it starts to move until it is
          closed.
      hand_closing_time:
        unit: s
        range: [1 s, 1800 s]
        label: closing time by hand
        depends_on: []
        definition: How long the slowest hand gear takes to close it, with the ship upright.
      warning_time:
        unit: s
        range: [0 s, 120 s]
        label: duration of the alarm before the door moves
        depends_on: []
        definition: How long its alarm sounds before it starts to move, when closed remotely by power.
      handle_height:
        unit: m
        range: [0.2 m, 3 m]
        label: height of the control handles
        depends_on: []
        definition: The height above the floor of the lower of its two control handles.
      test_head:
        unit: m
        range: [0 m, 80 m]
        depends_on: []
        definition: The head of water over the sill at which it, or its prototype, was tested. Write 0
          if neither was.
      design_head:
        unit: m
        range: [0 m, 80 m]
        depends_on: []
        definition: The head of water over the sill for which its scantlings and seals are designed.
      flooding_head:
        unit: m
        range: [0 m, 60 m]
        label: head of water after damage
        depends_on: [damage_calculation]
        definition: The greatest head of water over its sill at any stage of flooding. If the ship
          has no damage stability calculation, measure to the freeboard deck.
      depth_below_deck:
        unit: m
        range: [0 m, 60 m]
        label: depth of the sill below the deck
        depends_on: [depth]
        definition: How far its sill is below the bulkhead deck, or the freeboard deck of a cargo ship.
          Write 0 if it is not below that deck. A ship built before 2009 needs it. So does a later
          cargo ship that is under no damage standard or has a ruling on the door.
  all_doors_closing_time:
    unit: s
    range: [1 s, 900 s]
    label: time to close all doors
    depends_on: []
    definition: From the order at the bridge console until the last power-operated door is closed,
      with the ship upright.
    cite: SOLAS II-1/13.5.1
  door_design_list:
    unit: deg
    range: [0 deg, 60 deg]
    label: list against which doors close
    depends_on: []
    definition: The greatest list, to either side, at which every power-operated door is shown to
      close, both by power and by hand.
    cite: SOLAS II-1/13.5.2
  door_stored_movements:
    kind: count
    range: [0, 50]
    label: number of door movements on stored energy
    depends_on: []
    definition: How many strokes every power-operated door can make against a list of 15° on its
      accumulator, from pump cut-in pressure, or on the transitional supply. Close, open, close is 3.
    cite: SOLAS II-1/13.7.3
  machinery_bulkheads:
    kind: list
    definition: The watertight bulkheads, across or along the ship, within the spaces that contain
      the propulsion machinery and its boilers.
    cite: SOLAS II-1/13.4
    fields:
      doors:
        kind: count
        range: [0, 20]
        label: number of doors
        depends_on: []
        definition: The number of its doors, except those to shaft tunnels and those in place of a
          plate.
      plate_doors:
        kind: count
        range: [0, 20]
        label: number of doors in place of a plate
        depends_on: []
        definition: The number of its wide doors that replace portable plates.
  propeller_shafts:
    kind: count
    range: [0, 8]
    label: number of propeller shafts
    depends_on: []
    definition: How many propeller shafts run from the machinery space. Write 0 for pods alone.
    cite: SOLAS II-1/13.4
  shaft_tunnel_doors:
    kind: count
    range: [0, 20]
    label: number of doors to shaft tunnels
    depends_on: []
    definition: How many doors lead from the machinery space into shaft tunnels.
    cite: SOLAS II-1/13.4
  heat_sensitive_penetrations:
    kind: list
    label: heat-sensitive pipe penetrations
    definition: Each type of fitting that takes plastic or other heat-sensitive pipe through a
      watertight boundary of a passenger ship.
    cite: MSC.429(98)/Rev.2, note to II-1/13.2.3
    fields:
      proof:
        kind: choice
        depends_on: []
        definition: Whether it is approved by a prototype test, or is a sleeve of steel or
          equivalent material with no openings.
        options: [prototype test, steel sleeve]
      design_pressure:
        unit: bar
        range: [0 bar, 6 bar]
        depends_on: [damage_calculation]
        definition: The pressure of floodwater that the boundary is designed for there.
      test_pressure:
        unit: bar
        range: [0 bar, 20 bar]
        depends_on: []
        definition: The water pressure held on the fire side of the prototype after its fire test.
      time_without_leakage:
        unit: min
        range: [0 min, 1440 min]
        depends_on: []
        definition: How long it held that pressure without leakage.
      test_duration:
        unit: min
        range: [0 min, 1440 min]
        depends_on: []
        definition: The total time for which the pressure was held.
      leakage:
        unit: litre
        range: [0 litre, 500 litre]
        depends_on: []
        definition: The total leakage in the first hour.
      thickness:
        unit: mm
        range: [0.5 mm, 50 mm]
        depends_on: []
        definition: The wall thickness of the sleeve.
      length:
        unit: mm
        range: [20 mm, 5000 mm]
        depends_on: []
        definition: The length of the sleeve, both sides of the boundary together.
  watertight_hatches:
    kind: list
    definition: The hatches that must be watertight for the subdivision of the ship. Do not list
      weathertight cargo hatch covers.
    cite: SOLAS II-1/16.2
    fields:
      test_head:
        unit: m
        range: [0 m, 80 m]
        depends_on: []
        definition: The head of water at which the hatch, or its prototype, was tested. Write 0 if
          neither was tested.
      flooding_head:
        unit: m
        range: [0 m, 60 m]
        label: head of water after damage
        depends_on: [damage_calculation]
        definition: The greatest head of water on the hatch at any stage of flooding.
      depth_below_deck:
        unit: m
        range: [-30 m, 60 m]
        label: depth below the freeboard deck
        depends_on: [depth]
        definition: How far the hatch is below the freeboard deck. It is negative above that deck.
          It is needed only for a cargo ship to which no damage stability standard applies.
