# A fictional ship. Every figure is made up.
name: Example Spirit
type: product tanker
international_voyages: yes
contract_date: 2020-03-10
keel_date: 2021-04-12
delivery_date: 2022-08-30
length: 176 m
subdivision_length: 180 m
length_overall: 183 m
breadth: 32.2 m
depth: 19.1 m
deepest_draught: 13.3 m
gross_tonnage: 29500
deadweight: 49900 t
persons: 26
other_damage_standard: MARPOL Annex I

# Stability
cross_flooding_devices: no
damage_results_complete: yes
damage_results:
  - {name: Fore peak, damage: fore peak, draught: ds, heel: 0, gz_max: 1.35, range: 44, immersed: no}
sharp_bilges: no
bilge_keel_area: 50 m2
intact_conditions_complete: yes
intact_conditions:
  - name: Full load departure
    gm: 2.1 m
    gz_curve: {0: 0, 10: 0.38, 20: 0.82, 30: 1.25, 40: 1.46, 50: 1.3, 60: 0.85}
    flooding_angle: 46 deg
    draught: 13.3 m
    displacement: 61000 t
    kg: 11.3 m
    waterline_length: 179 m
    block_coefficient: 0.78
    wind_area: 1650 m2
    wind_lever: 12.4 m
    deck_edge_angle: 20 deg
  - name: Ballast arrival
    gm: 7.4 m
    gz_curve: {0: 0, 10: 1.3, 20: 2.7, 30: 3.9, 40: 4.6, 50: 4.5, 60: 3.8}
    flooding_angle: 58 deg
    draught: 6.8 m
    displacement: 29000 t
    kg: 8.6 m
    waterline_length: 172 m
    block_coefficient: 0.75
    wind_area: 2800 m2
    wind_lever: 12.2 m
    deck_edge_angle: 37 deg
gm_limits:
  - {draught: 6.5 m, gm: 1.9 m}
  - {draught: 11.0 m, gm: 1.1 m}
  - {draught: 13.3 m, gm: 1.45 m}
trim_limit_aft: 3.0 m
trim_limit_forward: 0.5 m
loading_conditions:
  - {name: Full load departure, draught: 13.28 m, trim: 0.1 m, gm: 2.1 m}
  - {name: Ballast arrival, draught: 7.1 m, trim: 2.4 m, gm: 7.4 m}

# Inclining and lightweight surveys
lightship_displacement: 10460 t
lightship_lcg: 78.1 m
lightship_vcg: 11.4 m
sister_displacement: 10380 t
sister_lcg: 78.4 m
sister_weight_differences:
  - {name: Exhaust gas scrubber, mass: 45 t, lcg: 12 m}
surveyed_displacement: 10460 t
surveyed_lcg: 78.1 m
rulings:
  - {inclining_dispensation: sister ship, reference: Flag letter 2022/064}

# Hull
collision_bulkhead_distance: 9.6 m
bow_extension: 3 m
collision_bulkhead_steps:
  - {name: Chain locker recess, distance: 11.2 m}
collision_bulkhead_pipes:
  - name: Forepeak ballast line
    valve: butterfly
    valve_position: forepeak
    double_acting: yes
    holds_without_power: yes
    manual_without_power: yes
long_forward_superstructure: no
lowered_afterpeak_bulkhead: none
peak_and_bottom_spaces:
  - {name: Forepeak, test_head: 7.2 m, depth_below_deck: 4.1 m}
  - {name: Engine room double bottom, test_head: 18 m, depth_below_deck: 17.1 m}
subdivision_tanks:
  - {name: Forepeak, test_head: 7.2 m, design_head: 7.2 m, air_pipe_height: 7.1 m}
  - {name: Wing ballast tanks, test_head: 2.4 m, design_head: 2.4 m, air_pipe_height: 0.76 m}
  - {name: Cargo tanks, test_head: 2.6 m, design_head: 2.55 m, air_pipe_height: 2.4 m}
sidescuttles: []
overboard_discharges:
  - {name: Sewage plant, non_return_valves: 1, closed_from_above: yes}
shell_ports: []
chutes: []

# Doors and operation
watertight_doors:
  - name: Engine room to steering gear
    design: hinged
    use: normally closed
    width: 0.8 m
    test_head: 6.0 m
    flooding_head: 3.1 m

# Structure, bilge pumping and detectors
deck_cargo_drainage: no such spaces
bilge_pumps:
  - {name: Bilge and fire pump, independent: yes}
  - {name: Bilge and general service pump, independent: yes}
cargo_holds: []
cargo_area_tanks:
  - {name: Fore peak tank, length: 8.4 m, obstructed: yes, hatchways: 2}
  - {name: Cargo tanks 1 port and starboard, length: 19.2 m, obstructed: no, hatchways: 1}
  - {name: Cargo tanks 2 to 6 port and starboard, length: 21.6 m, obstructed: no, hatchways: 1}
  - {name: Slop tanks, length: 4.8 m, obstructed: no, hatchways: 1}
  - {name: Ballast tanks 1 to 6 port and starboard, length: 21.6 m, obstructed: yes, hatchways: 2}
horizontal_access_openings:
  - {name: Cargo tank hatches, length: 1000 mm, width: 1000 mm, coaming: 950 mm, outside_steps: yes}
  - {name: Ballast tank manholes, length: 800 mm, width: 600 mm, coaming: 100 mm}
vertical_access_openings:
  - {name: Double bottom floors, width: 600 mm, height: 800 mm, sill: 550 mm}
  - {name: Hopper web frames, width: 600 mm, height: 900 mm, sill: 850 mm, footholds: yes}
lifting_appliances:
  - {name: Hose handling crane, installed: 2022}
  - {name: Provision crane, installed: 2022}
first_renewal_survey_since_2026: 2027-08-20

# Machinery
unattended_machinery_spaces: yes
alternative_machinery_design: no
low_flashpoint_fuel: no
machinery_design_list: 15 deg
machinery_design_roll: 22.5 deg
machinery_design_pitch: 7.5 deg
engine_order_systems: 2
engines:
  - name: Main engine
    power: 7180 kW
    bore: 500 mm
    crankcase_relief_valves: yes
    oil_mist_detection: yes
  - name: Generator engines
    power: 960 kW
    bore: 220 mm
    crankcase_relief_valves: yes
    oil_mist_detection: no
  - name: Emergency generator engine
    power: 160 kW
    bore: 114 mm
    crankcase_volume: 0.08 m3
    crankcase_relief_valves: no
    oil_mist_detection: no
boilers:
  - {name: Auxiliary boiler, safety_valves: 2, feed_water_systems: 2, water_level_indicators: 2, gauge_glasses: 2}
fuel_oil_systems:
  - {name: Heavy fuel oil, service_tanks: 2, tank_endurance: 24 h}
  - {name: Marine gas oil, service_tanks: 2, tank_endurance: 12 h}

# Steering gear
main_steering_drive: electrohydraulic
main_steering_angle: 35 deg
main_steering_time: 24 s
auxiliary_steering_time: none
steering_power_units: 2
steering_actuating_systems: 2
steering_recovery_time: 20 s
steering_control_systems: 2
steering_power_circuits: 2
steering_overcurrent_setting: none
steering_working_pressure: 200 bar
steering_design_pressure: 250 bar
steering_relief_valve_setting: 240 bar
rudder_stock_diameter: 380 mm
alternative_steering_supply_time: 25 s
alternative_steering_supply_duration: 60 min

# Electrical installations
main_generating_sets:
  - {name: Generator 1, power: 900 kW}
  - {name: Generator 2, power: 900 kW}
  - {name: Generator 3, power: 900 kW}
essential_electrical_load: 720 kW
main_busbar_sections: 2
emergency_power_source: generator
emergency_power_duration: 24 h
emergency_fuel_flashpoint: 62 °C
emergency_generator_starting_time: 22 s
transitional_power_duration: none
embarkation_lighting_duration: 24 h
blackout_recovery_time: 20 min
emergency_source_design_list: 22.5 deg
emergency_source_design_trim: 10 deg
emergency_generator_cold_start: -5 °C
emergency_generator_starts: 3
emergency_generator_second_source_starts: 3
highest_unearthed_voltage: 24 V
highest_isolated_voltage: 230 V
hull_return: not used
insulation_monitoring_current: 1 mA
earthed_network_voltage: none
earthed_control_circuit_current: 0 A

# Survey
findings: oil-tanker-2022-survey.csv
