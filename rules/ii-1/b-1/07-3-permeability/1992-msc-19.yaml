regulation: II-1/25-7
title: Permeability
instrument: MSC.19(58)
source: MSC.19(58)
basis: text
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship]}
paragraphs: [all]

define:
  tabled(stores as yes/no, cabins as yes/no, machinery as yes/no, void as yes/no, tank as yes/no): >
    if stores then permeability_of_stores
    else if cabins then permeability_of_accommodation
    else if machinery then permeability_of_machinery
    else if void then permeability_of_voids
    else if tank then permeability_of_empty_tanks
    else permeability_of_cargo(ds)

definitions:
  - name: permeability_of_stores
    title: permeability of stores
    paragraph: all
    summary: The permeability of stores is 0.60.
    value: 0.60
    examples: [{expect: 0.6}]
  - name: permeability_of_accommodation
    title: permeability of accommodation
    paragraph: all
    summary: The permeability of accommodation is 0.95.
    value: 0.95
    examples: [{expect: 0.95}]
  - name: permeability_of_machinery
    title: permeability of machinery spaces
    paragraph: all
    summary: The permeability of machinery spaces is 0.85.
    value: 0.85
    examples: [{expect: 0.85}]
  - name: permeability_of_voids
    title: permeability of void spaces
    paragraph: all
    summary: The permeability of void spaces is 0.95.
    value: 0.95
    examples: [{expect: 0.95}]
  - name: permeability_of_empty_tanks
    title: permeability of empty tanks
    paragraph: all
    summary: A tank is taken as empty, or as full with a permeability of 0, whichever is worse.
    value: 0.95
    examples: [{expect: 0.95}]
  - name: permeability_of_cargo(d as m)
    title: permeability of dry cargo spaces
    paragraph: all
    summary: The permeability of dry cargo spaces is 0.70.
    value: 0.70
    examples: [{with: {d: 5}, expect: 0.7}]
  - name: permeability_of_roro_spaces(d as m)
    title: permeability of ro-ro spaces
    paragraph: all
    summary: The 1992 table has one figure for all dry cargo spaces.
    value: permeability_of_cargo(d)
    examples: [{with: {d: 5}, expect: 0.7}]

requirements:
  - id: index-permeabilities
    title: Permeabilities in the index
    paragraph: all
    summary: The damage calculation uses at least the tabulated permeability for each kind of space,
      or 0 for a full tank.
    note: It can pass once `permeabilities` includes the machinery and cargo spaces.
    applies: {when: part_b1_applies}
    for_each: space in permeabilities
    where: not (space.use is one of ["liquids", "cargo liquids"] and space.value = 0)
    complete: >
      any(space.use is "machinery" for space in permeabilities)
      and (any(space.use is "cargo" for space in permeabilities)
           or type is one of ["offshore supply vessel", "special purpose ship"])
    check: >
      space.value >= tabled(
        space.use is "stores", space.use is "accommodation", space.use is "machinery",
        space.use is "void", space.use is one of ["liquids", "cargo liquids"])
    departure: Cargo insulation may be allowed for if it is impermeable, lasting, secured, and
      resistant to crushing and hydrocarbons (MGN 671, note to 25-7).
    examples:
      - given:
          type: container ship
          Ls: 150
          permeabilities:
            - {use: stores, value: 0.6}
            - {use: accommodation, value: 0.95}
            - {use: machinery, value: 0.85}
            - {use: void, value: 0.95}
            - {use: liquids, value: 0}
            - {use: cargo liquids, value: 0.95}
            - {use: ro-ro, value: 0.7}
        expect: pass
      - given: {type: container ship, Ls: 150, permeabilities: [{use: containers, value: 0.6}]}
        expect: fail
      - given: {type: container ship, Ls: 150, permeabilities: [{use: liquids, value: 0.5}]}
        expect: fail
      - given: {like: ship,
                permeabilities: [{like: engines}, {use: ro-ro, value: 0.9}]}
        expect: pass
      - {given: {like: ship, permeabilities: [{like: engines}]}, expect: unknown}
      - {given: {like: ship, permeabilities: []}, expect: unknown}
      - {given: {type: container ship, Ls: 70}, expect: not-applicable}
  - id: index-higher-permeabilities
    title: Permeabilities above the tabulated values
    paragraph: all
    applies: {when: part_b1_applies}
    for_each: space in permeabilities
    where: >
      space.value > tabled(
        space.use is "stores", space.use is "accommodation", space.use is "machinery",
        space.use is "void", space.use is one of ["liquids", "cargo liquids"])
    inspect: A permeability above the tabulated value does not increase s in any damage case.
    examples:
      - {given: {like: ship, permeabilities: [{use: ro-ro, value: 0.9}]}, expect: review}
      - {given: {like: ship, permeabilities: [{like: engines}]}, expect: not-applicable}

example_data:
  ship: {type: container ship, Ls: 150}
  engines: {use: machinery, value: 0.85}
