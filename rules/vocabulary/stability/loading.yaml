# How a condition is loaded. With a hull, its other figures are calculated from these.
facts:
  lightship_tcg:
    unit: m
    range: [-20 m, 20 m]
    depends_on: [lightship]
    label: lightship TCG
    definition: The distance of the lightship centre of gravity to port of the centreline. If it is
      not given, the centre of gravity is on the centreline.
  intact_conditions:
    fields:
      draught: {unit: m, range: [0.1 m, 35 m], names: [draft],
                definition: The mean moulded draught.}
      trim:
        unit: m
        range: [-20 m, 20 m]
        definition: The draught aft less the draught forward, so positive by the stern.
      displacement:
        unit: t
        range: [10 t, 900000 t]
        in_thousands: yes
        definition: The mass of the ship and all that is on board.
      kg:
        unit: m
        range: [0 m, 60 m]
        label: KG
        names: [vcg]
        definition: The height of the centre of gravity above the baseline. It is corrected for free
          surfaces, unless a free surface moment is given.
      lcg:
        unit: m
        range: [-50 m, 500 m]
        label: LCG
        definition: The distance of the centre of gravity forward of the aft perpendicular.
      tcg:
        unit: m
        range: [-30 m, 30 m]
        label: TCG
        definition: The distance of the centre of gravity to port of the centreline.
      free_surface_moment:
        unit: t*m
        range: [0 t*m, 2000000 t*m]
        in_thousands: yes
        names: [fsm]
        definition: The sum of the free surface moments of all slack tanks.
      weights:
        kind: section
        definition: The masses that are added to the lightship, each with its centre of gravity.
      tanks:
        kind: section
        label: tank fillings
        definition: The liquid in each tank, with its density and its filling, volume or mass.
  loading_conditions:
    fields:
      displacement:
        unit: t
        range: [10 t, 900000 t]
        in_thousands: yes
        definition: The mass of the ship and all that is on board.
      kg:
        unit: m
        range: [0 m, 60 m]
        label: KG
        names: [vcg]
        definition: The height of the centre of gravity above the baseline. It is corrected for free
          surfaces, unless a free surface moment is given.
      lcg:
        unit: m
        range: [-50 m, 500 m]
        label: LCG
        definition: The distance of the centre of gravity forward of the aft perpendicular.
      tcg:
        unit: m
        range: [-30 m, 30 m]
        label: TCG
        definition: The distance of the centre of gravity to port of the centreline.
      free_surface_moment:
        unit: t*m
        range: [0 t*m, 2000000 t*m]
        in_thousands: yes
        names: [fsm]
        definition: The sum of the free surface moments of all slack tanks.
      weights:
        kind: section
        definition: The masses that are added to the lightship, each with its centre of gravity.
      tanks:
        kind: section
        label: tank fillings
        definition: The liquid in each tank, with its density and its filling, volume or mass.
