# A fictional ship. Its lines come from a formula.
name: Example cargo ship with a hull
type: general cargo ship
contract_date: 2020-10-12
keel_date: 2021-06-07
delivery_date: 2022-08-19
gross_tonnage: 6100
length: 112 m
breadth: 19 m
depth: 10.2 m
deepest_draught: 7 m
light_service_draught: 4 m
lightship_draught: 2.4 m
kg_ds: 6.7 m
kg_dp: 6.6 m
kg_dl: 6.2 m

hull:
  file: cargo-ship-offsets.csv

frames:
  - {from: 0, spacing: 0.6 m}
  - {from: 10, spacing: 0.7 m}
  - {from: 150, spacing: 0.6 m}

rooms:
  - {name: Aft peak, x: [null, "#10"], z: [null, 7.4], use: liquids}
  - {name: Steering gear, x: [null, "#10"], z: [7.4, null], use: machinery}
  - {name: Engine room bottom, x: ["#10", "#34"], z: [null, 1.3], use: liquids}
  - {name: Engine room, x: ["#10", "#34"], z: [1.3, null], use: machinery}
  - {name: Fuel P, x: ["#34", "#39"], y: [0, 7.7], z: [1.3, null], use: liquids, mirror: Fuel S}
  - {name: Hold 3, x: ["#39", "#76"], y: [-7.7, 7.7], z: [1.3, null], use: dry cargo}
  - {name: Hold 2, x: ["#76", "#113"], y: [-7.7, 7.7], z: [1.3, null], use: dry cargo}
  - name: Hold 1
    use: dry cargo
    parts:
      - {x: ["#113", "#130"], y: [-7.7, 7.7], z: [1.3, null]}
      - {x: ["#130", "#144"], y: [-4.2, 4.2], z: [1.3, null]}
  - {name: Bottom 3 P, x: ["#34", "#76"], y: [0, null], z: [null, 1.3], use: liquids, mirror: Bottom 3 S}
  - {name: Bottom 2 P, x: ["#76", "#113"], y: [0, null], z: [null, 1.3], use: liquids, mirror: Bottom 2 S}
  - {name: Bottom 1, x: ["#113", "#150"], z: [null, 1.3], use: liquids}
  - {name: Wing 6 P, x: ["#34", "#57"], y: [7.7, null], z: [1.3, null], use: liquids, mirror: Wing 6 S}
  - {name: Wing 5 P, x: ["#57", "#76"], y: [7.7, null], z: [1.3, null], use: liquids, mirror: Wing 5 S}
  - {name: Wing 4 P, x: ["#76", "#95"], y: [7.7, null], z: [1.3, null], use: liquids, mirror: Wing 4 S}
  - {name: Wing 3 P, x: ["#95", "#113"], y: [7.7, null], z: [1.3, null], use: liquids, mirror: Wing 3 S}
  - {name: Wing 2 P, x: ["#113", "#130"], y: [7.7, null], z: [1.3, null], use: liquids, mirror: Wing 2 S}
  - {name: Wing 1 P, x: ["#130", "#144"], y: [4.2, null], z: [1.3, null], use: liquids, mirror: Wing 1 S}
  - {name: Bow thruster, x: ["#144", "#150"], z: [1.3, null], use: machinery}
  - {name: Fore peak, x: ["#150", null], z: [null, 7.4], use: liquids}
  - {name: Bosun's store, x: ["#150", null], z: [7.4, null], use: stores}

openings:
  - {name: Engine room vent, at: ["#18", 5, 15.6], kind: unprotected, connects: Engine room, mirror: yes}
  - {name: Steering gear hatch, at: [1.5, 3, 10.8], kind: weathertight, connects: Steering gear, mirror: yes}
  - {name: Hold 3 hatch, at: ["#57", 7.5, 12.2], kind: weathertight, connects: Hold 3, mirror: yes}
  - {name: Hold 2 hatch, at: ["#95", 7.5, 12.2], kind: weathertight, connects: Hold 2, mirror: yes}
  - {name: Hold 1 hatch, at: ["#128", 7.5, 12.2], kind: weathertight, connects: Hold 1, mirror: yes}
  - {name: Wing 5 air pipe, at: ["#66", 8.8, 10.96], kind: weathertight, connects: Wing 5 P, mirror: yes}
  - {name: Wing 3 air pipe, at: ["#104", 8.8, 10.96], kind: weathertight, connects: Wing 3 P, mirror: yes}
  - {name: Bow thruster vent, at: ["#147", 0, 13.4], kind: weathertight, connects: Bow thruster}

# The deckhouse, and the hatch coamings with their covers.
profile:
  - [[3, 10.2], [21, 10.2], [21, 24], [11, 24], [11, 19], [3, 19]]
  - [[26.3, 10.2], [99.8, 10.2], [99.8, 12.8], [26.3, 12.8]]
