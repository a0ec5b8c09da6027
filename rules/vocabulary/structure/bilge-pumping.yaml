facts:
  drained_cargo_spaces:
    kind: list
    label: internally drained cargo spaces
    definition: The enclosed cargo spaces on the bulkhead deck, including ro-ro spaces, that drain
      to a space inside the ship and not directly overboard. Enter spaces that are side by side as
      one. Write `[]` if there are none.
    cite: SOLAS II-1/35-1.3.9
    fields:
      length: {unit: m, range: [0.5 m, 500 m], definition: Its length in the fore and aft direction.,
               depends_on: [length, subdivision_length]}
      height: {unit: m, range: [0.5 m, 30 m], definition: From the bulkhead deck to the next deck above.,
               depends_on: [depth]}
  deck_cargo_drainage:
    kind: choice
    label: drainage of cargo spaces on deck
    depends_on: []
    definition: Where the enclosed cargo spaces on the bulkhead deck drain to. On a cargo ship, take
      the freeboard deck. It is mixed if some drain overboard and some internally.
    cite: SOLAS II-1/35-1.2.6
    options:
      no such spaces: {names: [no spaces]}
      overboard: {names: [scuppers]}
      internal: {names: [inboard, drain tank]}
      mixed: {names: [some of each]}
      undrained: {names: [not drained]}
  deck_edge_immersion_angle:
    unit: deg
    range: [0 deg, 90 deg]
    label: angle of deck edge immersion
    depends_on: [hull_form, deepest_draught]
    definition: The heel at which the edge of the bulkhead deck first reaches the water, at the
      deepest draught. On a cargo ship, take the freeboard deck.
    cite: SOLAS II-1/35-1.2.6.1
  bilge_pumps:
    kind: list
    definition: The power pumps connected to the bilge main. A ballast, sanitary or general service
      pump counts if it is so connected. Leave out pumps that serve only the peaks.
    cite: SOLAS II-1/35-1.2.2
    fields:
      independent:
        kind: yes/no
        depends_on: []
        definition: Whether it has a drive of its own, and is not driven by the propulsion machinery.
      capacity:
        unit: m3/h
        range: [1 m3/h, 5000 m3/h]
        depends_on: []
        definition: Its capacity when it draws from the bilge main.
  machinery_volume:
    unit: m3
    range: [1 m3, 200000 m3]
    in_thousands: yes
    depends_on: [hull_form]
    definition: The volume of the machinery space below the bulkhead deck, with any permanent fuel
      bunkers above the inner bottom that lie forward or aft of it. This is M.
      For a ship built before 2009, measure to the margin line.
    cite: SOLAS II-1/35-1.3.2
    not_above: volume_below_deck
  accommodation_volume_below_deck:
    unit: m3
    range: [0 m3, 200000 m3]
    in_thousands: yes
    depends_on: [hull_form]
    definition: The volume of the passenger and crew spaces below the bulkhead deck, without rooms
      for baggage, stores, provisions or mail. This is P.
      For a ship built before 2009, measure to the margin line.
    cite: SOLAS II-1/35-1.3.2
    not_above: volume_below_deck
  passenger_volume_above_deck:
    unit: m3
    range: [0 m3, 1500000 m3]
    in_thousands: yes
    depends_on: [hull_form]
    definition: The volume of the passenger spaces above the bulkhead deck. For a ship built before
      2009, measure from the margin line.
    cite: SOLAS II-1/35-1.3.2
  volume_below_deck:
    unit: m3
    range: [10 m3, 1000000 m3]
    in_thousands: yes
    depends_on: [hull_form]
    definition: The volume of the whole hull below the bulkhead deck. This is V.
      For a ship built before 2009, measure to the margin line.
    cite: SOLAS II-1/35-1.3.2
  machinery_space_suctions:
    kind: list
    label: direct bilge suctions in machinery spaces
    definition: One entry for each machinery space that contains an independent power bilge pump.
    cite: SOLAS II-1/35-1.3.6
    fields:
      independent_pumps:
        kind: count
        range: [0, 20]
        label: number of independent bilge pumps
        depends_on: []
        definition: The number of independent power bilge pumps in the space.
      direct_suctions:
        kind: count
        range: [0, 20]
        label: number of direct suctions
        depends_on: []
        definition: The number of those pumps that have a direct suction from the space.
      on_each_side:
        kind: yes/no
        label: a direct suction on each side
        depends_on: []
        definition: Whether there is at least one direct suction on each side of the ship.
  direct_bilge_suction_diameter:
    unit: mm
    range: [10 mm, 1000 mm]
    may_be_none: yes
    depends_on: []
    definition: The smallest internal diameter of the direct suctions of the independent bilge pumps
      in the machinery spaces. Write `none` if there is no such pump in a machinery space.
    cite: SOLAS II-1/35-1.3.6
  emergency_bilge_pump:
    kind: choice
    depends_on: []
    definition: The pump that the emergency suction in the machinery space leads to.
    cite: SOLAS II-1/35-1.3.7
    options: [steamship circulating pump, motorship circulating pump, independent pump]
  emergency_bilge_pump_inlet:
    unit: mm
    range: [10 mm, 2500 mm]
    label: inlet diameter of the pump with the emergency bilge suction
    depends_on: []
    definition: The internal diameter of the main inlet of the pump that the emergency bilge suction
      leads to.
    cite: SOLAS II-1/35-1.3.7
  emergency_bilge_suction_diameter:
    unit: mm
    range: [0 mm, 2500 mm]
    depends_on: []
    definition: The internal diameter of the emergency bilge suction in the machinery space. Write 0
      if there is none.
    cite: SOLAS II-1/35-1.3.7
  bilge_suction_pipes:
    kind: list
    definition: The bilge suction pipes that pass through a compartment other than the one they drain.
    cite: SOLAS II-1/35-1.3.10
    fields:
      distance_from_side:
        unit: m
        range: [0 m, 65 m]
        depends_on: [breadth, deepest_draught]
        definition: Its least distance inboard of the side, at right angles to the centreline, with
          the side taken at the deepest subdivision draught.
      in_duct_keel: {kind: yes/no, definition: Whether any part of it runs in a duct keel.,
                     depends_on: []}
      non_return_valve:
        kind: yes/no
        label: non-return valve
        depends_on: []
        definition: Whether it has a non-return valve in the compartment that it drains.
  essential_bilge_parts_distance_from_side:
    unit: m
    range: [0 m, 65 m]
    may_be_none: yes
    label: distance of essential bilge pumps and pipes from the side
    depends_on: [breadth, deepest_draught]
    definition: The smallest distance from the side of any bilge pump, or its pipe to the bilge
      main, whose damage would put the bilge system out of action. Measure at the deepest
      subdivision draught. Write `none` if there is no such pump or pipe.
    cite: SOLAS II-1/35-1.3.11
  bilge_valves_operable_from_above:
    kind: yes/no
    label: bilge valves operable from above the bulkhead deck
    depends_on: [depth]
    definition: Whether the valves that control the bilge suctions can be operated from above the
      bulkhead deck. If there is an independent emergency bilge system, only its valves count.
    cite: SOLAS II-1/35-1.3.11
