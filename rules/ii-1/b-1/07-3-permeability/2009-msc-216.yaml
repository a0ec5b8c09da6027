regulation: II-1/7-3
title: Permeability
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3"]

define:
  by_draught(d as m, deepest as number, partial as number): >
    if d >= ds then deepest else if d >= partial_draught then partial else 0.95
  general(stores as yes/no, accommodation as yes/no, machinery as yes/no, void as yes/no): >
    if stores then permeability_of_stores
    else if accommodation then permeability_of_accommodation
    else if machinery then permeability_of_machinery
    else if void then permeability_of_voids
    else permeability_of_empty_tanks
  for_cargo(d as m, roro as yes/no): >
    if roro then permeability_of_roro_spaces(d) else permeability_of_cargo(d)

definitions:
  - name: permeability_of_stores
    title: permeability of stores
    paragraph: "1"
    summary: The permeability of stores is 0.60.
    value: 0.60
    examples: [{expect: 0.6}]
  - name: permeability_of_accommodation
    title: permeability of accommodation
    paragraph: "1"
    summary: The permeability of accommodation is 0.95.
    value: 0.95
    examples: [{expect: 0.95}]
  - name: permeability_of_machinery
    title: permeability of machinery spaces
    paragraph: "1"
    summary: The permeability of machinery spaces is 0.85.
    value: 0.85
    examples: [{expect: 0.85}]
  - name: permeability_of_voids
    title: permeability of void spaces
    paragraph: "1"
    summary: The permeability of void spaces is 0.95.
    value: 0.95
    examples: [{expect: 0.95}]
  - name: permeability_of_empty_tanks
    title: permeability of empty tanks
    paragraph: "1"
    summary: A tank is taken as empty, or as full with a permeability of 0, whichever is worse.
    value: 0.95
    examples: [{expect: 0.95}]
  - name: permeability_of_cargo(d as m)
    title: permeability of dry cargo spaces
    paragraph: "2"
    summary: For dry cargo, containers and cargo liquids, at ds, dp or dl.
    value: by_draught(d, 0.70, 0.80)
    examples:
      - {given: {ds: 8, dl: 3}, with: {d: 8}, expect: 0.7}
      - {given: {ds: 8, dl: 3}, with: {d: 6}, expect: 0.8}
      - {given: {ds: 8, dl: 3}, with: {d: 3}, expect: 0.95}
  - name: permeability_of_roro_spaces(d as m)
    title: permeability of ro-ro spaces
    paragraph: "2"
    summary: The permeability of ro-ro spaces is 0.90 at ds and dp, and 0.95 at dl.
    value: by_draught(d, 0.90, 0.90)
    examples:
      - {given: {ds: 8, dl: 3}, with: {d: 8}, expect: 0.9}
      - {given: {ds: 8, dl: 3}, with: {d: 6}, expect: 0.9}
      - {given: {ds: 8, dl: 3}, with: {d: 3}, expect: 0.95}
  - name: permeability_of_timber(d as m)
    title: permeability of timber cargo in holds
    cite_as: MSC.429(98)/Rev.2, note to II-1/7-3.2
    paragraph: all
    value: by_draught(d, 0.35, 0.7)
    examples:
      - {given: {ds: 8, dl: 3}, with: {d: 8 m}, expect: 0.35}
      - {given: {ds: 8, dl: 3}, with: {d: 6 m}, expect: 0.7}
  - name: permeability_of_wood_chips(d as m)
    title: permeability of wood chip cargo
    cite_as: MSC.429(98)/Rev.2, note to II-1/7-3.2
    paragraph: all
    value: by_draught(d, 0.6, 0.7)
    examples:
      - {given: {ds: 8, dl: 3}, with: {d: 8 m}, expect: 0.6}
      - {given: {ds: 8, dl: 3}, with: {d: 6 m}, expect: 0.7}
  - name: permeability_of_cargo_liquids(d as m)
    title: permeability of cargo liquids
    paragraph: "2"
    value: permeability_of_cargo(d)
    examples: [{given: {ds: 8, dl: 3}, with: {d: 8 m}, expect: 0.7}]

requirements:
  - id: index-permeabilities
    title: Permeabilities in the index
    paragraph: "1"
    summary: The damage calculation uses at least the tabulated permeability for each kind of space,
      or 0 for a full tank.
    note: It can pass once `permeabilities` includes the machinery spaces.
    applies: {when: index_applies}
    for_each: space in permeabilities
    where: space.use is not "cargo" and not (space.use is "liquids" and space.value = 0)
    complete: any(space.use is "machinery" for space in permeabilities)
    check: >
      space.value >= general(
        space.use is "stores", space.use is "accommodation", space.use is "machinery",
        space.use is "void")
    departure: Regulation 7-3.3 allows other figures that calculations bear out. They must hold for
      the whole service life, and are not a way to raise a deficient index.
    examples:
      - given:
          type: ferry
          permeabilities:
            - {use: stores, value: 0.6}
            - {use: accommodation, value: 0.95}
            - {use: machinery, value: 0.85}
            - {use: void, value: 0.95}
            - {use: liquids, value: 0}
            - {use: liquids, value: 0.95}
        expect: pass
      - {given: {type: ferry, permeabilities: [{use: machinery, value: 0.8}]}, expect: fail}
      - {given: {type: ferry, permeabilities: [{use: machinery, value: 0.9}]}, expect: pass}
      - {given: {type: ferry, permeabilities: [{use: liquids, value: 0.9}]}, expect: fail}
      - {given: {type: ferry, permeabilities: [{use: stores, value: 0.6}]}, expect: unknown}
      - {given: {type: ferry, permeabilities: []}, expect: unknown}
      - {given: {type: container ship, L: 79}, expect: not-applicable}
  - id: index-cargo-permeabilities
    title: Cargo permeabilities in the index
    paragraph: "2"
    summary: The damage calculation uses at least the tabulated permeability for each cargo at each
      draught.
    note: The figures for timber in holds and for wood chips are those of MSC.429(98)/Rev.2. A ship
      built for cargo can pass once `permeabilities` has a cargo space.
    applies: {when: index_applies and (built_for_cargo or cargo_listed)}
    for_each: space in permeabilities
    where: space.use is "cargo"
    complete: cargo_listed
    define:
      built_for_cargo: >
        type is one of ["cargo ship", "ro-ro passenger ship"]
        and type is not one of ["offshore supply vessel", "special purpose ship"]
      cargo_listed: any(space.use is "cargo" for space in permeabilities)
      tabled(d as m, roro as yes/no, timber as yes/no, chips as yes/no): >
        if timber then permeability_of_timber(d)
        else if chips then permeability_of_wood_chips(d)
        else for_cargo(d, roro)
    check: >
      space.value >= tabled(
        ds, space.use is "ro-ro", space.use is "timber", space.use is "wood chips")
      and space.at_dp >= tabled(
        partial_draught, space.use is "ro-ro", space.use is "timber", space.use is "wood chips")
      and space.at_dl >= tabled(
        dl, space.use is "ro-ro", space.use is "timber", space.use is "wood chips")
    departure: Regulation 7-3.3 allows other figures that calculations bear out. They must hold for
      the whole service life, and are not a way to raise a deficient index.
    examples:
      - given:
          {type: ferry, ds: 8, dl: 3, permeabilities: [
            {use: containers, value: 0.7, at_dp: 0.8, at_dl: 0.95},
            {use: ro-ro, value: 0.9, at_dp: 0.9, at_dl: 0.95},
            {use: timber, value: 0.35, at_dp: 0.7, at_dl: 0.95},
            {use: wood chips, value: 0.6, at_dp: 0.7, at_dl: 0.95}]}
        expect: pass
      - given: {type: ferry, ds: 8, dl: 3, permeabilities: [{use: dry cargo, value: 0.7, at_dp: 0.7}]}
        expect: fail
      - {given: {like: ship, permeabilities: [{use: timber, value: 0.349}]},
         expect: fail}
      - {given: {like: ship, permeabilities: [{use: timber, at_dp: 0.699}]}, expect: fail}
      - {given: {like: ship, permeabilities: [{use: wood chips, value: 0.599}]}, expect: fail}
      - {given: {like: ship, permeabilities: [{use: wood chips, at_dp: 0.699}]}, expect: fail}
      - given: {like: ship, permeabilities: [{use: timber, value: 0.7, at_dp: 0.8, at_dl: 0.95}]}
        expect: pass
        why: the lower figures for timber are a choice
      - {given: {type: container ship, L: 150, permeabilities: []}, expect: unknown}
      - {given: {type: cruise ship, permeabilities: []}, expect: not-applicable}
      - {given: {type: container ship, L: 79}, expect: not-applicable}
  # More water is usually worse, but low in the ship or on the high side it can improve stability.
  - id: index-higher-permeabilities
    title: Permeabilities above the tabulated values
    paragraph: "3"
    applies: {when: index_applies}
    for_each: space in permeabilities
    where: >
      if space.use is "cargo" then (
        space.value > for_cargo(ds, space.use is "ro-ro")
        or space.at_dp > for_cargo(partial_draught, space.use is "ro-ro")
        or space.at_dl > for_cargo(dl, space.use is "ro-ro"))
      else space.value > general(
        space.use is "stores", space.use is "accommodation", space.use is "machinery",
        space.use is "void")
    inspect: A permeability above the tabulated value is substantiated by calculation, or does not
      increase s in any damage case.
    examples:
      - {given: {type: ferry, permeabilities: [{use: machinery, value: 0.86}]}, expect: review}
      - {given: {like: ship, permeabilities: [{use: dry cargo, at_dp: 0.9}]}, expect: review}
      - given:
          like: ship
          permeabilities: [{use: machinery, value: 0.85},
                           {use: ro-ro, value: 0.9, at_dp: 0.9, at_dl: 0.95}]
        expect: not-applicable

example_data:
  ship: {type: ferry, ds: 8, dl: 3}
