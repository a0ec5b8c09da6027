facts:
  emergency_towing_forward:
    kind: yes/no
    label: emergency towing arrangement fitted at the bow
    depends_on: []
    definition: Whether an emergency towing arrangement is fitted at the forward end.
    cite: SOLAS II-1/3-4.1.1
  emergency_towing_aft:
    kind: yes/no
    label: emergency towing arrangement fitted at the stern
    depends_on: []
    definition: Whether an emergency towing arrangement is fitted at the after end.
    cite: SOLAS II-1/3-4.1.1
  asbestos_materials:
    kind: list
    label: materials containing asbestos
    definition: The materials with asbestos in the structure, machinery, electrical installations
      and equipment. Write `[]` if there are none.
    cite: SOLAS II-1/3-5.1
    fields:
      installed:
        kind: date
        label: date of installation
        definition: When the material was installed.
      use:
        kind: choice
        label: use of the material
        depends_on: []
        definition: What the material is used for. A vane is one in a rotary compressor or vacuum
          pump. A joint or lining is a watertight one in a fluid system.
        options: [vane, joint or lining, flexible thermal insulation, other]
      temperature:
        unit: degC
        range: [-200 degC, 2000 degC]
        in_thousands: yes
        label: service temperature
        depends_on: []
        definition: The temperature at which the material is used.
      pressure:
        unit: MPa
        range: [0 MPa, 300 MPa]
        label: service pressure
        depends_on: []
        definition: The pressure of the fluid at the joint or lining.
  cargo_tank_protection:
    kind: choice
    label: corrosion protection of the cargo oil tanks
    depends_on: []
    definition: How the cargo oil tanks are protected. If the tanks differ, take the last option that
      is true of any tank.
    cite: SOLAS II-1/3-11.3
    options:
      coating: {names: [coated]}
      alternative means: {names: [corrosion resistant steel]}
      unprotected: {names: [uncoated]}
  cargo_tank_protection_life:
    unit: year
    range: [0 year, 100 year]
    label: design life of the alternative corrosion protection
    depends_on: []
    definition: How long the alternative means or the corrosion resistant material is designed to
      keep the cargo oil tanks structurally sound.
    cite: SOLAS II-1/3-11.3.2
