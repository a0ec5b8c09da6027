# The intact ship: its GZ curves, its limiting GM or KG, and the loading conditions.
facts:
  intact_conditions:
    kind: list
    depends_on: [intact_calculation]
    definition: The standard loading conditions of the stability booklet. Each gives its GM, and its
      other figures or a GZ curve and a flooding angle. All allow for free surfaces.
    cite: 2008 IS Code, A 2.2
    fields:
      gm: {unit: m, range: [-10 m, 40 m], label: GM, definition: The initial metacentric height.}
      area_to_30:
        unit: m*rad
        range: [0 m*rad, 10 m*rad]
        label: area to 30 deg
        definition: Under the GZ curve, to 30 degrees.
      area_to_40:
        unit: m*rad
        range: [0 m*rad, 10 m*rad]
        label: area to 40 deg
        definition: Under the GZ curve, to 40 degrees or to the flooding angle if that is less.
      area_30_to_40:
        unit: m*rad
        range: [0 m*rad, 10 m*rad]
        label: area from 30 to 40 deg
        definition: Under the GZ curve, from 30 degrees to 40 or to the flooding angle if less.
      gz_from_30:
        unit: m
        range: [0 m, 15 m]
        label: righting lever at 30 deg or more
        definition: The greatest righting lever at a heel of 30 degrees or more.
      angle_of_gz_max:
        unit: deg
        range: [0 deg, 180 deg]
        label: angle of the maximum righting lever
        definition: The heel at which the righting lever is greatest.
      gz_curve:
        kind: section
        label: GZ curve
        definition: The points of the GZ curve, or the file that contains them. The curve replaces
          the areas, lever and angle.
      flooding_angle:
        unit: deg
        range: [0 deg, 180 deg]
        may_be_none: yes
        definition: With a GZ curve, the heel at which an opening that cannot be closed weathertight
          is immersed. Write `none` if there is no such opening.
  intact_conditions_complete:
    kind: yes/no
    label: intact conditions complete
    depends_on: [intact_calculation, deepest_draught]
    definition: Whether `intact_conditions` holds every condition of the booklet. Until it does, a
      requirement can fail but cannot pass.
  gm_ds:
    unit: m
    range: [0 m, 40 m]
    label: GM of the index at ds
    depends_on: [hull_form, boundaries, deepest_draught, type, conversion, regime]
    definition: The intact GM from which the index is calculated at the deepest subdivision draught.
      With several trims, the highest.
    cite: SOLAS II-1/5-1.4
  gm_dp:
    unit: m
    range: [0 m, 40 m]
    label: GM of the index at dp
    depends_on: [hull_form, boundaries, deepest_draught, light_service_draught, type, conversion, regime]
    definition: The intact GM from which the index is calculated at the partial draught. With
      several trims, the highest.
    cite: SOLAS II-1/5-1.4
  gm_dl:
    unit: m
    range: [0 m, 40 m]
    label: GM of the index at dl
    depends_on: [hull_form, boundaries, light_service_draught, type, conversion, regime]
    definition: The intact GM from which the index is calculated at the light service draught.
    cite: SOLAS II-1/5-1.4
  gm_limits:
    kind: list
    label: limits of GM or KG
    names: [kg_limits]
    depends_on: [hull_form, boundaries, deepest_draught, passengers, type, conversion, regime]
    definition: The minimum GM or the maximum KG against draught, for all intact and damage criteria
      other than the index. Straight lines join the points.
    cite: SOLAS II-1/5-1.2.1
    fields:
      draught: {unit: m, range: [0.1 m, 35 m], names: [draft],
                definition: The mean moulded draught.}
      gm:
        unit: m
        range: [0 m, 40 m]
        label: least GM
        definition: The minimum GM at that draught. Give it, or KG, for every point.
        may_be_none: yes
        default: none
        default_text: The limits are not given as GM.
      kg:
        unit: m
        range: [0 m, 60 m]
        label: greatest KG
        names: [vcg]
        definition: The maximum KG at that draught.
        may_be_none: yes
        default: none
        default_text: The limits are not given as KG.
      trim:
        unit: m
        range: [-20 m, 20 m]
        definition: The trim of the curve that the point belongs to, positive by the stern. Leave it
          out if there is one curve.
        default: 0 m
        default_text: A limit of GM or KG that names no trim is for level trim. A single curve is
          valid within the trim limits.
  stability_information_covers_trim:
    kind: yes/no
    depends_on: []
    label: stability information covers trim
    definition: Whether the stability information shows the influence of trim on its limits. From
      2020, whether it gives the maximum permissible trim against draught.
    cite: SOLAS II-1/5-1.2.1 and 5-1.3
  trim_limit_aft:
    unit: m
    range: [0 m, 20 m]
    label: greatest trim by the stern
    depends_on: [hull_form]
    definition: The greatest trim by the stern for which the limiting GM curve is valid.
    cite: SOLAS II-1/5-1.3
  trim_limit_forward:
    unit: m
    range: [-20 m, 20 m]
    label: greatest trim by the head
    depends_on: [hull_form]
    definition: The greatest trim by the head for which the limiting GM curve is valid.
    cite: SOLAS II-1/5-1.3
  loading_conditions:
    kind: list
    depends_on: [intact_calculation]
    definition: The conditions to check against the limiting GM or KG, such as a departure and an
      arrival.
    cite: SOLAS II-1/5-1.4
    fields:
      draught: {unit: m, range: [0.1 m, 35 m], names: [draft],
                definition: The mean moulded draught.}
      trim:
        unit: m
        range: [-20 m, 20 m]
        definition: The draught aft less the draught forward, so positive by the stern.
      gm:
        unit: m
        range: [-10 m, 40 m]
        label: GM
        definition: The metacentric height, corrected for free surfaces.
