facts:
  length:
    unit: m
    range: [2 m, 500 m]
    symbol: L
    depends_on: [subdivision_length]
    definition: The length of the Load Lines Convention, as on the load line certificate.
    cite: SOLAS II-1/2.5
    names: [load line length, freeboard length, length (L) as defined in article 2(8),
            length (article 2(8))]
    not_above: length_overall
  subdivision_length:
    unit: m
    range: [2 m, 500 m]
    symbol: Ls
    depends_on: [length]
    definition: The greatest moulded length of the hull, up to the decks that limit flooding.
    cite: SOLAS II-1/2.1
    names: [ls]
    not_above: length_overall
  length_overall:
    unit: m
    range: [2 m, 500 m]
    depends_on: [length, subdivision_length]
    definition: The extreme length of the ship. It serves only as an upper limit for L and Ls.
    names: [loa, overall length]
  breadth:
    unit: m
    range: [1 m, 130 m]
    symbol: B
    depends_on: []
    definition: The greatest moulded breadth at or below the deepest subdivision draught.
    cite: SOLAS II-1/2.8
    names: [beam, moulded breadth, breadth moulded]
  depth:
    unit: m
    range: [0.5 m, 70 m]
    depends_on: []
    definition: The moulded depth to the bulkhead deck.
    cite: SOLAS II-1/35-1.3.9
    names: [moulded depth, depth moulded]
  gross_tonnage:
    unit: GT
    range: [1 GT, 600000 GT]
    in_thousands: yes
    depends_on: [hull_form]
    definition: As on the international tonnage certificate.
    names: [gt]
  deadweight:
    unit: t
    range: [0 t, 700000 t]
    in_thousands: yes
    depends_on: [hull_form, deepest_draught]
    definition: The displacement at the summer freeboard in sea water, less the lightweight.
    cite: SOLAS II-1/2.20
    names: [dwt, deadweight tonnage, summer deadweight]
  passengers:
    kind: count
    range: [0, 20000]
    in_thousands: yes
    depends_on: [converted_to_passenger]
    definition: How many passengers the ship is certified to carry. More than 12 make a passenger
      ship.
    cite: SOLAS I/2(e)
    names: [passenger capacity, pax]
    not_above: persons
  persons:
    kind: count
    range: [0, 25000]
    in_thousands: yes
    label: persons on board
    depends_on: [converted_to_passenger]
    definition: Everyone that the ship is permitted to carry, passengers and crew together.
    cite: SOLAS II-1/6.2.3
    names: [persons on board, pob, total persons]
  lifeboat_capacity:
    kind: count
    range: [0, 25000]
    in_thousands: yes
    symbol: N1
    depends_on: [converted_to_passenger]
    definition: How many persons the lifeboats are provided for. Liferafts do not count.
    cite: SOLAS II-1/6.2.3
  main_vertical_zones:
    kind: count
    range: [1, 20]
    depends_on: [length, subdivision_length]
    definition: How many main vertical fire zones the ship is divided into.
    cite: SOLAS II-1/8-1.1
    names: [mvz]
  deepest_draught:
    unit: m
    range: [0.2 m, 35 m]
    symbol: ds
    label: deepest subdivision draught
    depends_on: []
    definition: The moulded draught at mid-length, at the summer load line.
    cite: SOLAS II-1/2.10
    names: [deepest subdivision draught, deepest draft, summer draught]
  light_service_draught:
    unit: m
    range: [0.2 m, 35 m]
    symbol: dl
    depends_on: [hull_form]
    definition: The draught in the lightest service condition, with the ballast that is then needed.
      As a rule that is arrival with 10% consumables and, on a passenger ship, everyone on board.
    cite: SOLAS II-1/2.11
    names: [light service draft]
    not_above: deepest_draught
  lightship_draught:
    unit: m
    range: [0.1 m, 35 m]
    depends_on: [hull_form, lightship]
    definition: The draught of the lightship. The 1992 method takes the partial draught from it.
    cite: SOLAS II-1/25-2.1.3
    names: [lightship draft]
    not_above: light_service_draught
  lightship_displacement:
    unit: t
    range: [10 t, 300000 t]
    in_thousands: yes
    depends_on: [hull_form, converted_to_passenger]
    definition: The mass of the ship with no cargo, fuel, water, stores or persons on board.
    cite: SOLAS II-1/2.21
    names: [lightweight, lightship weight, ldt]
  lightship_lcg:
    unit: m
    range: [-250 m, 500 m]
    label: lightship LCG
    depends_on: [hull_form, converted_to_passenger]
    definition: The lightship centre of gravity along the ship, always from the same origin.
  lightship_vcg:
    unit: m
    range: [0.1 m, 60 m]
    label: lightship VCG
    depends_on: [hull_form, converted_to_passenger]
    definition: The height of the lightship centre of gravity above the baseline.
    names: [lightship kg]
  double_bottom_height:
    unit: m
    range: [0 m, 10 m]
    depends_on: []
    definition: The smallest height of the inner bottom above the keel line, excluding wells.
    cite: SOLAS II-1/9.2
  collision_bulkhead_distance:
    unit: m
    range: [0 m, 80 m]
    depends_on: []
    definition: The distance of the collision bulkhead abaft the forward perpendicular.
    cite: SOLAS II-1/12.1
  bow_extension:
    unit: m
    range: [0 m, 30 m]
    depends_on: []
    definition: How far a bulb or other part under water extends forward of the forward
      perpendicular. Write 0 if there is no such part.
    cite: SOLAS II-1/12.2
    names: [bulb length, bulb extension]
  bilge_main_diameter:
    unit: mm
    range: [10 mm, 1000 mm]
    depends_on: []
    definition: The internal diameter of the bilge main.
    cite: SOLAS II-1/35-1.3.9
  last_renewal_survey:
    kind: date
    definition: When the latest renewal survey was completed.
  subdivision:
    kind: section
    depends_on: [damage_calculation]
    definition: The watertight zones and the results of the damage cases.
    cite: SOLAS II-1/7-1
