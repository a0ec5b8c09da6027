facts:
  main_generating_sets:
    kind: list
    label: main generating sets
    definition: The generating sets of the main source of electrical power, one item for each.
      Include a shaft generator only if it works at every speed and direction of the shaft.
    cite: SOLAS II-1/41.1.1
    fields:
      power:
        unit: kW
        range: [10 kW, 60000 kW]
        in_thousands: yes
        label: rated electrical output
        depends_on: []
        definition: The continuous electrical output of the set.
  essential_electrical_load:
    unit: kW
    range: [10 kW, 200000 kW]
    in_thousands: yes
    label: electrical load for propulsion, safety and habitability
    depends_on: [electrical_load, engines, main_steering_drive, low_flashpoint_fuel,
                 low_flashpoint_conversion]
    definition: From the load balance, the power for normal propulsion and safety, together with
      cooking, heating, provision cooling, ventilation, and sanitary and fresh water.
    cite: SOLAS II-1/41.1.2
  main_busbar_sections:
    kind: count
    range: [1, 20]
    label: number of sections of the main busbar
    depends_on: []
    definition: The number of parts into which the main busbar can be split.
    cite: SOLAS II-1/41.4
  propulsion_needs_main_power:
    kind: yes/no
    label: propulsion depends on the main source of electrical power
    depends_on: [engines]
    definition: Whether the propulsion stops without main electrical power, for example because
      its fuel, lubricating oil or cooling water pumps are electric.
    cite: SOLAS II-1/41.5.1.3
  highest_unearthed_voltage:
    unit: V
    range: [0 V, 15000 V]
    in_thousands: yes
    may_be_none: yes
    label: highest voltage of equipment that is not earthed
    depends_on: []
    definition: The highest supply voltage, between conductors, of equipment whose exposed metal
      is not earthed. Leave out equipment that is double insulated or has its own safety isolating
      transformer. Write `none` if no other equipment is left unearthed.
    cite: SOLAS II-1/45.1.1.1
  highest_isolated_voltage:
    unit: V
    range: [0 V, 15000 V]
    in_thousands: yes
    may_be_none: yes
    label: highest voltage of unearthed equipment on an isolating transformer
    depends_on: []
    definition: The highest supply voltage of equipment that is not earthed because it is the only
      consumer on a safety isolating transformer. Write `none` if there is no such equipment.
    cite: SOLAS II-1/45.1.1.2
  hull_return:
    kind: choice
    label: use of hull return distribution
    depends_on: []
    definition: Which circuits use the hull as their return conductor. Leave out impressed current
      cathodic protection, limited and locally earthed systems, and insulation monitoring.
    cite: SOLAS II-1/45.3.1
    options:
      not used: {names: [no hull return, insulated return]}
      power or heating or lighting: {names: [power, heating, lighting]}
      other circuits only: {names: [other circuits]}
  insulation_monitoring_current:
    unit: mA
    range: [0 mA, 10000 mA]
    label: circulation current of the insulation monitoring
    depends_on: []
    definition: The highest current that an insulation monitoring device passes through the hull,
      in the worst case. Write 0 if no device passes any.
    cite: SOLAS II-1/45.3.2.3
  earthed_network_voltage:
    unit: V
    range: [1 V, 40000 V]
    in_thousands: yes
    may_be_none: yes
    label: lowest voltage of an earthed distribution system
    depends_on: []
    definition: The lowest line-to-line voltage of any earthed distribution system. Leave out limited
      and locally earthed systems. On a ship built from October 1994, also leave out intrinsically safe,
      control and instrumentation circuits. Write `none` if no other system is earthed.
    cite: SOLAS II-1/45.4
  earthed_control_circuit_current:
    unit: A
    range: [0 A, 10000 A]
    label: hull current from earthed control circuits
    depends_on: []
    definition: The highest current in the hull from earthed control and instrumentation circuits,
      in normal service or during a fault. Write 0 if none of them is earthed.
    cite: SOLAS II-1/45.4.3.2.1
