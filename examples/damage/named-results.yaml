# A fictional container ship with made-up results: bottom and fore peak damage, intact curves and
# loading conditions. Its A is stated, not calculated. One loading condition fails on purpose.
name: Made-up feeder
type: container ship
contract_date: 2021-03-01
keel_date: 2022-02-14
delivery_date: 2023-04-20
gross_tonnage: 14200
length: 148 m
subdivision_length: 152 m
breadth: 24 m
deepest_draught: 8.5 m
light_service_draught: 4.5 m
attained_index: 0.61
cross_flooding_devices: no
unusual_bottom: yes

damage_results_complete: yes
damage_results:
  - {name: Pump room, damage: bottom, draught: ds, heel: 3.1, gz_max: 0.38, range: 34, immersed: no}
  - {name: Pump room, damage: bottom, draught: dp, heel: 3.9, gz_max: 0.52, range: 41, immersed: no}
  - {name: Pump room, damage: bottom, draught: dl, heel: 1.7, gz_max: 1.10, range: 52, immersed: no}
  - name: Fore peak
    damage: fore peak
    draught: ds
    immersed: no
    # The points stop while the lever is positive, so range and lever are lower bounds.
    gz_curve: {0: 0, 5: 0.08, 10: 0.16, 15: 0.25, 20: 0.33}
    flooding_angle: 38 deg

sharp_bilges: no
bilge_keel_area: 40 m2
intact_conditions_complete: yes
intact_conditions:
  - name: Full load departure
    gm: 1.10 m
    gz_curve: curves/made-up-intact-curve.txt
    flooding_angle: 38 deg
    draught: 8.45 m
    displacement: 20900 t
    kg: 9.1 m
    waterline_length: 150 m
    block_coefficient: 0.67
    wind_area: 2300 m2
    wind_lever: 12.1 m
    deck_edge_angle: 17 deg
  - name: Ballast arrival
    gm: 3.40 m
    area_to_30: 0.48 m*rad
    area_to_40: 0.82 m*rad
    area_30_to_40: 0.34 m*rad
    gz_from_30: 2.05 m
    angle_of_gz_max: 42 deg
    steady_wind_heel: 1.5 deg
    deck_edge_angle: 32 deg
    weather_area_a: 0.27 m*rad
    weather_area_b: 1.05 m*rad

gm_ds: 0.90 m
gm_dp: 0.80 m
gm_dl: 2.60 m
gm_limits:
  - {draught: 4.5 m, gm: 1.90 m}
  - {draught: 6.9 m, gm: 0.60 m}
  - {draught: 8.5 m, gm: 1.00 m}
trim_limit_aft: 2.0 m
trim_limit_forward: 0.5 m
loading_conditions:
  - {name: Full load departure, draught: 8.45 m, trim: 0.2 m, gm: 1.10 m}
  - {name: Part load arrival, draught: 6.1 m, trim: 0.7 m, gm: 1.25 m}
  - {name: Ballast arrival, draught: 4.6 m, trim: 1.8 m, gm: 3.40 m}
