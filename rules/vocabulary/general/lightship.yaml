# The lightship as it was found or approved at various times. Every LCG is from the same origin.
facts:
  approved_displacement:
    unit: t
    range: [10 t, 300000 t]
    in_thousands: yes
    label: approved lightship displacement
    depends_on: []
    definition: The lightship displacement in the approved stability information.
    cite: SOLAS II-1/5.5
    names: [approved lightship displacement]
  approved_lcg:
    unit: m
    range: [-250 m, 500 m]
    label: approved lightship LCG
    depends_on: []
    definition: The lightship LCG in the approved stability information.
    cite: SOLAS II-1/5.5
    names: [approved lightship lcg]
  last_lightweight_survey:
    kind: date
    definition: When the lightship was last measured, by a lightweight survey or by an inclining.
    cite: SOLAS II-1/5.5
  surveyed_displacement:
    unit: t
    range: [10 t, 300000 t]
    in_thousands: yes
    may_be_none: yes
    label: surveyed lightship displacement
    depends_on: []
    definition: The lightship displacement found at the latest lightweight survey; for a sister ship
      that was not inclined, at the one on completion. Write `none` if an inclining came last.
    cite: SOLAS II-1/5.5
    names: [surveyed lightship displacement]
  surveyed_lcg:
    unit: m
    range: [-250 m, 500 m]
    label: surveyed lightship LCG
    depends_on: []
    definition: The lightship LCG found at that survey.
    cite: SOLAS II-1/5.5
    names: [surveyed lightship lcg]

  inclining_dispensation:
    kind: choice
    label: dispensation from inclining
    definition: The data on which the Administration dispensed with the inclining test.
    cite: SOLAS II-1/5.2 and 5.3
    ruling: inclining_dispensation
    default: none
    default_text: The Administration has not dispensed with the inclining test.
    options:
      none: {}
      sister ship: {names: [sister, lead ship]}
      similar ships: {}
  sister_displacement:
    unit: t
    range: [10 t, 300000 t]
    in_thousands: yes
    label: sister's lightship displacement
    depends_on: []
    definition: The lightship displacement from the inclining of the lead sister ship.
    cite: SOLAS II-1/5.2
  sister_lcg:
    unit: m
    range: [-250 m, 500 m]
    label: sister's lightship LCG
    depends_on: []
    definition: The lightship LCG from the inclining of the lead sister ship.
    cite: SOLAS II-1/5.2
  sister_weight_differences:
    kind: list
    label: known differences from the sister ship
    definition: The weights by which the ship is known to differ from the lead sister ship.
    cite: MSC.429(98)/Rev.2, note to II-1/5.2
    fields:
      mass:
        unit: t
        range: [-50000 t, 50000 t]
        in_thousands: yes
        depends_on: []
        definition: The mass that the ship has more than the sister ship. It is negative for less.
      lcg: {unit: m, range: [-250 m, 500 m], label: LCG, definition: Where it lies along the ship., depends_on: []}
