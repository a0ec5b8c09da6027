regulation: II-1/16
title: Passenger ships carrying goods vehicles and their drivers
instrument: MSC.1(XLV)
source: The official Dutch text of about 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship], when: goods_vehicle_doors}
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: goods-vehicle-passengers
    title: Passengers with goods vehicles
    paragraph: "3"
    also: ["2"]
    summary: With such doors she carries at most 12 + Ad/25 passengers, drivers included.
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
    inspect: The doors meet regulation 15.10 in all but their level, and the bridge is shown when
      each is shut and secured. Her damage calculation gives vehicles and containers a permeability
      of 65, or the true one in a dedicated service, and never under 60 for the space.

other_paragraphs:
  - paragraphs: "1"
    scope: It is for passenger ships of any date that carry goods vehicles with their drivers.
