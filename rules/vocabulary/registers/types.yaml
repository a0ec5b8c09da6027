# For a register's type label that ship-types.yaml does not list. The first rule applies whose `words`
# (any of them) are in the label, with one of its `with`. A `*` stands for the rest of a word, and
# several types mean that the ship may be any of them. Naval ships and barges come first, because a
# `tank barge` is no tanker. Yachts and fishing vessels come last, because a `yacht carrier` or a
# `fishery research vessel` is not outside the Convention. A rule with `drop` takes its words out of
# the label, and a `*` that stands alone is any one word.
register:
  # The numbers that AIS transmits (ITU-R M.1371). With no type, the number says nothing.
  type_codes:
    0: []
    20-29: high-speed craft
    30: fishing vessel
    31-32: tug
    33: dredger
    34: [offshore supply vessel, special purpose ship, service ship]
    35: warship
    36-37: pleasure yacht
    38-39: []
    40-49: high-speed craft
    50-51: service ship
    52: tug
    53-54: service ship
    55: government ship
    56-59: []
    60-69: passenger ship
    70-79: cargo ship
    80-89: tanker
    90-99: []

  # Words for where the ship trades. They leave its type as it is.
  trade_words:
    - {words: [non sea going, not sea going], drop: yes}
    - {words: [sea river, river sea, sea going, ocean*, река море, non inland, lakes fitted,
               lakes size*, lakes max, lakes type, laker type, lakes capable, lakes suitable]}
    - words: [laker, lakes, lake freighter]
      true: great_lakes_only
      note: the ship is taken to trade on the Great Lakes only
    - words: [inland, river, canal, lake, Binnen*, fluvial*, Rhine, Fluss*, Tankmotorschiff,
              Gütermotorschiff, речн*, 内河*]
      false: international_voyages
      note: an inland vessel is taken to make no international voyages by sea

  type_words:
    - {words: [non propelled, unpropelled, not propelled, dumb, non self propelled,
               not self propelled, no propulsion, without propulsion, unpowered, non powered,
               несамоход*, floating dock, hulk],
       type: unpropelled ship}
    # What the ship burns, what it was, and what it carries on the side, do not give its type.
    - {words: ["* fuelled", "* fueled", "* powered", dual fuel LNG, LNG dual fuel, LNG ready,
               methanol ready, ammonia ready, gas turbine, ex fishing, ex naval, ex navy, ex military,
               "former *", "* converted to", "max 12 *", "maximum 12 *", "up to 12 *"], drop: yes}
    - {words: [12 passengers, 12 pax], with: [cargo, freight], type: [passenger ship, cargo ship]}
    - {words: [submarine], with: [cable*, pipe*, passen*, tourist], drop: yes}
    - {words: [naval, navy, army, military, warship, frigate, corvette, troop*, Kriegsschiff, marineschip,
               militaire, guerre, guerra, replenishment, destroyer, submarine, minesweeper, minehunter,
               minelayer, aircraft carrier, helicopter carrier, landing ship, fleet auxiliary,
               fleet oiler],
       type: warship}
    - {words: [primitive], type: primitive wooden ship}
    - {words: [LASH, barge carrier, barge carrying, barge container], type: barge carrier}
    - words: &barges [barge, barges, pontoon, "*ponton", lighter, "*leichter", "*kahn", barcaza, gabarra,
                      chaland, duwbak, tongkang, "*lekter", "*pråm", chiatta, mavna, "*баржа", "*驳船",
                      car float]
      with: [tug*, push*, towing, ATB, ITB]
      type: [tug, unpropelled ship]
    - {words: *barges, with: [supply], type: [offshore supply vessel, unpropelled ship]}
    - {words: *barges, with: [motor, propelled, bunker*], type: [cargo ship, unpropelled ship]}
    - {words: *barges, with: [crane, hopper, work, split], type: [service ship, unpropelled ship]}
    - {words: *barges, type: unpropelled ship}
    - {words: [FPSO, FSO, FSU, FLNG, floating production, floating storage], first: yes,
       type: [drilling unit, oil tanker, gas carrier, unpropelled ship]}
    - {words: [tank cleaning], type: service ship}
    - {words: [non passenger, no passengers, not a passenger], type: cargo ship}
    - {words: [non ro-ro], with: [passen*, pax, ferry], type: passenger-only ship}
    - {words: [non ro-ro, "non *", "not a *", "not *", "excluding *", "except *"], drop: yes}
    - {words: [fast], with: [supply, container*, ro-ro cargo, reefer], drop: yes}

    - words: &fast [high speed, HSC, fast, hovercraft, hydrofoil, air cushion, WIG, wing in ground,
                    rapide, rápido, Schnellfähre, NGV]
      with: &passengers [pasen*, passen*, passan*, passag*, pasaj*, pass, pax, ro-pax, Fahrgast*,
                         ferry, ferries, "*fähre", veerboot, veerpont, transbordador, transbordeur,
                         traversier, passasjer*, passeggeri, traghetto, "*ferge", "*ferje", "*færge",
                         "*färja", yolcu, feribot, penumpang, пассажир*, паром, "*客船", 여객선]
      type: [high-speed passenger craft, ferry]
    - {words: [freight ferry, cargo ferry], type: ro-ro ship}
    - {words: [ro-pax, Autofähre], type: ro-ro passenger ship}
    - {words: [ro-ro facility], with: [general cargo, container*],
       type: [general cargo ship, container ship, ro-ro cargo ship]}
    - words: &rolled [ro-ro*, roll on, roulier, rodada, vehicle*, car, cars, rail*, train,
                      landing craft]
      with: *passengers
      type: ro-ro passenger ship
    - {words: [cruise, cruiseship, ocean liner, paquebot, croisière*, Kreuzfahrt*, crucero*, cruiseschip],
       type: cruise ship}
    - {words: *passengers, type: passenger ship}
    - {words: *fast, type: high-speed craft}
    - {words: [crew*, accommodation, hospital, medical], type: [passenger ship, service ship,
       special purpose ship, offshore supply vessel]}

    - {words: [drill*, MODU, forage, Bohr*], type: drilling unit}
    - {words: [ore, bulk, OBO], with: [oil, caustic], type: combination carrier}
    - {words: [CABU, CLEANBU, combo, combination], type: combination carrier}
    - words: [general cargo, container*, dry]
      with: &tanks [tank*, "*tanker", "*citerne", "*tanque", "*tankschip", "*tankschiff",
                    "*танкер", タンカー]
      type: cargo ship
    - {words: [chem*], with: [oil, product*], type: oil/chemical tanker}
    - {words: [LNG, LPG, CO2, gas, ethylene], with: [chem*, oil],
       type: [gas carrier, chemical tanker, oil/gas carrier]}
    - {words: [LNG, LPG, CO2, gas, ethylene, ammonia], with: [tank*, carrier, liquefied, liquid, bunker*],
       type: gas carrier}
    - {words: [FSRU, LPG, ethylene, VLGC, VLEC, Gastanker, gazier, méthanier, gasero, metanero], type: gas carrier}
    - {words: [chem*, chimiquier, quimiquero], type: chemical tanker}
    - {words: [methanol, sulphur, sulfur, acid, parcel], with: [tank*, carrier], type: chemical tanker}
    - {words: [vegetable, edible, wine, molasses, latex], type: [chemical tanker,
       non-flammable liquid carrier]}
    - {words: [water, juice], with: [tank*, carrier], type: non-flammable liquid carrier}
    - {words: [crude, Rohöl*, suezmax], type: crude oil tanker}
    - {words: [forest products, steel products, refrigerated products, break bulk], type: dry cargo ship}
    - {words: [liquid bulk, bulk liquid*, wet bulk], type: tanker}
    - {words: [product, products, Produkten*], with: [tank*, "*tanker", oil, carrier],
       type: product tanker}
    - {words: [oil, asphalt, bitumen, bunker*], with: [tank*, carrier], type: oil tanker}
    - {words: [asphalt, bitumen, aframax, pétrolier, petrolero, Öltanker, olietanker, petroleiro,
               petroliera, "*油轮", "*油船", 유조선], type: oil tanker}
    - {words: *tanks, type: tanker}

    - {words: [vehicle*, car, PCC, PCTC, Autotransporter, autoschip, voitures], type: vehicle carrier}
    - {words: *rolled, with: [cargo, freight, container*, landing craft, fret, Fracht*, vracht*, carga],
       type: [ro-ro cargo ship]}
    - {words: *rolled, type: ro-ro ship}
    - {words: [cement, Zement*, cimentier, cementero], type: cement carrier}
    - {words: [ore, Erz*, minéralier, mineralero], with: [bulk], type: bulk carrier}
    - {words: [ore, Erzfrachter, minéralier, mineralero], type: ore carrier}
    - {words: [bulk*, wood chip*, chip, chips, capesize, handymax, supramax, ultramax, kamsarmax,
               vraquier, Massengut*, Schüttgut*, granelero, graneleiro, portarinfuse, newcastlemax,
               dökme yük, балкер, 散货船, 散貨船], type: bulk carrier}
    - {words: [open hatch], type: [general cargo ship, bulk carrier]}
    - {words: [general cargo, multi purpose cargo, MPP, tweendecker, palletised, palletized, deck cargo, Stückgut*, Mehrzweck*, stukgoed*,
               carga general, marchandises diverses, stykkgods*, 杂货船], type: general cargo ship}
    - {words: [container*, "*conteneurs", "*contenedores", konteyner, контейнеровоз, 集装箱船], type: container ship}
    - {words: [refrigerated, reefer, Kühlschiff, koelschip, frigorifique, frigorífico],
       type: refrigerated cargo ship}
    - {words: [kuru yük, сухогруз], type: dry cargo ship}
    - {words: [livestock], type: livestock carrier}
    - {words: [heavy load, heavy lift, HL, Schwergut*, yacht carrier], type: heavy load carrier}
    - {words: [aggregates, limestone, sugar, fish, timber, nuclear], with: [carrier],
       type: dry cargo ship}

    - {words: [supply, anchor handling, standby, AHT, AHTS, PSV, ravitailleur, Versorger, bevoorrading*],
       type: offshore supply vessel}
    - {words: [offshore, well stimulation, production testing, diving, dive, trenching, wind turbine,
               wind farm, installation],
       type: [offshore supply vessel, special purpose ship, service ship]}
    - {words: [factory, processing], with: [trawler, catcher], type: [special purpose ship, fishing vessel]}
    - {words: [research, survey, seism*, training, school, factory, fish processing, cable, pipe*, Forschung*, recherche,
               investigación, onderzoek*], type: [special purpose ship, service ship]}
    - {words: [dredg*, hopper, drague, "*bagger*", draga], type: dredger}
    - {words: [tug*, towing, towboat, pusher, remorqueur, "*schlepper", remolcador, sleepboot,
               rebocador, rimorchiatore, slepebåt, römorkör, буксир, 拖船, 拖轮],
       type: tug}
    - {words: [ice breaker, brise-glace, Eisbrecher, rompehielos, ijsbreker], type: icebreaker}
    - {words: [patrol, law enforc*, coast guard, police, customs, protection, government],
       type: government ship}
    - words: [SAR, rescue, pilot, tender, utility, pollution, polution, buoy, lighthouse, crane, work,
              repair, salvage, waste, fire, mooring, maint*, support, mining, exhibition,
              power station, trans shipment, service, oil recovery, spill]
      type: service ship
    - {words: [cargo, carrier, freight*, "*frachter", Frachtschiff, vrachtschip, carguero, carga,
               navire de charge, lasteskip, Gütermotorschiff, 貨物船, 货船, 화물선], type: cargo ship}

    - {words: [yacht*, "*yacht", sail*], with: [commercial, charter], type: commercial yacht}
    - {words: [LNG], type: gas carrier}
    - {words: [superyacht, megayacht], type: [pleasure yacht, commercial yacht]}
    - {words: [platform, jack up, rig], type: [drilling unit, unpropelled ship]}
    - {words: [fishing, "*trawler", catcher, seiner, longliner, pêche, chalutier, Fischerei*, pesquero,
               pesca, visser*, fiske*, 漁船, 渔船], type: fishing vessel}
    - {words: [yacht, "*yacht", pleasure, sailing, sailboat, recreational, plaisance, voilier,
               Sportboot, "*jacht", yate, velero, recreo, plezier*], type: pleasure yacht}

    # With no type, the label says nothing, and is not reported as unknown.
    - {words: [unknown, unspecified, undefined, other, local type, reserved, resolution 18]}
