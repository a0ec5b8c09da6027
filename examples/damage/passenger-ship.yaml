# A fictional ship under SOLAS 2020. The damage results are made up: no hull was floated.
name: Example ferry (made-up results)
type: ro-ro passenger ship
contract_date: 2020-09-14
keel_date: 2021-10-04
delivery_date: 2023-05-22
gross_tonnage: 21000
length: 142 m
subdivision_length: 148 m
breadth: 24 m
deepest_draught: 5.9 m
light_service_draught: 5.1 m
passengers: 900
persons: 1000

displacement_ds: 12400 t
displacement_dp: 11500 t
displacement_dl: 10200 t
wind_area_ds: 2900 m2
wind_area_dp: 2950 m2
wind_area_dl: 3020 m2
wind_lever_ds: 13.4 m
wind_lever_dp: 13.4 m
wind_lever_dl: 13.5 m
survival_craft_moment: 410 t*m
cross_flooding_devices: yes

subdivision:
  zones:
    - {to: 14 m, decks: [8.2 m]}
    - {to: 32 m, decks: [8.2 m]}
    - {to: 52 m, decks: [8.2 m]}
    - {to: 74 m, decks: [8.2 m], penetrations: [4.8 m]}
    - {to: 96 m, decks: [8.2 m], penetrations: [4.8 m]}
    - {to: 118 m, decks: [8.2 m]}
    - {to: 138 m, decks: [8.2 m]}
    - {to: 148 m}
  service_trims: [-0.5 m, 0.3 m]
  results: passenger-ship-made-up-results.csv
