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

# Stability
a_over_amax: 98%
factor_of_subdivision: 0.5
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
  - {name: Engine room to generator room, design: power sliding, use: used at sea, width: 0.8 m}
  - {name: Generator room to workshop, design: power sliding, use: used at sea, width: 0.8 m}
  - {name: Provision store, design: power sliding, use: normally closed, width: 1.0 m}
first_renewal_survey_since_2025: 2025-04-22
shore_based_support: yes
last_damage_control_drill: 2026-12-08
last_shore_support_drill: 2026-09-15

# Structure, bilge pumping and detectors
deck_cargo_drainage: overboard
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
