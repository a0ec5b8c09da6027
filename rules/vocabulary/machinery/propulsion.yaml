facts:
  machinery_design_list:
    unit: deg
    range: [0 deg, 90 deg]
    label: design angle of static list for machinery
    depends_on: [engines, main_generating_sets, boilers, main_steering_drive]
    definition: The greatest steady list, to either side, at which the main propulsion machinery and
      all essential auxiliaries are designed to run.
    cite: SOLAS II-1/26.6
  machinery_design_roll:
    unit: deg
    range: [0 deg, 90 deg]
    label: design angle of roll for machinery
    depends_on: [engines, main_generating_sets, boilers, main_steering_drive]
    definition: The greatest angle of roll, to either side, at which the main propulsion machinery
      and all essential auxiliaries are designed to run.
    cite: SOLAS II-1/26.6
  machinery_design_pitch:
    unit: deg
    range: [0 deg, 90 deg]
    label: design angle of pitch for machinery
    depends_on: [engines, main_generating_sets, boilers, main_steering_drive]
    definition: The greatest angle of pitch, by the bow or the stern, at which that machinery is
      designed to run while the ship also rolls.
    cite: SOLAS II-1/26.6
  fuel_oil_systems:
    kind: list
    label: fuel oil systems
    definition: One item for each type of fuel oil that the propulsion and the vital systems need,
      such as heavy fuel oil and marine gas oil.
    cite: SOLAS II-1/26.11
    fields:
      service_tanks:
        kind: count
        range: [0, 50]
        label: number of service tanks
        depends_on: []
        definition: The service tanks for this fuel. Settling tanks do not count.
      tank_endurance:
        unit: h
        range: [0 h, 2000 h]
        label: endurance of one service tank
        depends_on: [engines, main_generating_sets, boilers, low_flashpoint_fuel,
                     low_flashpoint_conversion]
        definition: How long one service tank supplies its consumers, with the propulsion plant at
          maximum continuous rating and the generators at normal sea load. If the tanks differ, take
          the second largest.
  engines:
    kind: list
    label: internal combustion engines
    definition: The main, auxiliary and emergency piston engines. Enter identical engines once.
    cite: SOLAS II-1/27.4
    fields:
      power:
        unit: kW
        range: [10 kW, 120000 kW]
        in_thousands: yes
        label: rated power
        depends_on: []
        definition: The maximum continuous rating of one engine.
      bore:
        unit: mm
        range: [30 mm, 1200 mm]
        label: cylinder bore
        depends_on: []
        definition: The diameter of a cylinder.
      crankcase_volume:
        unit: m3
        range: [0.001 m3, 3000 m3]
        label: crankcase volume
        depends_on: []
        definition: The gross volume of the crankcase.
      crankcase_relief_valves:
        kind: yes/no
        label: crankcase explosion relief valves fitted
        depends_on: []
        definition: Whether the crankcase has explosion relief valves.
      oil_mist_detection:
        kind: yes/no
        label: oil mist detectors or equivalent fitted
        depends_on: []
        definition: Whether the engine has crankcase oil mist detectors, bearing temperature
          monitors or an equivalent device.
        cite: SOLAS II-1/47.2
  boilers:
    kind: list
    label: steam boilers
    definition: The steam boilers and unfired steam generators, exhaust gas boilers included. Write
      `[]` if there are none.
    cite: SOLAS II-1/32
    fields:
      safety_valves:
        kind: count
        range: [0, 20]
        label: number of safety valves
        depends_on: []
        definition: The safety valves on this boiler.
      essential:
        kind: yes/no
        label: essential for the safety of the ship
        depends_on: []
        definition: Whether its steam serves the propulsion or another service essential for safety.
      endangered_by_feed_failure:
        kind: yes/no
        label: dangerous if the feed water fails
        depends_on: []
        definition: Whether a loss of feed water could make it dangerous. Answer no only if it is
          designed to run dry.
      feed_water_systems:
        kind: count
        range: [0, 10]
        label: number of separate feed water systems
        depends_on: []
        definition: The separate feed water systems, each with its own feed pump. They may enter
          the steam drum through one penetration.
      water_level_indicators:
        kind: count
        range: [0, 20]
        may_be_none: yes
        label: number of water level indicators
        depends_on: []
        definition: The means of showing the water level, gauge glasses included. Write `none` only
          for a boiler that is designed without a set water level, such as a once-through boiler.
      gauge_glasses:
        kind: count
        range: [0, 20]
        label: number of direct-reading gauge glasses
        depends_on: []
        definition: The gauge glasses in which the water level is seen directly.
  engine_order_systems:
    kind: count
    range: [0, 20]
    label: number of independent means of passing engine orders
    depends_on: []
    definition: How many independent systems carry orders from the navigation bridge to the normal
      engine control position, such as the telegraph and a sound-powered telephone.
    cite: SOLAS II-1/37
  unattended_machinery_spaces:
    kind: yes/no
    label: periodically unattended machinery spaces (UMS)
    depends_on: []
    definition: Whether the machinery spaces are left without a watch at times. Class notations such
      as UMS, E0, ACCU and AUT-UMS show this.
    cite: SOLAS II-1/46
    names: [ums, unmanned machinery spaces, unattended machinery space]
  alternative_machinery_design:
    kind: yes/no
    label: alternative design under regulation II-1/55
    depends_on: []
    definition: Whether any machinery, electrical or low-flashpoint fuel installation departs from
      the regulations on the basis of an engineering analysis.
    cite: SOLAS II-1/55.2
  low_flashpoint_fuel:
    kind: yes/no
    label: use of low-flashpoint fuel
    depends_on: []
    definition: Whether the ship burns a gas, or a liquid with a lower flashpoint than regulation
      II-2/4.2.1.1 allows, such as LNG, LPG or methanol.
    cite: SOLAS II-1/56
    names: [gas fuelled, low flashpoint fuels]
  low_flashpoint_conversion:
    kind: date
    may_be_none: yes
    label: start of conversion to low-flashpoint fuel
    depends_on: [low_flashpoint_fuel]
    definition: When work last began to convert the ship to a low-flashpoint fuel, or from one such
      fuel to another. Write `none` if the ship was built for the fuel that it uses.
    cite: SOLAS II-1/56.2
  fuel_under_igc_code:
    kind: yes/no
    label: gas fuel system under the IGC Code
    depends_on: [low_flashpoint_conversion]
    definition: For a gas carrier, whether every low-flashpoint fuel is either its cargo, used as
      the IGC Code requires, or another gas that is stored and distributed as that Code requires for
      cargo.
    cite: SOLAS II-1/56.4
