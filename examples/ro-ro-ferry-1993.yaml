# A fictional ship. Every figure is made up.
name: Example Crossing
type: ro-ro passenger ship
international_voyages: yes
keel_date: 1993-02-08
delivery_date: 1994-05-02
length: 142 m
subdivision_length: 148 m
length_overall: 155 m
breadth: 24 m
depth: 8.2 m
deepest_draught: 5.9 m
gross_tonnage: 22000
deadweight: 3800 t
passengers: 1200
persons: 1290
lifeboat_capacity: 400
main_vertical_zones: 4

# Subdivision. Volumes are measured up to the margin line.
special_subdivision_standard: yes
factor_of_subdivision: 0.5
machinery_volume: 6500 m3
accommodation_volume_below_deck: 900 m3
passenger_volume_above_deck: 22000 m3
volume_below_deck: 19900 m3
permeability_portions:
  - {name: Aft, portion: aft, volume: 3700 m3, cargo_volume: 420 m3, permeability: 0.92}
  - {name: Machinery space, portion: machinery, volume: 6300 m3, passenger_volume: 0 m3,
     cargo_volume: 0 m3, permeability: 0.85}
  - {name: Forward, portion: forward, volume: 9900 m3, cargo_volume: 900 m3, permeability: 0.92}
main_compartments:
  - {name: Aft peak, aft_end: 0 m, forward_end: 9 m, forward_bulkhead: plane,
     floodable_length: 24 m, pair_floodable_length: 23 m}
  - {name: Shaft space, aft_end: 9 m, forward_end: 19 m, forward_bulkhead: plane,
     floodable_length: 23 m, pair_floodable_length: 23.5 m}
  - {name: Workshop, aft_end: 19 m, forward_end: 30 m, forward_bulkhead: plane,
     floodable_length: 24 m, pair_floodable_length: 25.5 m}
  - {name: Generator room, aft_end: 30 m, forward_end: 42 m, forward_bulkhead: plane,
     floodable_length: 27 m, pair_floodable_length: 29 m}
  - {name: Engine room, aft_end: 42 m, forward_end: 56 m, forward_bulkhead: plane,
     floodable_length: 31 m, pair_floodable_length: 33 m}
  - {name: Auxiliary room, aft_end: 56 m, forward_end: 68 m, forward_bulkhead: plane,
     floodable_length: 35 m, pair_floodable_length: 35.5 m}
  - {name: Lower hold aft, aft_end: 68 m, forward_end: 83 m, forward_bulkhead: plane,
     floodable_length: 35 m, pair_floodable_length: 33 m}
  - {name: Lower hold forward, aft_end: 83 m, forward_end: 97 m, forward_bulkhead: plane,
     floodable_length: 31 m, pair_floodable_length: 29 m}
  - {name: Provision store, aft_end: 97 m, forward_end: 109 m, forward_bulkhead: plane,
     floodable_length: 27 m, pair_floodable_length: 26 m}
  - {name: Crew cabins, aft_end: 109 m, forward_end: 121 m, forward_bulkhead: plane,
     floodable_length: 25.5 m, pair_floodable_length: 28 m}
  - {name: Bow thruster room, aft_end: 121 m, forward_end: 135.4 m, forward_bulkhead: plane,
     floodable_length: 31 m, pair_floodable_length: 44 m}
  - {name: Forepeak, aft_end: 135.4 m, forward_end: 142 m, forepeak: yes}
subdivision_freeboard: 2310 mm
load_line_freeboard: 2310 mm

# Stability
a_over_amax: 98%
muster_deck_moment: 860 t*m
survival_craft_moment: 420 t*m
cross_flooding_devices: yes
cross_flooding_time: 6 min
permeabilities:
  - {name: Engine rooms, use: machinery, value: 0.85}
  - {name: Cabins, use: accommodation, value: 0.95}
  - {name: Lower hold, use: ro-ro, value: 0.90}
  - {name: Tanks, use: liquids, value: 0.95}
damage_results_complete: yes
damage_results:
  - {name: Stores, compartments: 1, symmetrical: no, margin_line_height: 1.05 m,
     heel: 2 deg, gz_max: 0.26 m, range: 32 deg, area: 0.064 m*rad,
     displacement: 12400 t, wind_area: 2750 m2, wind_lever: 12.8 m}
  - {name: Engine rooms, compartments: 2, symmetrical: no, margin_line_height: 0.21 m,
     heel: 6 deg, gz_max: 0.17 m, range: 18 deg, area: 0.037 m*rad,
     displacement: 12400 t, wind_area: 2750 m2, wind_lever: 12.8 m}
  - {name: Fore end, compartments: 2, symmetrical: yes, gm: 1.6 m, margin_line_height: 0.75 m,
     heel: 0 deg, gz_max: 0.42 m, range: 31 deg, area: 0.098 m*rad,
     displacement: 12400 t, wind_area: 2750 m2, wind_lever: 12.8 m}
  - {name: Engine rooms at first, stage: before equalisation, heel: 11, gz_max: 0.09, range: 13}
gm_limits:
  - {draught: 5.0 m, gm: 2.3 m}
  - {draught: 5.5 m, gm: 1.95 m}
  - {draught: 5.9 m, gm: 2.1 m}
trim_limit_aft: 0.6 m
trim_limit_forward: 0.3 m
loading_conditions:
  - {name: Full load departure, draught: 5.88 m, trim: 0.1 m, gm: 2.24 m}
  - {name: Cars only arrival, draught: 5.2 m, trim: 0.4 m, gm: 2.61 m}

# Inclining and lightweight surveys
lightship_displacement: 8960 t
lightship_lcg: 65.1 m
lightship_vcg: 12.3 m
approved_displacement: 8900 t
approved_lcg: 65.3 m
last_lightweight_survey: 2024-02-19
surveyed_displacement: 8960 t
surveyed_lcg: 65.1 m

# Hull
double_bottom_height: 1.4 m
wells:
  - {name: Engine room bilge wells, height_above_keel: 0.7 m}
  - {name: Main engine sumps, height_above_keel: 0.5 m}
collision_bulkhead_distance: 6.6 m
bow_extension: 3.6 m
collision_bulkhead_steps: []
collision_bulkhead_pipes:
  - {name: Forepeak ballast line, valve: screw-down, valve_position: forepeak}
long_forward_superstructure: yes
collision_bulkhead_extension:
  - {name: Ramp hinge, distance: 6.6 m}
  - {name: Ramp at 2.3 m, distance: 5.7 m, on_ramp: yes, height_above_deck: 2.3 m}
  - {name: Top of ramp, distance: 4.7 m, on_ramp: yes, height_above_deck: 4.9 m}
peak_and_bottom_spaces:
  - {name: Forepeak, test_head: 2.4 m, depth_below_deck: 0 m}
  - {name: Double bottom, test_head: 7.6 m, depth_below_deck: 6.8 m}
subdivision_tanks:
  - {name: Heeling tanks, test_head: 2.4 m, top_height: 8.2 m, depth_below_deck: 0 m}
  - {name: Fresh water tanks, test_head: 3.6 m, top_height: 4.6 m, depth_below_deck: 3.6 m}
sidescuttles: []
overboard_discharges:
  - {name: Sewage plant, non_return_valves: 1, closed_from_above: yes}
shell_ports: []
chutes: []
goods_vehicle_doors: no
ro_ro_accesses:
  - {name: Engine room stair, lowest_point: 0.38 m, vehicle_ramp: no}
  - {name: Ramp to the lower hold, lowest_point: 0 m, vehicle_ramp: yes}

# Doors and operation
watertight_doors:
  - {name: Engine room to generator room, design: power sliding, use: used at sea,
     remote_control: yes, width: 0.8 m, closing_time: 26 s, hand_closing_time: 64 s, warning_time: 7 s,
     handle_height: 1.65 m, test_head: 7 m, depth_below_deck: 6.2 m}
  - {name: Generator room to workshop, design: power sliding, use: used at sea,
     remote_control: yes, width: 0.8 m, closing_time: 27 s, hand_closing_time: 66 s, warning_time: 7 s,
     handle_height: 1.65 m, test_head: 7 m, depth_below_deck: 6.2 m}
  - {name: Provision store, design: power sliding, use: normally closed,
     remote_control: yes, width: 1.0 m, closing_time: 31 s, hand_closing_time: 78 s, warning_time: 7 s,
     handle_height: 1.65 m, test_head: 7 m, depth_below_deck: 3.4 m}
all_doors_closing_time: 44 s
door_design_list: 15 deg
door_stored_movements: 3
machinery_bulkheads:
  - {name: Engine room to generator room, doors: 1, plate_doors: 0}
propeller_shafts: 2
shaft_tunnel_doors: 1
first_renewal_survey_since_2025: 2025-04-22
shore_based_support: yes
last_damage_control_drill: 2026-12-08
last_shore_support_drill: 2026-09-15

# Structure, bilge pumping and detectors
deck_cargo_drainage: overboard
deck_edge_immersion_angle: 10.8 deg
drained_cargo_spaces: []
bilge_main_diameter: 150 mm
bilge_pumps:
  - {name: Bilge pump 1, independent: yes, capacity: 130 m3/h}
  - {name: Bilge pump 2, independent: yes, capacity: 130 m3/h}
  - {name: Ballast pump, independent: yes, capacity: 160 m3/h}
  - {name: Emergency bilge pump, independent: yes, capacity: 130 m3/h}
direct_bilge_suction_diameter: 150 mm
emergency_bilge_pump: motorship circulating pump
emergency_bilge_pump_inlet: 250 mm
emergency_bilge_suction_diameter: 250 mm
bilge_suction_pipes:
  - {name: Lower hold wing suctions, distance_from_side: 3.2 m, in_duct_keel: no, non_return_valve: yes}
lifting_appliances:
  - {name: Engine room crane, installed: 1993}
first_renewal_survey_since_2026: 2026-04-22

# Machinery
unattended_machinery_spaces: no
alternative_machinery_design: no
low_flashpoint_fuel: no
machinery_design_list: 15 deg
machinery_design_roll: 22.5 deg
machinery_design_pitch: 7.5 deg
engine_order_systems: 2
engines:
  - name: Main engines
    power: 4500 kW
    bore: 400 mm
    crankcase_relief_valves: yes
  - name: Generator engines
    power: 1250 kW
    bore: 250 mm
    crankcase_relief_valves: yes
boilers:
  - {name: Auxiliary boiler, safety_valves: 2, feed_water_systems: 2, water_level_indicators: 2, gauge_glasses: 2}

# Steering gear
main_steering_drive: electrohydraulic
main_steering_angle: 35 deg
main_steering_time: 15 s
auxiliary_steering_time: none
steering_power_units: 2
main_steering_time_one_unit_out: 27 s
steering_control_systems: 2
steering_power_circuits: 2
steering_overcurrent_setting: none
steering_working_pressure: 160 bar
steering_design_pressure: 200 bar
steering_relief_valve_setting: 192 bar
rudder_stock_diameter: 290 mm
alternative_steering_supply_time: 25 s
alternative_steering_supply_duration: 45 min

# Electrical installations
main_generating_sets:
  - {name: Generator 1, power: 1200 kW}
  - {name: Generator 2, power: 1200 kW}
  - {name: Generator 3, power: 1200 kW}
essential_electrical_load: 1900 kW
main_busbar_sections: 2
emergency_power_source: generator
emergency_power_duration: 36 h
emergency_fuel_flashpoint: 62 °C
emergency_generator_starting_time: 22 s
transitional_power_duration: 45 min
emergency_battery_voltage_variation: 10%
emergency_lift_supply_duration: 30 min
emergency_door_supply_duration: 60 min
emergency_source_design_list: 22.5 deg
emergency_source_design_trim: 10 deg
emergency_generator_cold_start: -5 °C
emergency_generator_starts: 3
emergency_generator_second_source_starts: 3
highest_unearthed_voltage: 24 V
highest_isolated_voltage: 230 V
hull_return: not used
insulation_monitoring_current: 1 mA
supplementary_lighting_duration: 3 h
