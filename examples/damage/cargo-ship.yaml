# A fictional ship under the 1992 method. The damage results are made up: no hull was floated.
name: Example cargo ship (made-up results)
type: general cargo ship
keel_date: 1999-04-12
delivery_date: 2000-02-18
gross_tonnage: 6400
length: 117 m
subdivision_length: 120 m
breadth: 20 m
deepest_draught: 7 m
lightship_draught: 2.6 m

subdivision:
  zones:
    - {name: aft peak, to: 10 m}
    - {name: engine room, to: 35 m, penetrations: [2.5 m]}
    - {name: hold 3, to: 60 m, penetrations: [2.5 m], decks: [9.5 m]}
    - {name: hold 2, to: 85 m, penetrations: [2.5 m], decks: [9.5 m]}
    - {name: hold 1, to: 112 m, penetrations: [2.5 m]}
    - {name: fore peak, to: 120 m}
  collision_bulkhead: 112 m
  results: cargo-ship-made-up-results.csv
