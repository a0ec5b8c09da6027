regulation: II-1/14
title: Passenger ships carrying goods vehicles and accompanying personnel
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [passenger ship], when: goods_vehicle_doors}
paragraphs: ["1", "2", "3"]

requirements:
  - id: goods-vehicle-passengers
    title: Number of passengers on a ship for goods vehicles
    paragraph: "3"
    also: ["2"]
    summary: With such doors the ship carries at most 12 + Ad/25 passengers, drivers included. Ad is
      the deck area for goods vehicles that has 4 m of headroom.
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
    inspect: The doors meet the requirements of regulation 13 for doors between cargo spaces, but
      may be at any level. An indicator on the bridge shows automatically when each door is closed
      and all its fastenings are secured.

other_paragraphs:
  - paragraphs: "1"
    scope: The regulation applies to passenger ships designed or adapted to carry goods vehicles
      with their drivers.
