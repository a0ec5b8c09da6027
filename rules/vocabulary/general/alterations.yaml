facts:
  alterations:
    kind: list
    label: past alterations
    definition: The alterations made since the ship was built. `keelrule audit` prints the entry for
      each. The entries of a base file count as well.
    cite: SOLAS II-1/1.3
    default: []
    default_text: The ship has had no alteration that brought in later requirements.
    fields:
      started: {kind: date, label: start of the work, definition: The day on which the work began.}
      major_character:
        kind: yes/no
        depends_on: []
        definition: Whether the work was of a major character.
      subdivision_impact:
        kind: choice
        label: effect on the subdivision
        depends_on: []
        definition: How far the work changed the watertight and weathertight arrangement.
        options:
          none: {names: ["no", unchanged]}
          affected: {names: ["yes"]}
          minor: {is: affected}
          significant: {is: affected}
      newer_damage_rules_impracticable:
        kind: yes/no
        depends_on: []
        definition: Whether the Administration found the damage stability rules of that time
          unreasonable or impracticable for a passenger ship of SOLAS 2009.
        default: no
        default_text: For a past alteration, the Administration did not find the later damage
          stability rules impracticable.
      least_attained_index:
        kind: number
        range: [0, 1]
        label: least A after the work
        depends_on: [subdivision_length]
        definition: For a cargo ship, the least A that the A/R test allowed after the work.
        may_be_none: yes
        default: none
        default_text: A past alteration that gives no least A was not subject to the A/R test.
      reference:
        kind: text
        definition: The letter or certificate that records the Administration's decisions.

  # Only `keelrule audit` asks for the rest.
  subdivision_impact:
    kind: choice
    label: effect on the subdivision
    depends_on: []
    definition: How far the work changes the watertight and weathertight arrangement. Enter it in
      the file of the altered ship.
    cite: MSC.429(98)/Rev.2, note 2 to II-1/1.3
    options:
      none: {names: ["no", unchanged]}
      affected: {names: ["yes"]}
      minor: {is: affected}
      significant: {is: affected}
  major_character:
    kind: yes/no
    definition: Whether the Administration considers the work to be of a major character.
    cite: SOLAS II-1/1.3
    ruling: major_character
  newer_damage_rules_impracticable:
    kind: yes/no
    definition: Whether the Administration finds it unreasonable or impracticable for a passenger
      ship of SOLAS 2009 to meet the current damage stability rules.
    cite: MSC.429(98)/Rev.2, note 2 to II-1/1.3
    ruling: newer_damage_rules_impracticable
    default: no
    default_text: The Administration has not found the later damage stability rules impracticable.
  original_required_index:
    kind: number
    range: [0, 1]
    depends_on: []
    definition: The R to which the ship was built. Enter it if an earlier alteration has changed R.
    cite: MSC.429(98)/Rev.2, note 2 to II-1/1.3
    may_be_none: yes
    default: none
    default_text: The R before this work is the R to which the ship was built.
  held_passenger_certificate:
    kind: yes/no
    label: once certified under SOLAS
    depends_on: []
    definition: Whether a passenger ship now in domestic service ever held a SOLAS Passenger Ship
      Safety Certificate.
    cite: MSC.429(98)/Rev.2, note 5 to II-1/1.3
    default: no
    default_text: The ship has never held a SOLAS Passenger Ship Safety Certificate.

  inclined_displacement:
    unit: t
    range: [10 t, 300000 t]
    in_thousands: yes
    label: lightship displacement when last inclined
    depends_on: []
    definition: The lightship displacement from the latest inclining test.
    cite: MSC.429(98)/Rev.2, note 3 to II-1/5.4
    names: [inclined lightship displacement]
  inclined_lcg:
    unit: m
    range: [-250 m, 500 m]
    label: lightship LCG when last inclined
    depends_on: []
    definition: The lightship LCG from the latest inclining test.
    cite: MSC.429(98)/Rev.2, note 3 to II-1/5.4
    names: [inclined lightship lcg]
  inclined_vcg:
    unit: m
    range: [0.1 m, 60 m]
    label: lightship VCG when last inclined
    depends_on: []
    definition: The lightship VCG from the latest inclining test.
    cite: MSC.429(98)/Rev.2, note 3 to II-1/5.4
    names: [inclined lightship vcg]
  approved_vcg:
    unit: m
    range: [0.1 m, 60 m]
    label: approved lightship VCG
    depends_on: []
    definition: The lightship VCG in the approved stability information.
    cite: MSC.429(98)/Rev.2, note 1 to II-1/5.4
    names: [approved lightship vcg]
  weights_added:
    kind: list
    default: []
    default_text: The work adds no weight.
    definition: The weights that the work adds to the stated lightship figures.
    cite: MSC.429(98)/Rev.2, note 1 to II-1/5.4
    fields: &weight
      mass: {unit: t, range: [0 t, 100000 t], in_thousands: yes, definition: What it weighs.,
             depends_on: []}
      lcg:
        unit: m
        range: [-250 m, 500 m]
        label: LCG
        depends_on: []
        definition: Its centre along the ship, from the origin of the lightship LCG.
      vcg: {unit: m, range: [-10 m, 120 m], label: VCG, definition: Its centre above the baseline.,
            depends_on: []}
  weights_removed:
    kind: list
    default: []
    default_text: The work removes no weight.
    definition: The weights that the work removes from the stated lightship figures.
    cite: MSC.429(98)/Rev.2, note 1 to II-1/5.4
    fields: *weight

  # The audit works these out from the two files; see
  # rules/ii-1/a/01-application/alterations/carrying-over.yaml.
  altered: {kind: yes/no, derived: yes, definition: Whether the two files differ at all.}
  main_dimensions_changed:
    {kind: yes/no, derived: yes, definition: "Whether L, Ls, the breadth or the depth changes."}
  boundaries_changed:
    kind: yes/no
    derived: yes
    label: watertight boundaries changed
    definition: Whether the zones, the rooms, the collision bulkhead or the inner bottom change.
  draught_or_limits_changed:
    kind: yes/no
    derived: yes
    definition: Whether the deepest draught, or the limits of GM or trim, change.
  index_changed: {kind: yes/no, derived: yes, definition: Whether the stated index changes.}
  lightship_changed: {kind: yes/no, derived: yes, definition: Whether the lightship changes.}
  type_changed: {kind: yes/no, derived: yes, definition: Whether the ship type changes.}
  persons_changed:
    {kind: yes/no, derived: yes, definition: Whether the number of passengers or persons changes.}
  building_dates_changed:
    {kind: yes/no, derived: yes, definition: "Whether the contract, keel or delivery date changes."}
  index_given:
    kind: yes/no
    derived: yes
    default: no
    label: the ship file gives an index
    definition: Whether the ship file gives A, or the zones to work it out from.
  damage_standard_given:
    kind: yes/no
    derived: yes
    default: no
    label: the ship file names a damage standard
    definition: Whether the ship file states `other_damage_standard`.
  requirements_lost:
    kind: count
    range: [0, 10000]
    derived: yes
    label: the number of requirements lost
    definition: How many requirements were met before the work, and fail after it.
  newer_requirements_lost:
    kind: count
    range: [0, 10000]
    derived: yes
    label: the number of newer requirements lost
    definition: The same, of the requirements for a ship ordered on the day the work began.
