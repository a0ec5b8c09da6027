regulation: II-1/14
title: Passenger ships carrying goods vehicles and their drivers
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [passenger ship], when: goods_vehicle_doors}
paragraphs: ["1", "2", "3"]

requirements:
  - id: goods-vehicle-passengers
    title: Passengers with goods vehicles
    paragraph: "3"
    also: ["2"]
    summary: With such doors she carries at most 12 + Ad/25 passengers, drivers included. Ad is the
      deck area for goods vehicles that has 4 m of headroom.
    define:
      Ad: sum(space.deck_area for space in goods_vehicle_spaces where space.clear_height >= 4 m)
      most_passengers: 12 + Ad / 25 m2
    check: passengers <= most_passengers
    examples:
      - given: {passengers: 112, goods_vehicle_spaces:
                [{deck_area: 2500, clear_height: 4}, {deck_area: 900, clear_height: 3.99}]}
        expect: pass
        values: {Ad: 2500 m2, most_passengers: 112}
      - given: {passengers: 113, goods_vehicle_spaces: [{deck_area: 2524, clear_height: 5}]}
        expect: fail
      - {given: {goods_vehicle_doors: no, passengers: 1200}, expect: not-applicable}
  - id: goods-vehicle-doors
    title: Doors between goods vehicle spaces
    paragraph: "2"
    inspect: The doors meet regulations 13.9.1 and 13.9.2 in all but their level. The bridge is
      shown automatically when each is shut and all its fastenings are secured.

other_paragraphs:
  - paragraphs: "1"
    scope: It is for passenger ships built or adapted to carry goods vehicles with their drivers.
