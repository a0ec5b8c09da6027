# A type that others belong to is a group, and does not say which of its members the ship is.
# `only_if_named` keeps a rare type out of that: "passenger ship" never means a high-speed craft.
facts:
  type:
    kind: choice
    label: ship type
    depends_on: []
    definition: What the ship is built and certified as. With a general type, only the results that
      depend on the exact type are not determined.
    cite: SOLAS I/2
    names: [ship type, vessel type, main vessel type, type of ship, type of vessel]
    options:
      passenger ship: {names: [passenger, passenger vessel, passengers ship, passenger/cargo ship]}
      cargo ship:
        names: [cargo, cargo vessel, freighter, merchant ship, cargo ship other than any of the above]
      ro-ro ship: {names: [ro-ro, ro-ro vessel, roll-on/roll-off]}
      ferry: {is: passenger ship, names: [passenger ferry]}
      high-speed craft: {names: [HSC, dyncraft, hydrofoil, hovercraft]}
      ro-ro passenger ship:
        is: [ferry, ro-ro ship]
        names: [ro-pax, ro-pax ferry, ro-ro ferry, ro-ro passenger, ro-ro passenger ferry, car ferry,
                passenger/ro-ro cargo ship, passenger/ro-ro ship, ro-ro/passenger ship, train ferry]
      cruise ship: {is: passenger ship, names: [cruise, cruise liner, ocean liner, passenger/cruise]}
      passenger-only ship: {is: ferry, names: [passenger-only ferry, non-ro-ro passenger ship]}
      high-speed passenger craft:
        {is: [passenger ship, high-speed craft], only_if_named: yes, names: [fast ferry]}

      tanker: {is: cargo ship, names: [tank ship, tankship + cc]}
      oil tanker: {is: tanker, names: [oil carrier, bunker tanker, shuttle tanker]}
      crude oil tanker: {is: oil tanker, names: [crude tanker, crude carrier, VLCC, ULCC]}
      product tanker: {is: oil tanker, names: [products tanker, oil products tanker]}
      chemical tanker: {is: tanker, names: [chemical carrier]}
      oil/chemical tanker:
        is: [oil tanker, chemical tanker]
        only_if_named: yes
        names: [oil tanker/chemical tanker, chemical/oil products tanker, oil tanker/NLS tanker]
      chemical-only tanker: {is: chemical tanker, names: [NLS tanker]}
      gas carrier:
        is: tanker
        names: [gas tanker, LNG carrier, LPG carrier, LNG tanker, LPG tanker, gas carrier/NLS tanker]
      oil/gas carrier: {is: oil tanker, only_if_named: yes, names: [oil tanker/gas carrier]}

      dry cargo ship: {is: cargo ship, names: [dry cargo, coaster]}
      bulk carrier: {is: dry cargo ship, names: [bulker, bulk, dry bulk carrier]}
      conventional bulk carrier: {is: bulk carrier, names: [self-discharging bulk carrier]}
      ore carrier: {is: bulk carrier, names: [VLOC]}
      cement carrier: {is: bulk carrier, only_if_named: yes}
      combination carrier:
        is: [oil tanker, bulk carrier]
        only_if_named: yes
        names: [OBO, OBO carrier, ore/oil carrier, ore/bulk/oil carrier]
      container ship: {is: dry cargo ship, names: [container, container vessel, container carrier]}
      general cargo ship:
        is: dry cargo ship
        names: [general cargo, multipurpose, multipurpose ship, general cargo/multipurpose,
                pallet carrier, unit.ves]
      ro-ro cargo ship: {is: [dry cargo ship, ro-ro ship], names: [ro-ro cargo, ro-ro cargo vessel]}
      vehicle carrier:
        {is: ro-ro cargo ship, names: [vehicles carrier, car carrier, PCC, PCTC]}
      freight ro-ro ship: {is: ro-ro cargo ship, names: [con-ro, ro-ro/container carrier]}
      refrigerated cargo ship: {is: dry cargo ship, names: [reefer, refrigerated cargo]}
      livestock carrier: {is: dry cargo ship}
      barge carrier: {is: dry cargo ship, names: [LASH]}
      heavy load carrier: {is: dry cargo ship, names: [heavy load, heavy lift ship]}

      non-flammable liquid carrier:
        {is: cargo ship, only_if_named: yes, names: [water tanker, fruit juice tanker]}
      offshore supply vessel:
        is: cargo ship
        names: [offshore supply, offshore supply ship, supply vessel, OSV, PSV, AHTS, standby ship]
      special purpose ship: {is: cargo ship, names: [SPS, research ship, training ship, fish factory]}
      service ship: {is: cargo ship, names: [other special activities, workboat]}
      tug: {is: service ship, names: [tugboat]}
      dredger: {is: service ship}
      icebreaker: {is: service ship}
      other service ship: {is: service ship}
      commercial yacht: {is: cargo ship, only_if_named: yes}
      government ship:
        is: cargo ship
        only_if_named: yes
        names: [government ship used for non-commercial purpose]
      high-speed cargo craft:
        {is: [cargo ship, high-speed craft], only_if_named: yes, names: [high speed cargo]}
      drilling unit:
        {is: cargo ship, only_if_named: yes, names: [MODU, drillship, MODU & FPSO, FPSO]}

      fishing vessel: {names: [fishing, fishing boat, trawler]}
      pleasure yacht:
        names: [yacht, pleasure craft, private yacht, pleasure yacht not engaged in trade]
      warship: {names: [naval ship, naval vessel, troopship, warship and naval auxiliary]}
      unpropelled ship: {names: [barge, pontoon, non-propelled ship]}
      primitive wooden ship: {names: [wooden ship of a primitive build, dhow]}
