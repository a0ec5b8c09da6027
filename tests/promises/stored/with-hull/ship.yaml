name: Stored Barge
type: general cargo ship
keel_date: 2012-03-01
delivery_date: 2013-02-01
gross_tonnage: 5000
length: 100 m
subdivision_length: 100 m
breadth: 20 m
depth: 10 m
deepest_draught: 5 m
deck_cargo: no
hull: {file: offsets.csv}
rooms: rooms.csv
openings: []
main_steering_time: 29 s
alterations:
  - {started: 2018-05-01, major_character: no, subdivision_impact: none}
wells:
  - {name: Aft well, height_above_keel: 0.3 m}
  - {name: Forward well, height_above_keel: 0.4 m}
rulings:
  - {equivalent: well-clearance, under: I/5, items: [Aft well], reference: Letter 1/2018}
