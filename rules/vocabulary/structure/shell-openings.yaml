facts:
  sidescuttles:
    kind: list
    definition: The sidescuttles in the shell below the bulkhead deck, or below the freeboard deck
      of a cargo ship. Where that deck steps up, use the higher level. One entry may represent a row
      of sidescuttles, with the smallest values in the row.
    cite: SOLAS II-1/15.3.1
    fields:
      sill_height:
        unit: m
        range: [-10 m, 40 m]
        label: height of the sill above the deepest draught
        depends_on: [deepest_draught, depth]
        definition: Draw a line through the sill, parallel to the bulkhead deck at side. Enter the
          height of its lowest point above the deepest subdivision draught.
      deadlight:
        kind: choice
        depends_on: []
        definition: The inside cover that closes it watertight.
        options: {hinged: {}, portable: {}, none: {}}
      distance:
        unit: m
        range: [-30 m, 500 m]
        label: distance aft of the forward perpendicular
        depends_on: [length]
        definition: How far abaft the forward perpendicular it is.
      space:
        kind: choice
        depends_on: []
        definition: What the space behind it is used for.
        options:
          passenger accommodation: {}
          steerage: {}
          cargo only: {names: [cargo, coal]}
          cargo or passengers: {}
          other: {names: [crew accommodation, service space]}
      self_ventilating:
        kind: yes/no
        label: automatic ventilating type
        depends_on: []
        definition: Whether it is an automatic ventilating sidescuttle.
  sidescuttle_limiting_draught:
    unit: m
    range: [0.2 m, 35 m]
    may_be_none: yes
    label: limiting draught for open sidescuttles
    depends_on: [breadth, depth]
    definition: The mean draught up to which the Administration allows the ship to leave port with
      its low sidescuttles unlocked. Write `none` if it has not set one.
    cite: SOLAS II-1/22.14.2
  sidescuttle_tropical_limiting_draught:
    unit: m
    range: [0.2 m, 35 m]
    may_be_none: yes
    label: limiting draught for open sidescuttles in tropical zones
    depends_on: [breadth, depth]
    definition: The increased limiting draught that the ship uses in the tropical zones of the Load
      Lines Convention. Write `none` if it is not increased.
    cite: SOLAS II-1/22.14.2
  overboard_discharges:
    kind: list
    definition: The discharges through the shell from spaces below the bulkhead or freeboard deck,
      other than those that serve the machinery.
    cite: SOLAS II-1/15.8.2.1
    fields:
      non_return_valves:
        kind: count
        range: [0, 5]
        label: number of non-return valves
        depends_on: []
        definition: How many automatic non-return valves it has.
      closed_from_above:
        kind: yes/no
        label: can be closed from above the deck
        depends_on: [depth]
        definition: Whether one of them can be closed positively from above the bulkhead deck.
      inboard_valve_height:
        unit: m
        range: [0 m, 50 m]
        depends_on: []
        definition: The height of the inboard one of two valves above the baseline.
  shell_ports:
    kind: list
    label: cargo and gangway ports
    definition: The gangway, cargo and fuelling ports below the bulkhead or freeboard deck. Where
      that deck steps up, use the higher level.
    cite: SOLAS II-1/15.9
    fields:
      lowest_point:
        unit: m
        range: [0 m, 50 m]
        label: height of the lowest point above the baseline
        depends_on: []
        definition: The height of the opening's lowest point above the baseline.
      opens_outwards:
        kind: yes/no
        depends_on: []
        definition: Whether its door opens away from the ship.
  chutes:
    kind: list
    label: ash or rubbish chutes
    definition: The chutes for ash or rubbish that discharge through the shell.
    cite: SOLAS II-1/15.10.1
    fields:
      opens_below_deck:
        kind: yes/no
        depends_on: [depth]
        definition: Whether its inboard opening is below the bulkhead or freeboard deck.
      valve_height:
        unit: m
        range: [0 m, 50 m]
        depends_on: []
        definition: The height of its automatic non-return valve above the baseline. Write 0 if it
          has none.
