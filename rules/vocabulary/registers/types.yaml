# For a register's type label that ship-types.yaml does not list. The first rule holds whose `words`
# (any of them) stand in the label, and one of its `with` too. A `*` leaves a word's end open, and
# several types leave open which she is. Types outside the Convention come late, so that a `yacht
# carrier` or a `fishery research vessel` is not let off by one word.
register:
  type_words:
    - {words: [naval, navy, military, warship, frigate, corvette, troop*, Kriegsschiff, marineschip,
               militaire, guerre, guerra], type: warship}
    - {words: [non propelled, unpropelled, not propelled, dumb], type: unpropelled ship}
    - {words: [non passenger, no passengers], type: cargo ship}

    - words: &fast [high speed, HSC, fast, hovercraft, hydrofoil, air cushion, WIG, wing in ground,
                    rapide, rápido, Schnellfähre, NGV]
      with: &passengers [pasen*, passen*, passan*, passag*, pasaj*, pass, pax, ro-pax, Fahrgast*,
                         ferry, ferries, "*fähre", veerboot, veerpont, transbordador, transbordeur,
                         traversier]
      type: [high-speed passenger craft, ferry]
    - {words: [non ro-ro], with: *passengers, type: passenger-only ship}
    - {words: [freight ferry, cargo ferry], type: ro-ro ship}
    - {words: [ro-pax, Autofähre], type: ro-ro passenger ship}
    - words: &rolled [ro-ro*, roll on, roulier, rodada, vehicle*, car, cars, rail*, train,
                      landing craft]
      with: *passengers
      type: ro-ro passenger ship
    - {words: [cruise, cruiseship, paquebot, croisière*, Kreuzfahrt*, crucero*, cruiseschip],
       type: cruise ship}
    - {words: *passengers, type: passenger ship}
    - {words: *fast, type: high-speed craft}
    - {words: [crew*, accommodation, hospital, medical], type: [passenger ship, service ship,
       special purpose ship, offshore supply vessel]}

    - {words: [FPSO, FSO, FSU, floating production, floating storage],
       type: [drilling unit, oil tanker]}
    - {words: [drill*, MODU, forage, Bohr*], type: drilling unit}
    - {words: [ore, bulk, OBO], with: [oil], type: combination carrier}
    - words: [general cargo, container*, dry]
      with: &tanks [tank*, "*tanker", "*citerne", "*tanque", "*tankschip", "*tankschiff"]
      type: cargo ship
    - {words: [chem*], with: [oil, product*], type: oil/chemical tanker}
    - {words: [LNG, LPG, CO2, gas, ethylene], with: [chem*, oil],
       type: [gas carrier, chemical tanker, oil/gas carrier]}
    - {words: [LNG, LPG, CO2, gas, ethylene], with: [tank*, carrier, liquefied, liquid, bunker*],
       type: gas carrier}
    - {words: [Gastanker, gazier, méthanier, gasero, metanero], type: gas carrier}
    - {words: [chem*, chimiquier, quimiquero], type: chemical tanker}
    - {words: [vegetable, edible, wine, molasses, latex], type: [chemical tanker,
       non-flammable liquid carrier]}
    - {words: [water, juice], with: [tank*, carrier], type: non-flammable liquid carrier}
    - {words: [crude, Rohöl*, suezmax], type: crude oil tanker}
    - {words: [product, products, Produkten*], with: [tank*, "*tanker", oil], type: product tanker}
    - {words: [oil, asphalt, bitumen, bunker*], with: [tank*, carrier], type: oil tanker}
    - {words: [pétrolier, petrolero, Öltanker, olietanker], type: oil tanker}
    - {words: *tanks, type: tanker}

    - {words: [vehicle*, car, PCC, PCTC, Autotransporter, autoschip, voitures], type: vehicle carrier}
    - {words: *rolled, with: [cargo, freight, container*, landing craft, fret, Fracht*, vracht*, carga],
       type: [ro-ro cargo ship]}
    - {words: *rolled, type: ro-ro ship}
    - {words: [cement, Zement*, cimentier, cementero], type: cement carrier}
    - {words: [ore, Erz*, minéralier, mineralero], with: [bulk], type: bulk carrier}
    - {words: [ore, Erzfrachter, minéralier, mineralero], type: ore carrier}
    - {words: [bulk*, wood chip*, vraquier, Massengut*, Schüttgut*, granelero], type: bulk carrier}
    - {words: [general cargo, palletised, palletized, deck cargo, Stückgut*, Mehrzweck*, stukgoed*,
               carga general, marchandises diverses], type: general cargo ship}
    - {words: [container*, "*conteneurs", "*contenedores"], type: container ship}
    - {words: [refrigerated, reefer, Kühlschiff, koelschip, frigorifique, frigorífico],
       type: refrigerated cargo ship}
    - {words: [livestock], type: livestock carrier}
    - {words: [heavy load, heavy lift, Schwergut*, yacht carrier], type: heavy load carrier}
    - {words: [aggregates, limestone, sugar, fish, timber, nuclear], with: [carrier],
       type: dry cargo ship}

    - {words: [supply, anchor handling, standby, AHT, ravitailleur, Versorger, bevoorrading*],
       type: offshore supply vessel}
    - {words: [offshore, well stimulation, production testing, diving, trenching],
       type: [offshore supply vessel, special purpose ship, service ship]}
    - {words: [research, survey, seism*, training, factory, cable, pipe*, Forschung*, recherche,
               investigación, onderzoek*], type: [special purpose ship, service ship]}
    - {words: [barge, pontoon], with: [crane, hopper, work, split],
       type: [service ship, unpropelled ship]}
    - {words: [dredg*, hopper, drague, "*bagger*", draga], type: dredger}
    - {words: [tug*, towing, towboat, pusher, remorqueur, "*schlepper", remolcador, sleepboot],
       type: tug}
    - {words: [ice breaker, brise-glace, Eisbrecher, rompehielos, ijsbreker], type: icebreaker}
    - {words: [patrol, law enforc*, coast guard, police, customs, protection, government],
       type: government ship}
    - words: [SAR, rescue, pilot, tender, utility, pollution, polution, buoy, lighthouse, crane, work,
              repair, salvage, waste, fire, mooring, maint*, support, mining, exhibition,
              power station, trans shipment, service]
      type: service ship
    - {words: [cargo, carrier, freight*, "*frachter", Frachtschiff, vrachtschip, carguero, carga,
               navire de charge], type: cargo ship}

    - {words: [yacht*, "*yacht", sail*], with: [commercial, charter], type: commercial yacht}
    - {words: [superyacht, megayacht], type: [pleasure yacht, commercial yacht]}
    - {words: [platform, jack up, rig], type: [drilling unit, unpropelled ship]}
    - {words: [barge], with: [motor, propelled], type: cargo ship}
    - {words: [barge, pontoon], type: unpropelled ship}
    - {words: [fishing, "*trawler", catcher, seiner, longliner, pêche, chalutier, Fischerei*, pesquero,
               pesca, visser*], type: fishing vessel}
    - {words: [yacht, "*yacht", pleasure, sailing, sailboat, recreational, plaisance, voilier,
               Sportboot, "*jacht", yate, velero, recreo, plezier*], type: pleasure yacht}

    # With no type, the label says nothing, and is not reported as unknown.
    - {words: [unknown, unspecified, undefined, other, local type, reserved, resolution 18]}
