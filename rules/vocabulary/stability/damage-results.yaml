# What the deterministic damage rules are judged on.
facts:
  damage_results:
    kind: list
    depends_on: [damage_calculation]
    definition: The results of the named damage cases, one for each damage, loading condition and
      stage. Each gives its figures, or a GZ curve and a flooding angle.
    cite: SOLAS II-1/8
    fields:
      damage:
        kind: choice
        definition: On a ship of 2009 or later, the kind of damage that the result is for, which is
          side (8.2), bow (8.1), bottom (9.8) or fore peak (12.2).
        options:
          side: {}
          bow: {}
          bottom: {}
          fore peak: {names: [forward of the collision bulkhead]}
      draught:
        kind: choice
        definition: On a ship of 2009 or later, the draught before the damage.
        names: [draft]
        options:
          ds: {names: [deepest]}
          dp: {names: [partial]}
          dl: {names: [light, light service]}
      trim:
        unit: m
        range: [-20 m, 20 m]
        definition: The trim before the damage, positive by the stern. A passenger ship of 2020 or
          later needs it if the index is calculated for several trims.
      aft_limit:
        unit: m
        range: [-50 m, 500 m]
        definition: The aft end of the flooded spaces, forward of the aft end of L. With the two
          next fields, it lets the extent of side and bow damage be checked.
      forward_limit:
        unit: m
        range: [-50 m, 550 m]
        definition: The forward end of the flooded spaces, forward of the aft end of L.
      penetration:
        unit: m
        range: [0 m, 130 m]
        definition: How far the flooded spaces reach inboard from the side, at the deepest draught.
      stage:
        kind: choice
        definition: The stage of flooding. A result that names none is a final one. The last option is
          for a damage that only regulation 8-2 or 8-3 asks for, which no other criterion judges.
        default: final
        default_text: A damage result that names no stage of flooding is of the final stage.
        options:
          final: {}
          intermediate: {}
          before equalisation: {names: [before equalization, before cross-flooding]}
          final of the two-compartment standard: {}
      heel:
        unit: deg
        range: [0 deg, 180 deg]
        definition: The angle of heel at equilibrium, to either side.
      range:
        unit: deg
        range: [0 deg, 180 deg]
        definition: The range from the equilibrium heel to the angle at which the righting lever
          becomes negative or an unprotected opening is immersed.
      gz_max:
        unit: m
        range: [0 m, 15 m]
        label: maximum righting lever
        definition: The greatest righting lever within that range.
      gz_curve:
        kind: section
        label: GZ curve
        definition: The points of the GZ curve, or the file that contains them. The curve replaces
          heel, range, lever and area.
      flooding_angle:
        unit: deg
        range: [0 deg, 180 deg]
        may_be_none: yes
        definition: With a GZ curve, the heel at which an unprotected opening is immersed. Write
          `none` if there is no such opening.
      immersed:
        kind: yes/no
        label: immersion of an opening, escape route or control
        definition: On a ship of 2009 or later, whether the water reaches an escape hatch, a needed
          control or an unclosed pipe; or, at the final stage, an opening that is not watertight or
          an escape route. From 2024 a passenger ship's openings count at every stage.
        cite: SOLAS II-1/7-2.5
      roro_space:
        kind: yes/no
        label: ro-ro space damaged
        definition: On a ro-ro passenger ship of 2020 or later, whether the damage opens a ro-ro
          space.
      compartments:
        kind: count
        range: [1, 20]
        definition: On a ship from before 2009, how many adjacent main compartments are flooded.
      area:
        unit: m*rad
        range: [0 m*rad, 10 m*rad]
        label: area under the curve
        definition: On a ship from before 2009, from equilibrium to 22 degrees of heel (27 with two
          or more compartments flooded), or to the flooding angle if that is less.
      symmetrical:
        kind: yes/no
        label: flooded symmetrically
        definition: On a ship from before 2009, whether the flooding is the same on both sides.
      gm:
        unit: m
        range: [-10 m, 40 m]
        label: residual GM
        definition: For symmetrical flooding, the final metacentric height at constant displacement.
      margin_line_height:
        unit: m
        range: [-20 m, 30 m]
        label: margin line above the water
        definition: On a ship from before 2009, the least final height of the margin line, which
          runs 76 mm below the bulkhead deck at side, above the water. It is negative if immersed.
      displacement:
        unit: t
        range: [10 t, 900000 t]
        in_thousands: yes
        definition: On a ship from before 2009, the displacement before the damage.
      wind_area:
        unit: m2
        range: [5 m2, 40000 m2]
        in_thousands: yes
        definition: On a ship from before 2009, the lateral area above the waterline before the
          damage.
      wind_lever:
        unit: m
        range: [0.5 m, 60 m]
        definition: From the centre of that area down to half the intact mean draught.
  damage_results_complete:
    kind: yes/no
    label: damage results complete
    depends_on: [damage_calculation, passengers]
    definition: Whether `damage_results` holds every named case and stage of the calculation. Until
      it does, a requirement can fail but cannot pass.
  unusual_bottom:
    kind: yes/no
    label: missing or unusual double bottom
    depends_on: [boundaries]
    definition: Whether any part between the peak bulkheads has no double bottom or an unusual one,
      or a well or a lower hold is accepted only because the ship survives bottom damage.
    cite: SOLAS II-1/9.6 and 9.7
  factor_of_subdivision:
    kind: number
    range: [0.1, 1]
    depends_on: [hull_form, passengers, criterion_of_service, special_subdivision_standard,
                 special_standard_with_cargo]
    definition: The factor in the approved floodable length calculation of a passenger ship built
      before 2009. It is compared with the factor that regulation 6 gives, and the smaller one is used.
    cite: SOLAS II-1/6.2, before 2009
  a_over_amax:
    unit: "%"
    range: [10%, 150%]
    label: A/Amax
    depends_on: [damage_calculation]
    definition: The ratio calculated under MSC/Circ.574 for a ro-ro passenger ship laid down before
      1997-07-01. It sets the dates by which the ship had to be upgraded.
    cite: SOLAS II-1/8-1, of 1995
    names: [a/amax]
