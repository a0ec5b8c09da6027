# A fictional ship. Every figure is made up.
name: Example Horizon
type: cruise ship
international_voyages: yes
contract_date: 2021-06-15
keel_date: 2023-03-20
delivery_date: 2025-04-28
length: 214 m
subdivision_length: 226 m
length_overall: 232 m
breadth: 30 m
depth: 9.9 m
deepest_draught: 6.9 m
gross_tonnage: 55000
deadweight: 5200 t
passengers: 950
persons: 1500
lifeboat_capacity: 1200
main_vertical_zones: 5

# Subdivision index
attained_index: 0.874
attained_index_ds: 0.851
attained_index_dp: 0.879
attained_index_dl: 0.910
displacement_ds: 30400 t
displacement_dp: 29100 t
displacement_dl: 27200 t
wind_area_ds: 6900 m2
wind_area_dp: 6950 m2
wind_area_dl: 7030 m2
wind_lever_ds: 19.6 m
wind_lever_dp: 19.6 m
wind_lever_dl: 19.7 m
survival_craft_moment: 980 t*m
cross_flooding_devices: yes
cross_flooding_time: 4 min
trim_gap: 0.6 m
trim_step: none
minor_flooding_pipes:
  - {name: Laundry to provision store, area: 980 mm2}
permeabilities:
  - {name: Cabins and public rooms, use: accommodation, value: 0.95}
  - {name: Engine rooms, use: machinery, value: 0.85}
  - {name: Provision stores, use: stores, value: 0.60}
  - {name: Tanks, use: liquids, value: 0.95}

# Stability
unusual_bottom: no
damage_results_complete: yes
damage_results:
  - {name: Bow, damage: bow, draught: ds, heel: 0, gz_max: 0.62, range: 33, immersed: no}
  - {name: Bow, damage: bow, draught: dp, heel: 0, gz_max: 0.66, range: 35, immersed: no}
  - {name: Bow, damage: bow, draught: dl, heel: 0, gz_max: 0.71, range: 37, immersed: no}
  - {name: Engine rooms, damage: side, draught: ds, heel: 4.2, gz_max: 0.24, range: 19, immersed: no}
  - {name: Engine rooms, damage: side, draught: dp, heel: 4.6, gz_max: 0.27, range: 21, immersed: no}
  - {name: Engine rooms, damage: side, draught: dl, heel: 5.1, gz_max: 0.29, range: 23, immersed: no}
  - {name: Engine rooms at first, damage: side, draught: ds, stage: before equalisation,
     heel: 9.5, gz_max: 0.11, range: 12, immersed: no}
  - {name: Fore peak, damage: fore peak, draught: ds, heel: 0, gz_max: 0.9, range: 39, immersed: no}
sharp_bilges: no
bilge_keel_area: 60 m2
service_speed: 20 kn
intact_crowding_moment: 900 t*m
intact_conditions_complete: yes
intact_conditions:
  - name: Departure
    gm: 2.45 m
    gz_curve: {0: 0, 10: 0.43, 20: 0.87, 30: 1.15, 40: 1.18, 50: 0.8, 60: 0.15}
    flooding_angle: 47 deg
    draught: 6.9 m
    displacement: 30400 t
    kg: 14.2 m
    waterline_length: 216 m
    block_coefficient: 0.66
    wind_area: 6900 m2
    wind_lever: 19.6 m
    deck_edge_angle: 30 deg
  - name: Arrival
    gm: 2.4 m
    gz_curve: {0: 0, 10: 0.42, 20: 0.83, 30: 1.08, 40: 1.07, 50: 0.66, 60: -0.02}
    flooding_angle: 49 deg
    draught: 6.6 m
    displacement: 28700 t
    kg: 14.5 m
    waterline_length: 215 m
    block_coefficient: 0.66
    wind_area: 6960 m2
    wind_lever: 19.6 m
    deck_edge_angle: 31 deg
gm_ds: 2.20 m
gm_dp: 2.15 m
gm_dl: 2.30 m
gm_limits:
  - {draught: 6.0 m, gm: 2.0 m}
  - {draught: 6.9 m, gm: 1.7 m}
trim_limit_aft: 0.6 m
trim_limit_forward: 0.6 m
loading_conditions:
  - {name: Departure, draught: 6.88 m, trim: 0.1 m, gm: 2.45 m}
  - {name: Arrival, draught: 6.55 m, trim: -0.2 m, gm: 2.4 m}
light_service_draught: 6.3 m

# Inclining and lightweight surveys
lightship_displacement: 25100 t
lightship_lcg: 101.4 m
lightship_vcg: 16.2 m
last_lightweight_survey: 2025-03-15  # the inclining on completion
surveyed_displacement: none

# Hull
double_bottom_height: 1.8 m
highest_inner_bottom: 2.2 m
wells:
  - {name: Engine room bilge wells, height_above_keel: 1.1 m}
  - {name: Generator sumps, height_above_keel: 0.8 m}
lower_holds: []
collision_bulkhead_distance: 10.5 m
bow_extension: 6.4 m
collision_bulkhead_steps: []
collision_bulkhead_pipes:
  - {name: Forepeak ballast line, valve: screw-down, valve_position: forepeak}
long_forward_superstructure: yes
collision_bulkhead_extension:
  - {name: Bulkhead on deck 3, distance: 10.5 m}
peak_and_bottom_spaces:
  - {name: Forepeak, test_head: 6.5 m, depth_below_deck: 2.8 m}
  - {name: Double bottom tanks, test_head: 12 m, depth_below_deck: 8.1 m}
subdivision_tanks:
  - {name: Double bottom tanks, test_head: 12 m, design_head: 12 m, air_pipe_height: 11.8 m}
  - {name: Heeling tanks, test_head: 4 m, design_head: 4 m, air_pipe_height: 3.7 m}
goods_vehicle_doors: no
sidescuttles:
  - name: Crew cabins on deck 2
    sill_height: 1.6 m
    deadlight: hinged
    space: crew accommodation
    self_ventilating: no
overboard_discharges:
  - {name: Treated waste water, non_return_valves: 1, closed_from_above: yes}
  - {name: Laundry drain, non_return_valves: 2, closed_from_above: no, inboard_valve_height: 7.6 m}
shell_ports:
  - {name: Tender ports, lowest_point: 7.5 m}
  - {name: Bunker ports, lowest_point: 7.7 m}
chutes: []
greatest_intermediate_heel: 11 deg
superstructure_air_pipes:
  - {name: Fuel overflow tank, clearance: 2.9 m, heel: 15 deg, oil_tank: yes}
  - {name: Ballast tanks, through_side: yes, oil_tank: no}
doors_above_bulkhead_deck:
  - name: Service corridor, frame 84
    immersion: intermittent
    design: sliding
    remote_control: yes
    rated_head: 1.5 m
    flooding_head: 0.9 m

# Doors and operation
watertight_doors:
  - name: Engine room 1 to engine room 2
    design: power sliding
    use: used at sea
    remote_control: yes
    width: 0.9 m
    closing_time: 28 s
    hand_closing_time: 64 s
    warning_time: 7 s
    handle_height: 1.65 m
    test_head: 12 m
    flooding_head: 9.6 m
  - name: Engine room 2 to motor room
    design: power sliding
    use: used at sea
    remote_control: yes
    width: 0.9 m
    closing_time: 29 s
    hand_closing_time: 66 s
    warning_time: 7 s
    handle_height: 1.65 m
    test_head: 12 m
    flooding_head: 9.6 m
  - name: Provision store
    design: power sliding
    use: normally closed
    remote_control: yes
    width: 1.2 m
    closing_time: 34 s
    hand_closing_time: 81 s
    warning_time: 7 s
    handle_height: 1.65 m
    test_head: 12 m
    flooding_head: 6.8 m
  - name: Laundry
    design: power sliding
    use: used at sea
    remote_control: yes
    width: 0.8 m
    closing_time: 26 s
    hand_closing_time: 58 s
    warning_time: 7 s
    handle_height: 1.65 m
    test_head: 12 m
    flooding_head: 6.8 m
all_doors_closing_time: 48 s
door_design_list: 15 deg
door_stored_movements: 3
machinery_bulkheads:
  - {name: Frame 62, doors: 1, plate_doors: 0}
  - {name: Frame 84, doors: 1, plate_doors: 0}
propeller_shafts: 2
shaft_tunnel_doors: 1
heat_sensitive_penetrations:
  - name: Grey water seal
    proof: prototype test
    design_pressure: 1.0 bar
    test_pressure: 1.5 bar
    time_without_leakage: 60 min
    test_duration: 60 min
    leakage: 0 litre
  - {name: Chilled water sleeve, proof: steel sleeve, thickness: 4 mm, length: 900 mm}
subdivision_freeboard: 3012 mm
load_line_freeboard: 3012 mm
shore_based_support: yes
last_damage_control_drill: 2026-12-02
last_shore_support_drill: 2026-06-10
last_closure_drill: 2026-12-19
last_closure_inspection: 2026-12-20

# Structure, bilge pumping and detectors
deck_cargo_drainage: no such spaces
drained_cargo_spaces: []
bilge_main_diameter: 200 mm
machinery_volume: 11500 m3
accommodation_volume_below_deck: 7200 m3
passenger_volume_above_deck: 82000 m3
volume_below_deck: 46000 m3
bilge_pumps:
  - {name: Bilge pump 1, independent: yes, capacity: 200 m3/h}
  - {name: Bilge pump 2, independent: yes, capacity: 200 m3/h}
  - {name: Bilge and ballast pump, independent: yes, capacity: 250 m3/h}
  - {name: Submersible emergency pump, independent: yes, capacity: 200 m3/h}
direct_bilge_suction_diameter: 200 mm
emergency_bilge_pump: motorship circulating pump
emergency_bilge_pump_inlet: 350 mm
emergency_bilge_suction_diameter: 350 mm
bilge_suction_pipes:
  - {name: Bow thruster room, distance_from_side: 2.1 m, in_duct_keel: no, non_return_valve: yes}
  - {name: Laundry, distance_from_side: 14.2 m, in_duct_keel: yes, non_return_valve: yes}
  - {name: Stabiliser rooms, distance_from_side: 7.5 m, in_duct_keel: no, non_return_valve: no}
lifting_appliances:
  - {name: Provision crane, installed: 2024}
  - {name: Tender platform crane, installed: 2026-03-02}
first_renewal_survey_since_2026: 2026-04-20

# Machinery
unattended_machinery_spaces: no
alternative_machinery_design: no
low_flashpoint_fuel: no
machinery_design_list: 15 deg
machinery_design_roll: 22.5 deg
machinery_design_pitch: 7.5 deg
engine_order_systems: 2
engines:
  - name: Main generator engines
    power: 7200 kW
    bore: 320 mm
    crankcase_relief_valves: yes
  - name: Emergency generator engine
    power: 900 kW
    bore: 170 mm
    crankcase_volume: 0.45 m3
    crankcase_relief_valves: no
boilers:
  - {name: Oil-fired boiler, safety_valves: 2, feed_water_systems: 2, water_level_indicators: 2, gauge_glasses: 2}
fuel_oil_systems:
  - {name: Marine gas oil, service_tanks: 2, tank_endurance: 14 h}

# Steering gear
main_steering_drive: electrohydraulic
main_steering_angle: 35 deg
main_steering_time: 14 s
auxiliary_steering_time: none
steering_power_units: 2
main_steering_time_one_unit_out: 26 s
steering_control_systems: 2
steering_power_circuits: 2
steering_overcurrent_setting: none
steering_working_pressure: 180 bar
steering_design_pressure: 225 bar
steering_relief_valve_setting: 216 bar
rudder_stock_diameter: 340 mm
alternative_steering_supply_time: 25 s
alternative_steering_supply_duration: 60 min

# Electrical installations
main_generating_sets:
  - {name: Generator 1, power: 6900 kW}
  - {name: Generator 2, power: 6900 kW}
  - {name: Generator 3, power: 6900 kW}
  - {name: Generator 4, power: 6900 kW}
essential_electrical_load: 17500 kW
main_busbar_sections: 2
emergency_power_source: generator
emergency_power_duration: 40 h
emergency_fuel_flashpoint: 62 °C
emergency_generator_starting_time: 22 s
transitional_power_duration: 45 min
emergency_battery_voltage_variation: 10%
emergency_lift_supply_duration: 30 min
emergency_door_supply_duration: 60 min
blackout_recovery_time: 18 min
emergency_source_design_list: 22.5 deg
emergency_source_design_trim: 10 deg
emergency_generator_cold_start: -5 °C
emergency_generator_starts: 3
emergency_generator_second_source_starts: 3
highest_unearthed_voltage: 24 V
highest_isolated_voltage: 230 V
hull_return: not used
insulation_monitoring_current: 1 mA
cabin_lighting_duration: 60 min
