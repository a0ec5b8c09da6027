# The subdivision of passenger ships built before 2009, under the old regulations 4 to 7.
facts:
  deepest_waterline_length:
    unit: m
    range: [2 m, 500 m]
    label: length at the deepest subdivision load line
    depends_on: [hull_form, deepest_draught]
    definition: The length between the ends of the deepest subdivision load line. This is L for a
      passenger ship built before 2009. If it is not given, the load line length is used.
    cite: SOLAS II-1/2.2, before 2009
    may_be_none: yes
    default: none
    default_text: The length at the deepest subdivision load line equals the load line length.
  criterion_of_service:
    kind: number
    range: [1, 500]
    label: criterion of service numeral, Cs
    depends_on: [hull_form, deepest_draught, passengers, berthed_passengers, machinery_volume,
                 accommodation_volume_below_deck, passenger_volume_above_deck, volume_below_deck]
    definition: The numeral in the approved subdivision calculation. It may be left out if the
      volumes M, P and V are given. If both are given, the greater numeral is used.
    cite: SOLAS II-1/6.3, before 2009
    names: [criterion numeral, criterion of service numeral]
  special_subdivision_standard:
    kind: yes/no
    label: special standard of subdivision
    depends_on: []
    definition: Whether the ship must meet the special standard of subdivision, because it makes
      short international voyages with the reduced lifeboat capacity of regulation III/20.1.2.
    cite: SOLAS II-1/6.5, before 2009
  special_standard_with_cargo:
    kind: yes/no
    label: special standard for a ship with much cargo
    depends_on: []
    definition: Whether the Administration has accepted that the cargo carried makes a factor of
      0.50 impracticable, so that the factor BB is used under the special standard.
    cite: SOLAS II-1/6.5.2, before 2009
    default: no
    default_text: The Administration has not accepted the factor BB because of the cargo carried.
  berthed_passengers:
    kind: count
    range: [0, 20000]
    in_thousands: yes
    depends_on: []
    definition: How many of the passengers have a berth.
    cite: SOLAS II-1/6.5.2.1, before 2009
    not_above: passengers
  permeability_portions:
    kind: list
    label: portions of the floodable length calculation
    depends_on: [hull_form, boundaries]
    definition: The machinery space, the portion forward of it and the portion aft of it. Measure
      all volumes below the margin line.
    cite: SOLAS II-1/5.1.2, before 2009
    fields:
      portion:
        kind: choice
        definition: Which of the three portions it is.
        options:
          machinery: {names: [machinery space]}
          forward: {names: [fore]}
          aft: {names: [after]}
      volume:
        unit: m3
        range: [1 m3, 500000 m3]
        in_thousands: yes
        definition: The whole volume of the portion. This is v.
      passenger_volume:
        unit: m3
        range: [0 m3, 200000 m3]
        in_thousands: yes
        definition: The volume of the passenger and crew spaces in it. This is a.
      cargo_volume:
        unit: m3
        range: [0 m3, 200000 m3]
        in_thousands: yes
        label: volume of cargo and store spaces
        definition: In the machinery space this is c, the between-deck spaces for cargo, coal or
          stores. In the other portions it is b, and only the special standard needs it. That is the
          spaces above the floors, inner bottom or peak tanks for cargo, fuel, stores, baggage, mail,
          chain and fresh water, without holds that seldom carry much cargo.
      permeability:
        kind: number
        range: [0.3, 1]
        definition: The average permeability that the floodable length calculation uses for it.
  main_compartments:
    kind: list
    definition: The main transverse watertight compartments, from one end of the deepest subdivision
      load line to the other, with both peaks. For a stepped or recessed bulkhead, use the position
      of the equivalent plane bulkhead.
    cite: SOLAS II-1/6.2.1, before 2009
    fields:
      aft_end:
        unit: m
        range: [-50 m, 500 m]
        depends_on: [length, subdivision_length, lengthen, boundaries]
        definition: The distance of its aft end forward of the aft perpendicular.
      forward_end:
        unit: m
        range: [-50 m, 500 m]
        depends_on: [length, subdivision_length, lengthen, boundaries]
        definition: The distance of its forward end forward of the aft perpendicular. The forepeak
          ends at the forward perpendicular.
      forepeak:
        kind: yes/no
        depends_on: []
        definition: Whether it lies forward of the collision bulkhead.
        default: no
        default_text: A main compartment is not the forepeak unless it is marked so.
      floodable_length:
        unit: m
        range: [0 m, 500 m]
        depends_on: [hull_form, boundaries, deepest_draught, permeability_portions]
        definition: The floodable length at the middle of the compartment.
      pair_floodable_length:
        unit: m
        range: [0 m, 500 m]
        label: floodable length with the next compartment
        depends_on: [hull_form, boundaries, deepest_draught, permeability_portions]
        definition: The floodable length at the middle of this compartment and the next one forward,
          taken together. Use the mean permeability if only one of the two is in the machinery space.
      forward_bulkhead:
        kind: choice
        depends_on: []
        definition: The shape of the bulkhead at its forward end. A recess within B/5 of the shell
          is a step. A step is compensated if it has added subdivision, or if the compartment under
          it has a permissible length for a margin line 76 mm below the step.
        options: [plane, stepped, compensated step]
