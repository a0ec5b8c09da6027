# A fictional ship. Every figure is made up.
name: Example Trader
type: general cargo ship
international_voyages: yes
contract_date: 2010-11-02
keel_date: 2011-09-05
delivery_date: 2012-06-18
length: 76 m
subdivision_length: 77.5 m
length_overall: 79.9 m
breadth: 12.4 m
depth: 6.4 m
deepest_draught: 5.0 m
gross_tonnage: 1950
deadweight: 2900 t
persons: 8

# Stability
unusual_bottom: no
sharp_bilges: no
bilge_keel_area: 14 m2
intact_conditions_complete: yes
intact_conditions:
  - name: Grain departure
    gm: 0.62 m
    gz_curve: {0: 0, 10: 0.11, 20: 0.2, 30: 0.26, 40: 0.29, 50: 0.24, 60: 0.12}
    flooding_angle: 48 deg
    draught: 5.0 m
    displacement: 3900 t
    kg: 4.6 m
    waterline_length: 77 m
    block_coefficient: 0.8
    wind_area: 240 m2
    wind_lever: 4.7 m
    deck_edge_angle: 13 deg
  - name: Ballast arrival
    gm: 1.9 m
    gz_curve: {0: 0, 10: 0.33, 20: 0.68, 30: 0.97, 40: 1.1, 50: 1.02, 60: 0.8}
    flooding_angle: 62 deg
    draught: 2.8 m
    displacement: 2050 t
    kg: 4.1 m
    waterline_length: 74 m
    block_coefficient: 0.78
    wind_area: 410 m2
    wind_lever: 4.4 m
    deck_edge_angle: 30 deg
gm_limits:
  - {draught: 2.6 m, gm: 1.1 m}
  - {draught: 4.0 m, gm: 0.45 m}
  - {draught: 5.0 m, gm: 0.55 m}
trim_limit_aft: 1.2 m
trim_limit_forward: 0.3 m
loading_conditions:
  - {name: Grain departure, draught: 4.98 m, trim: 0.1 m, gm: 0.62 m}
  - {name: Grain arrival, draught: 4.9 m, trim: 0.0 m, gm: 0.49 m}

# Inclining and lightweight surveys
lightship_displacement: 1072 t
lightship_lcg: 33.9 m
lightship_vcg: 5.1 m
sister_displacement: 1050 t
sister_lcg: 34.0 m
surveyed_displacement: 1072 t  # 2.1% above the sister ship, so an inclining test was required
surveyed_lcg: 33.9 m
rulings:
  - {inclining_dispensation: sister ship, reference: Flag letter 2012/117}

# Hull
double_bottom_height: 0.9 m
wells:
  - {name: Forward hold well, height_above_keel: 0.55 m}
  - {name: Aft hold well, height_above_keel: 0.42 m}  # deepened in a repair, and now too low
highest_inner_bottom: 1.1 m
collision_bulkhead_distance: 4.8 m
bow_extension: 1.4 m
collision_bulkhead_steps: []
collision_bulkhead_pipes:
  - {name: Forepeak ballast line, valve: screw-down, valve_position: forepeak}
long_forward_superstructure: no
peak_and_bottom_spaces:
  - {name: Forepeak, test_head: 2.4 m, depth_below_deck: 0 m}
  - {name: Double bottom tanks, test_head: 6.3 m, depth_below_deck: 5.5 m}
subdivision_tanks:
  - {name: Forepeak, test_head: 2.4 m, design_head: 2.4 m, air_pipe_height: 2.3 m}
  - {name: Double bottom tanks, test_head: 6.3 m, design_head: 6.3 m, air_pipe_height: 6.26 m}
sidescuttles: []
overboard_discharges:
  - {name: Sewage plant, non_return_valves: 1, closed_from_above: yes}
shell_ports: []
chutes: []

# Doors and operation
watertight_doors:
  # Fails II-1/13-1.2: the crew use it at sea, so it must slide and close from the bridge.
  - name: Engine room to steering gear
    design: hinged
    use: used at sea
    remote_control: no
    width: 0.7 m
    test_head: 3.0 m
    flooding_head: 2.4 m

# Structure, bilge pumping and detectors
deck_cargo_drainage: no such spaces
bilge_pumps:
  - {name: Bilge pump, independent: yes}
  - {name: General service pump, independent: yes}
single_hold: yes
water_detector_alternative: none
cargo_holds:
  # Fails: the second alarm may be no higher than 15% of 6.8 m, which is 1.02 m.
  - {name: Hold, depth: 6.8 m, low_alarm: 0.5 m, high_alarm: 2.0 m}
lifting_appliances:
  - {name: Hatch cover gantry, installed: 2012}
first_renewal_survey_since_2026: 2027-06-10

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
    power: 1320 kW
    bore: 255 mm
    crankcase_relief_valves: yes
    oil_mist_detection: no
  - name: Generator engines
    power: 140 kW
    bore: 105 mm
    crankcase_volume: 0.06 m3
    crankcase_relief_valves: no
    oil_mist_detection: no
boilers: []
fuel_oil_systems:
  - {name: Marine gas oil, service_tanks: 2, tank_endurance: 16 h}

# Steering gear
main_steering_drive: electrohydraulic
main_steering_angle: 35 deg
main_steering_time: 21 s
auxiliary_steering_time: none
steering_power_units: 2
steering_control_systems: 2
steering_power_circuits: 2
steering_overcurrent_setting: none
steering_working_pressure: 120 bar
steering_design_pressure: 150 bar
steering_relief_valve_setting: 144 bar
rudder_stock_diameter: 170 mm

# Electrical installations
main_generating_sets:
  - {name: Generator 1, power: 130 kW}
  - {name: Generator 2, power: 130 kW}
essential_electrical_load: 95 kW
main_busbar_sections: 2
emergency_power_source: generator
emergency_power_duration: 20 h
emergency_fuel_flashpoint: 62 °C
emergency_generator_starting_time: 22 s
transitional_power_duration: none
embarkation_lighting_duration: 20 h
blackout_recovery_time: 15 min
emergency_source_design_list: 22.5 deg
emergency_source_design_trim: 10 deg
emergency_generator_cold_start: -5 °C
emergency_generator_starts: 3
emergency_generator_second_source_starts: 3
highest_unearthed_voltage: 24 V
highest_isolated_voltage: 230 V
hull_return: not used
insulation_monitoring_current: 1 mA
