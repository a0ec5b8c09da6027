regulation: II-1/16
title: Passenger ships carrying goods vehicles and accompanying personnel
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship], when: goods_vehicle_doors}
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: goods-vehicle-passengers
    title: Number of passengers on a ship for goods vehicles
    paragraph: "3"
    also: ["2"]
    summary: With such doors, the ship carries at most 12 + Ad/25 passengers, drivers included.
    define:
      Ad: sum(space.deck_area for space in goods_vehicle_spaces where space.clear_height >= 4 m)
      most_passengers: 12 + Ad / 25 m2
    check: passengers <= most_passengers
    examples:
      - given: {keel: 1978, passengers: 52, goods_vehicle_spaces:
                [{deck_area: 1000, clear_height: 4}, {deck_area: 500, clear_height: 3.99}]}
        expect: pass
        values: {most_passengers: 52}
      - given: {passengers: 53, goods_vehicle_spaces: [{deck_area: 1000, clear_height: 5}]}
        expect: fail
  - id: goods-vehicle-doors
    title: Doors between goods vehicle spaces
    paragraph: "2"
    also: ["4"]
    inspect: The doors meet regulation 15.10, except for their level. The bridge has indicators that
      show when each door is closed and secured. The damage calculation uses a permeability of 65 for
      vehicles and containers, or the actual value in a dedicated service. The permeability of the
      space is never under 60.

other_paragraphs:
  - paragraphs: "1"
    scope: It applies to passenger ships of every age that carry goods vehicles with their drivers.
