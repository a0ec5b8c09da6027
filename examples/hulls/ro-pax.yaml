# A fictional ship. Its lines come from a formula. The hull reaches the top of the ro-ro space.
name: Example ro-pax with a hull
type: ro-ro passenger ship
contract_date: 2020-09-14
keel_date: 2021-10-04
delivery_date: 2023-05-22
gross_tonnage: 19500
length: 140 m
breadth: 24 m
depth: 8.4 m
deepest_draught: 5.8 m
light_service_draught: 5 m
passengers: 600
persons: 660
survival_craft_moment: 380 t*m
cross_flooding_devices: yes
kg_ds: 8.6 m
kg_dp: 8.9 m
kg_dl: 9.3 m

hull:
  file: ro-pax-offsets.csv

frames:
  - {from: 0, spacing: 0.8 m}

rooms: ro-pax-rooms.csv
openings: ro-pax-openings.csv

cross_flooding_connections:
  - {connects: [Void 6 P, Void 6 S], time: 50 s}
  - {connects: [Void 7 P, Void 7 S], time: 50 s}
  - {connects: [Void 9 P, Void 9 S], time: 3 min}

escape_routes:
  - {name: Centre casing, at: [["#56", 0, 8.4], ["#116", 0, 8.4]]}
  - {name: Engine room escape, at: ["#38", 3, 8.9], kind: escape hatch, room: Main engines}
controls:
  - {name: Watertight door station, at: ["#70", 0, 9.6]}

# The accommodation decks and the funnel.
profile:
  - [[4, 14], [126, 14], [122, 25], [20, 25], [20, 19.5], [4, 19.5]]
  - [[32, 25], [44, 25], [41, 32], [33, 32]]
