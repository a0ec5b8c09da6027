# A fictional ship. Every figure is made up.
name: Example Express
type: container ship
international_voyages: yes
keel_date: 1995-03-14
delivery_date: 1996-01-20
length: 196 m
subdivision_length: 199 m
length_overall: 208 m
breadth: 30 m
depth: 16.8 m
deepest_draught: 11.2 m
gross_tonnage: 26000
deadweight: 33000 t
persons: 24

# Subdivision index
attained_index: 0.612
fore_end_s: 1
cross_flooding_devices: no
permeabilities:
  - {name: Holds, use: containers, value: 0.70}
  - {name: Engine room, use: machinery, value: 0.85}
  - {name: Ballast tanks, use: liquids, value: 0.95}
  - {name: Bosun's store, use: stores, value: 0.60}

# Stability
gm_ds: 0.75 m
gm_dp: 0.95 m
gm_limits:
  - {draught: 5.0 m, gm: 1.6 m}
  - {draught: 8.0 m, gm: 0.5 m}
  - {draught: 11.2 m, gm: 0.45 m}
loading_conditions:
  - {name: Full load departure, draught: 11.1 m, gm: 0.92 m}
  - {name: Ballast arrival, draught: 6.4 m, gm: 4.1 m}
lightship_draught: 3.4 m

# Inclining and lightweight surveys
lightship_displacement: 10400 t
lightship_lcg: 86.2 m
lightship_vcg: 12.1 m

# Hull
double_bottom_height: 1.65 m
wells:
  - {name: Hold bilge wells, height_above_keel: 0.9 m}
  - {name: Main engine sump, height_above_keel: 0.65 m}
collision_bulkhead_distance: 10.4 m
bow_extension: 5.2 m
collision_bulkhead_steps: []
collision_bulkhead_pipes:
  - {name: Forepeak ballast line, valve: butterfly, valve_position: forepeak}
long_forward_superstructure: no
peak_and_bottom_spaces:
  - {name: Forepeak, test_head: 4.8 m, depth_below_deck: 4.2 m}
  - {name: Double bottom, test_head: 15.9 m, depth_below_deck: 15.15 m}
subdivision_tanks:
  - {name: Wing ballast tanks, test_head: 3.6 m, top_height: 14 m, depth_below_deck: 2.8 m}

# Doors and operation
watertight_doors:
  - {name: Engine room to pipe tunnel, design: power sliding, use: used at sea, remote_control: yes,
     test_head: 16 m, depth_below_deck: 15.1 m}
  - {name: Under-deck passage forward, design: hinged, use: normally closed,
     test_head: 3 m, depth_below_deck: 2.8 m}

# Structure, bilge pumping and detectors
deck_cargo_drainage: no such spaces
bilge_pumps:
  - {name: Bilge pump, independent: yes}
  - {name: General service pump, independent: yes}
lifting_appliances:
  - {name: Stores crane, installed: 1995}
  - {name: Engine room crane, installed: 1995}
first_renewal_survey_since_2026: 2026-01-15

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
    power: 19800 kW
    bore: 700 mm
    crankcase_relief_valves: yes
    oil_mist_detection: yes
  - name: Generator engines
    power: 1260 kW
    bore: 250 mm
    crankcase_relief_valves: yes
    oil_mist_detection: no
boilers:
  - {name: Composite boiler, safety_valves: 2, feed_water_systems: 2, water_level_indicators: 2, gauge_glasses: 2}

# Steering gear
main_steering_drive: electrohydraulic
main_steering_angle: 35 deg
main_steering_time: 25 s
auxiliary_steering_time: none
steering_power_units: 2
steering_control_systems: 2
steering_power_circuits: 2
steering_overcurrent_setting: none
steering_working_pressure: 220 bar
steering_design_pressure: 275 bar
steering_relief_valve_setting: 264 bar
rudder_stock_diameter: 450 mm
alternative_steering_supply_time: 25 s
alternative_steering_supply_duration: 30 min

# Electrical installations
main_generating_sets:
  - {name: Generator 1, power: 1200 kW}
  - {name: Generator 2, power: 1200 kW}
  - {name: Generator 3, power: 1200 kW}
essential_electrical_load: 1650 kW
main_busbar_sections: 2
emergency_power_source: generator
emergency_power_duration: 18 h
emergency_fuel_flashpoint: 62 °C
emergency_generator_starting_time: 22 s
transitional_power_duration: none
embarkation_lighting_duration: 18 h
emergency_source_design_list: 22.5 deg
emergency_source_design_trim: 10 deg
emergency_generator_cold_start: -5 °C
emergency_generator_starts: 3
emergency_generator_second_source_starts: 3
highest_unearthed_voltage: 24 V
highest_isolated_voltage: 230 V
hull_return: not used
insulation_monitoring_current: 1 mA
