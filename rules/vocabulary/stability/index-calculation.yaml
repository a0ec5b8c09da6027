# The inputs of the index calculation.
facts:
  cross_flooding_devices:
    kind: yes/no
    label: cross-flooding devices
    depends_on: []
    definition: Whether the ship has ducts, pipes or valves that let floodwater across to reduce a
      heel.
    cite: SOLAS II-1/7-2.2
    names: [cross flooding]
  cross_flooding_time:
    unit: min
    range: [0 min, 600 min]
    label: cross-flooding time
    depends_on: [hull_form, boundaries, deepest_draught, type, conversion, regime]
    definition: The longest that cross-flooding takes, in any damage case, to reach the floating
      position that the calculation gives credit for.
    cite: SOLAS II-1/7-2.2
  intermediate_phases:
    kind: count
    range: [0, 1000]
    may_be_none: yes
    depends_on: []
    label: intermediate filling phases
    definition: The least number of filling phases before the full phase, in any stage of a flooding
      that is not instant. Write `none` if a simulation or a model test is used instead.
    cite: MSC.429(98)/Rev.2, note 3 to II-1/7-2.2
  penetration_planes:
    kind: list
    depends_on: [hull_form, boundaries, deepest_draught]
    definition: The vertical planes from which b is measured, where a longitudinal bulkhead is not
      parallel to the shell. All distances are at the deepest subdivision draught.
    cite: SOLAS II-1/7-1.1
    fields:
      mean_distance: {unit: m, range: [0 m, 65 m], names: [b],
                      definition: The mean distance from the shell to the plane.}
      least_distance: {unit: m, range: [0 m, 65 m],
                       definition: The least distance from the shell to the plane.}
      greatest_distance: {unit: m, range: [0 m, 65 m],
                          definition: The distance at the end of the zone where it is greater.}
  trim_gap:
    label: difference from the nearest trim of the index
    names: [trim gap]
    unit: m
    range: [0 m, 20 m]
    depends_on: [hull_form, type, conversion, trim_limit_aft, trim_limit_forward]
    definition: The greatest difference between the trim in any service condition and the nearest
      trim for which the index is calculated.
    cite: SOLAS II-1/7.2
  trim_step:
    unit: m
    range: [0 m, 20 m]
    may_be_none: yes
    depends_on: [hull_form]
    definition: The widest step between neighbouring trims for which the index is calculated at one
      draught. Write `none` if each draught has one trim.
    cite: SOLAS II-1/7.2
  trim_spread:
    unit: m
    range: [0 m, 40 m]
    label: difference between the trims in one calculation of A
    depends_on: [hull_form]
    definition: The greatest difference between the trims at ds, dp and dl in any additional
      calculation of the attained index.
    cite: MSC.429(98)/Rev.2, note to II-1/7.2
  common_gm_for_trims:
    kind: yes/no
    label: one GM for all trims of the index
    depends_on: []
    definition: Whether the index is calculated with the same GM for all trims at each draught. With
      no, each trim has its own A, and the limiting GM is the envelope of all trims.
    cite: SOLAS II-1/5-1.5
    default: yes
    default_text: The index is calculated with the same GM for all trims at each draught.
  fore_end_s:
    kind: number
    range: [0, 1]
    label: s with the fore end flooded
    depends_on: [damage_calculation]
    definition: The factor s of the 1992 method at the deepest load line, with everything forward of
      the collision bulkhead flooded and no upper limit to the damage.
    cite: SOLAS II-1/25-6.2
  bulkhead_valve_distance:
    unit: mm
    range: [0 mm, 5000 mm]
    may_be_none: yes
    depends_on: []
    definition: Of the valves that the calculation counts as part of a bulkhead or deck, the
      greatest distance from it to a valve's near end. Write `none` if no valve is counted so.
    cite: MSC.429(98)/Rev.2, note to II-1/7.7
  minor_flooding_pipes:
    kind: list
    definition: Each pair of watertight compartments joined by pipes whose flow, once they are
      damaged, is accepted as minor progressive flooding.
    cite: MSC.429(98)/Rev.2, note to II-1/7.7
    fields:
      area:
        unit: mm2
        range: [1 mm2, 1000000 mm2]
        in_thousands: yes
        depends_on: []
        definition: The cross-section of all those pipes together.
  permeabilities:
    kind: list
    depends_on: [type]
    definition: The permeabilities that the damage calculation uses, one for each kind of space.
    cite: SOLAS II-1/7-3
    fields:
      use:
        kind: choice
        definition: What the space holds.
        options:
          stores: {}
          accommodation: {}
          machinery: {}
          void: {names: [voids, void space]}
          liquids: {names: [tank, tanks, ballast, fuel]}
          cargo: {}
          dry cargo: {is: cargo}
          containers: {is: cargo, names: [container]}
          ro-ro: {is: cargo, names: [vehicles]}
          cargo liquids: {is: cargo, names: [liquid cargo]}
          timber: {is: cargo}
          wood chips: {is: cargo}
      value:
        kind: number
        range: [0, 1]
        label: permeability
        definition: The share of the space that water can fill. For cargo, at the deepest draught.
      at_dp:
        kind: number
        range: [0, 1]
        label: permeability at dp
        definition: For cargo on a ship of 2009 or later, the share at the partial draught.
      at_dl:
        kind: number
        range: [0, 1]
        label: permeability at dl
        definition: For cargo on a ship of 2009 or later, the share at the light service draught.
