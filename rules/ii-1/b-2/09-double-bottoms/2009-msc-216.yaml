regulation: II-1/9
title: Double bottoms in passenger ships and cargo ships other than tankers
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4", "5", "6", "7", "8", "8.1", "8.2", "8.3", "9"]

definitions:
  - name: h
    title: minimum double bottom height
    paragraph: "2"
    value: clamp(B / 20, 760 mm, 2000 mm)
    examples:
      - {given: {breadth: 22.6 m}, expect: 1.13 m}
      - {given: {breadth: 12 m}, expect: 0.76 m}
      - {given: {breadth: 45 m}, expect: 2 m}

requirements:
  - id: double-bottom-extent
    title: Extent of the double bottom
    paragraph: "1"
    applies: {except_types: [tanker]}
    also: ["2", "4"]
    inspect: The double bottom extends from the collision bulkhead to the afterpeak bulkhead as far
      as practicable, and out to the sides so that it protects the turn of the bilge. Where
      watertight tanks replace it, the safety of the ship after bottom or side damage is not
      impaired.
    departure: Under regulation 9.5 the Administration may exempt a special trade passenger ship on
      regular short international voyages. Any part with no double bottom must survive the bottom
      damage of regulation 9.8 (`bottom-damage-survival`).
    departure_if: type is "passenger ship"
    examples:
      - {given: {type: bulk carrier}, expect: review}
      - {given: {type: oil tanker}, expect: not-applicable}
      - {given: {type: ferry}, ruling: yes, expect: exempt}
      - {given: {type: bulk carrier}, ruling: yes, expect: review}
  - id: double-bottom-height
    title: Double bottom height
    paragraph: "2"
    applies: {except_types: [tanker]}
    summary: The inner bottom is at least h above the keel line.
    check: double_bottom_height >= h
    departure: The Administration may accept a lower inner bottom, or none, where a full one is not
      practicable. That part must then survive the bottom damage of regulation 9.8
      (`bottom-damage-survival`).
    examples:
      - {given: {breadth: 22.6 m, double_bottom_height: 1.13 m}, expect: pass, values: {h: 1.13 m}}
      - {given: {breadth: 22.6 m, double_bottom_height: 1.129 m}, expect: fail}
      - {given: {breadth: 12 m, double_bottom_height: 759 mm}, expect: fail}
      - {given: {double_bottom_height: 2 m}, expect: pass, why: h is at most 2 m for every breadth}
      - {given: {type: gas carrier, double_bottom_height: 0 m}, expect: not-applicable}
  - id: well-clearance
    title: Height of wells above the keel
    paragraph: "3"
    applies: {except_types: [tanker]}
    summary: The bottom of each well is at least 500 mm above the keel line, except at the after end
      of a shaft tunnel.
    note: Keelrule applies the 500 mm both to drainage wells and to other wells.
    for_each: well in wells
    where: not well.ends_shaft_tunnel
    check: well.height_above_keel >= 500 mm
    examples:
      - {given: {wells: [{height_above_keel: 500 mm}, {height_above_keel: 0.9 m}]}, expect: pass}
      - {given: {wells: [{height_above_keel: 499 mm}, {height_above_keel: 0.9 m}]}, expect: fail}
      - {given: {wells: [{height_above_keel: 0 m, ends_shaft_tunnel: yes}]}, expect: not-applicable}
      - {given: {wells: []}, expect: not-applicable}
      - {given: {breadth: 20 m}, expect: unknown}
  - id: well-arrangement
    title: Size and purpose of wells
    paragraph: "3"
    applies: {except_types: [tanker]}
    for_each: well in wells
    inspect: Drainage wells are small and no deeper than necessary. The Administration has accepted
      that any other well gives the same protection as the double bottom.
  - id: large-lower-holds
    title: Bottom under large lower holds
    paragraph: "9"
    applies: {types: [passenger ship]}
    for_each: hold in lower_holds
    inspect: Under a large lower hold, the double bottom has any increased height that the
      Administration requires (up to the lesser of B/10 and 3 m). Alternatively, the ship survives
      bottom damage of an increased vertical extent.
    examples:
      - {given: {type: ferry, lower_holds: [{deck_area: 900 m2}]}, expect: review}
      - given: {type: ro-ro cargo ship, lower_holds: [{deck_area: 900 m2}]}
        expect: not-applicable

other_paragraphs:
  - paragraphs: "5"
    permission: A special trade passenger ship may be exempted. Record it as a ruling on
      `double-bottom-extent`.
  - paragraphs: ["6", "7", "8", "8.1", "8.2", "8.3"]
    elsewhere: The bottom damage and its results are under `bottom-damage-survival`.
