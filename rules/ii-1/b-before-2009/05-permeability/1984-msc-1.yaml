# The Dutch text has lost most formulas. They were read in Canada's Hull Construction Regulations
# and, for the machinery space, in a published quotation of paragraph 2.1.
regulation: II-1/5
title: Permeability in passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1.1", "1.2", "2.1", "2.2", "3", "4.1", "4.2", "5", "6"]

example_data:
  ship: {keel: 1984-09-01, special_subdivision_standard: no}
  machinery:
    {portion: machinery, volume: 4000, passenger_volume: 200, cargo_volume: 600, permeability: 0.84}
  forward: {portion: forward, volume: 5000, passenger_volume: 2000, permeability: 0.77}
  aft: {portion: aft, volume: 3000, passenger_volume: 0, permeability: 0.63}

definitions:
  - name: machinery_permeability(a as m3, c as m3, v as m3)
    title: average permeability of the machinery space
    paragraph: "2.1"
    value: 0.85 + 0.10 * (a - c) / v
    examples:
      - {with: {a: 200, c: 600, v: 4000}, expect: 0.84}
  - name: end_permeability(a as m3, b as m3, v as m3)
    title: average permeability forward or aft of the machinery space
    paragraph: "3"
    also: ["4.1"]
    value: if special_subdivision_standard then 0.95 - 0.35 * b / v else 0.63 + 0.35 * a / v
    examples:
      - {given: {special_subdivision_standard: no}, with: {a: 2000, b: 1000, v: 5000}, expect: 0.77}
      - {given: {special_subdivision_standard: yes}, with: {a: 2000, b: 1000, v: 5000}, expect: 0.88}

requirements:
  - id: floodable-length-permeabilities
    title: Permeabilities for the floodable length
    paragraph: "1.2"
    constructed: {keel: 1984-09-01, before: solas-2009}
    summary: The calculation uses at least 85 + 10 (a − c)/v per cent in the machinery space.
      Forward and aft of it the figure is 63 + 35 a/v, or 95 − 35 b/v under the special standard.
    for_each: part in permeability_portions
    complete: >
      any(part.portion is "machinery" for part in permeability_portions)
      and any(part.portion is "forward" for part in permeability_portions)
      and any(part.portion is "aft" for part in permeability_portions)
    check: >
      part.permeability >= (
        if part.portion is "machinery"
        then machinery_permeability(part.passenger_volume, part.cargo_volume, part.volume)
        else end_permeability(part.passenger_volume, part.cargo_volume, part.volume))
    departure: Under regulations 5.2.2 and 5.5 the Administration may accept a detailed calculation.
      It takes 95 for passenger spaces, 85 for machinery, 60 for cargo and stores, and approved
      figures for tanks.
    examples:
      - given: {like: ship, permeability_portions: [like: machinery, like: forward, like: aft]}
        expect: pass
      - given: {like: ship, permeability_portions: [{like: machinery, permeability: 0.839}]}
        expect: fail
      - given: {like: ship, permeability_portions: [{like: forward, permeability: 0.769}]}
        expect: fail
      - given: {like: ship, permeability_portions: [like: machinery, like: forward]}
        expect: unknown
      - {given: {keel: 1984-08-31}, expect: not-applicable}

other_paragraphs:
  - paragraphs: ["1.1", "4.2", "6"]
    definition: Which spaces count in the volumes under `permeability_portions`. A between-deck
      compartment with passenger or crew spaces counts whole, apart from what steel bulkheads
      separate from them.
  - paragraphs: ["2.2", "5"]
    permission: A detailed calculation may replace the formulas. Record it as a ruling on
      `floodable-length-permeabilities`.
