# Parts C to G, read from the law. Each verdict was worked out from the paragraph named.
ships:
  coaster: {type: general cargo ship, gross_tonnage: 1500, contract_date: none,
            keel_date: 2012-03-01, delivery_date: 2012-03-01}
  ferry: {type: ro-ro passenger ship, gross_tonnage: 4000, contract_date: none,
          keel_date: 1993-03-01, delivery_date: 1993-03-01}
  tanker: {type: product tanker, gross_tonnage: 10000, contract_date: none, keel_date: 2003-03-01,
           delivery_date: 2003-03-01, deadweight: 15000}
  old tanker: {type: gas carrier, gross_tonnage: 40000, contract_date: none, keel_date: 1982-03-01,
               delivery_date: 1982-03-01}
  converted: {type: cruise ship, gross_tonnage: 9000, contract_date: none, keel_date: 1975-03-01,
              delivery_date: 1975-03-01, converted_to_passenger: 1999-01-01}

cases:
  - paragraph: "26.11"
    ship: {like: coaster, keel_date: 1998-06-30, delivery_date: 1998-06-30}
    expect: {fuel-oil-service-tanks: not-applicable}
  - paragraph: "26.11"
    ship: {like: converted, fuel_oil_systems: [{service_tanks: 1}]}
    expect: {fuel-oil-service-tanks: fail}
  - paragraph: "29.3.2"
    ship: {like: coaster, main_steering_time: 0.5 min}
    expect: {main-steering-gear-time: fail}
  - paragraph: "29.3.2"
    ship: {like: converted, main_steering_time: 28}
    expect: {main-steering-gear-time: pass}
  - paragraph: "29.4.2"
    ship: {like: ferry, auxiliary_steering_time: 1 min}
    expect: {auxiliary-steering-gear-time: pass}
  - paragraph: "29.6.1.1"
    ship: {like: ferry, auxiliary_steering_time: none, steering_power_units: 2,
           main_steering_time: 15, main_steering_time_one_unit_out: 30}
    expect: {auxiliary-steering-gear-time: fail}
  - paragraph: "29.6.1.1"
    ship: {like: ferry, auxiliary_steering_time: none, steering_power_units: 2,
           main_steering_time: 15}
    expect: {auxiliary-steering-gear-time: unknown}
  - paragraph: "29.6.1.2"
    ship: {like: coaster, auxiliary_steering_time: none, steering_power_units: 2,
           main_steering_time: 27, main_steering_time_one_unit_out: 50}
    expect: {auxiliary-steering-gear-time: pass}
  - paragraph: "29.6.1.2"
    ship: {like: coaster, auxiliary_steering_time: none, steering_power_units: 2,
           main_steering_time: 30}
    expect: {auxiliary-steering-gear-time: fail}
  - paragraph: "29.7.2"
    ship: {like: coaster, auxiliary_steering_time: none, steering_power_units: 2,
           steering_control_systems: 1, steering_telemotor: yes}
    expect: {steering-control-systems: pass}
  - paragraph: "29.7.2"
    ship: {like: tanker, steering_control_systems: 1, steering_telemotor: yes}
    expect: {steering-control-systems: fail}
  - paragraph: "29.14"
    ship: {like: ferry, rudder_stock_diameter: 0.24 m, alternative_steering_supply_time: 45 s,
           alternative_steering_supply_duration: 10 min}
    expect: {alternative-steering-supply: pass}
  - paragraph: "29.14"
    ship: {like: tanker, rudder_stock_diameter: 0.24 m, alternative_steering_supply_time: 45 s,
           alternative_steering_supply_duration: 10 min}
    expect: {alternative-steering-supply: fail}
  - paragraph: "29.15"
    ship: {like: tanker, type: combination carrier, steering_power_units: 1}
    expect: {steering-power-units: fail}
  - paragraph: "29.15"
    ship: {like: tanker, type: ore carrier, steering_power_units: 1}
    expect: {steering-power-units: not-applicable}
  - paragraph: "29.16"
    ship: {like: old tanker, steering_recovery_time: 90}
    expect: {steering-recovery-time: not-applicable}
  - paragraph: "29.19.2"
    ship: {like: old tanker, steering_control_systems: 1}
    expect: {steering-control-systems: fail}
  - paragraph: "29.20"
    ship: {like: old tanker}
    expect: {tanker-steering-single-failure: review}
  - paragraph: "29.20"
    ship: {like: old tanker, gross_tonnage: 39000}
    expect: {tanker-steering-single-failure: not-applicable}
  - paragraph: "30.4"
    ship: {like: coaster, auxiliary_steering_time: none, steering_power_units: 2,
           main_steering_drive: electric, steering_power_circuits: 1}
    expect: {steering-power-circuits: fail}
  - paragraph: "32.1"
    ship: {like: coaster, boilers: []}
    expect: {boiler-safety-valves: not-applicable}
  - paragraph: "36"
    ship: {like: ferry}
    expect: {machinery-noise: review}
  - paragraph: "39"
    ship: {like: coaster}
    expect: {emergency-installations-location: not-applicable}
  - paragraph: "41.4"
    ship: {like: ferry, main_busbar_sections: 1,
           main_generating_sets: [{power: 1.4 MW}, {power: 1.4 MW}]}
    expect: {main-busbar-sections: pass}
  - paragraph: "41.5.1.3"
    ship: {like: tanker, main_busbar_sections: 1,
           main_generating_sets: [{power: 1.4 MW}, {power: 1.4 MW}],
           propulsion_needs_main_power: yes}
    expect: {main-busbar-sections: fail}
  - paragraph: "41.6"
    ship: {like: converted, converted_to_passenger: 2011-01-01, cabin_lighting_duration: 0}
    expect: {cabin-lighting-duration: fail}
  - paragraph: "42.2"
    ship: {like: ferry, emergency_power_duration: 18 h}
    expect: {emergency-power-duration: fail}
  - paragraph: "42.2"
    ship: {like: coaster, passengers: 13, emergency_power_duration: 18}
    expect: {emergency-power-duration: fail}
  - paragraph: "42.2"
    ship: {like: converted, emergency_power_duration: 1.5 days}
    expect: {emergency-power-duration: pass}
  - paragraph: "42.2.2.2"
    ship: {like: ferry}
    expect: {emergency-radio-supply: not-applicable}
  - paragraph: "42.2.6.1"
    ship: {like: ferry, emergency_door_supply_duration: 20}
    expect: {emergency-door-supply: fail}
  - paragraph: "42.3.1.2"
    ship: {like: ferry, emergency_power_source: generator, emergency_generator_starting_time: none,
           transitional_power_duration: 60}
    expect: {emergency-generator-starting-time: fail}
  - paragraph: "42-1"
    ship: {like: ferry, keel_date: 1972-01-01, delivery_date: 1972-01-01,
           supplementary_lighting_duration: 2}
    expect: {supplementary-lighting-duration: fail}
  - paragraph: "42-1"
    ship: {like: converted}
    expect: {supplementary-lighting-duration: not-applicable}
  - paragraph: "43.2"
    ship: {like: coaster, emergency_power_duration: 1080 min}
    expect: {emergency-power-duration: pass}
  - paragraph: "43.2.2.7"
    ship: {like: tanker, keel_date: 2002-06-30, delivery_date: 2002-06-30}
    expect: {pump-room-emergency-lighting: not-applicable}
  - paragraph: "43.3.1.1"
    ship: {like: coaster, emergency_power_source: generator, emergency_fuel_flashpoint: 38°C}
    expect: {emergency-fuel-flashpoint: fail}
  - paragraph: "43.3.1.2"
    ship: {like: coaster, emergency_power_source: generator,
           emergency_generator_starting_time: none, transitional_power_duration: 30}
    expect: {emergency-generator-starting-time: pass}
  - paragraph: "43.3.4"
    ship: {like: ferry, blackout_recovery_time: 2 h}
    expect: {blackout-recovery-time: not-applicable}
  - paragraph: "43.4"
    ship: {like: coaster, emergency_power_source: generator,
           emergency_generator_starting_time: none, emergency_battery_voltage_variation: 15}
    expect: {emergency-battery-voltage: fail}
  - paragraph: "44.1"
    ship: {like: coaster, emergency_generator_cold_start: -15 C}
    expect: {emergency-generator-cold-start: pass}
  - paragraph: "44.4.2"
    ship: {like: coaster, emergency_power_source: generator,
           emergency_generator_starting_time: none, emergency_generator_manual_start: no,
           emergency_generator_starts: 2}
    expect: {emergency-generator-starts: fail}
  - paragraph: "45.3.1"
    ship: {like: coaster, hull_return: lighting}
    expect: {hull-return: not-applicable}
  - paragraph: "45.3.1"
    ship: {like: tanker, gross_tonnage: 900, hull_return: other circuits}
    expect: {hull-return: fail}
  - paragraph: "45.3.2-1"
    ship: {like: coaster, gross_tonnage: 1600}
    expect: {earthed-system-conditions: review}
  - paragraph: "45.4.1"
    ship: {like: tanker, keel_date: 1994-09-30, delivery_date: 1994-09-30,
           earthed_network_voltage: 1 kV}
    expect: {tanker-earthed-systems: fail}
  - paragraph: "45.4.3"
    ship: {like: tanker, earthed_network_voltage: 1 kV, earthed_control_circuit_current: 0}
    expect: {tanker-earthed-systems: pass}
  - paragraph: "45.11"
    ship: {like: tanker}
    expect: {tanker-hazardous-locations: not-applicable}
  - paragraph: "46"
    ship: {like: coaster}
    expect: {unattended-operation: unknown}
  - paragraph: "47.2"
    ship: {like: coaster, unattended_machinery_spaces: yes,
           engines: [{bore: 32 cm, oil_mist_detection: no}]}
    expect: {oil-mist-detection: fail}
  - paragraph: "54"
    ship: {like: ferry, unattended_machinery_spaces: yes}
    expect: {unattended-passenger-ship: review}
  - paragraph: "56.1"
    ship: {like: coaster, low_flashpoint_fuel: yes, low_flashpoint_conversion: none}
    expect: {igf-code: not-applicable}
  - paragraph: "56.1.3"
    ship: {like: coaster, delivery_date: 2021-01-01, low_flashpoint_fuel: yes,
           low_flashpoint_conversion: none}
    expect: {igf-code: not-modelled}
  - paragraph: "56.2"
    ship: {like: old tanker, low_flashpoint_fuel: yes, low_flashpoint_conversion: 2020,
           fuel_under_igc_code: no}
    expect: {igf-code: not-modelled}

  # Where two facts meet.
  - paragraph: "3-5"
    ship: {like: ferry, findings: {asbestos: satisfactory},
           asbestos_materials: [{installed: 2005, use: joint or lining, temperature: 90, pressure: 1}]}
    expect: {asbestos: fail}
  - paragraph: "3-5"
    ship: {like: coaster, findings: {asbestos: satisfactory}, asbestos_materials: [{name: Gasket}]}
    expect: {asbestos: fail}
  - paragraph: "3-6"
    ship: {like: coaster, type: ore carrier, gross_tonnage: 30000, cargo_area_tanks: [],
           horizontal_access_openings: []}
    expect: {tank-hatchways: unknown, horizontal-access-openings: unknown}
  - paragraph: "3-12.4"
    ship: {like: coaster, type: dredger}
    expect: {machinery-noise: not-applicable}
  - paragraph: "3-13.2.4"
    ship: {like: coaster, lifting_appliances: [{installed: 2012}], last_renewal_survey: 2026-05-01,
           first_renewal_survey_since_2026: 2031-05-01}
    expect: {existing-lifting-appliances: review}
  - paragraph: "26.11"
    ship: {like: coaster, fuel_oil_systems: [], engines: [{power: 1500}], low_flashpoint_fuel: no}
    expect: {fuel-oil-service-tanks: unknown}
  - paragraph: "26.11"
    ship: {like: coaster, fuel_oil_systems: [], engines: [{power: 1500}], low_flashpoint_fuel: yes}
    expect: {fuel-oil-service-tanks: not-applicable}
  - paragraph: "27.4"
    ship: {like: coaster, engines: [], emergency_power_source: generator}
    expect: {crankcase-relief-valves: unknown}
  - paragraph: "29.2.2"
    ship: {like: coaster, main_steering_drive: electric, steering_working_pressure: 200,
           steering_design_pressure: 210}
    expect: {steering-gear-pressures: unknown}
  - paragraph: "29.3.2"
    ship: {like: coaster, main_steering_time: 27, main_steering_angle: 25}
    expect: {main-steering-gear-time: unknown, main-steering-gear-angle: fail}
  - paragraph: "29.6.1.1"
    ship: {like: ferry, auxiliary_steering_time: none, steering_power_units: 2,
           main_steering_time: 35, main_steering_time_one_unit_out: 20}
    expect: {main-steering-gear-time: fail, auxiliary-steering-gear-time: unknown}
  - paragraph: "29.15"
    ship: {like: tanker, main_steering_drive: hand hydraulic, steering_power_units: 2,
           main_steering_time: 20}
    expect: {steering-power-units: unknown}
  - paragraph: "32.6"
    ship: {like: coaster, boilers: [{essential: yes, water_level_indicators: none, gauge_glasses: 1}]}
    expect: {boiler-water-level-indicators: unknown}
  - paragraph: "42.2.6.1"
    ship: {like: ferry, emergency_door_supply_duration: none, watertight_doors: [{design: power sliding}]}
    expect: {emergency-door-supply: review}
  - paragraph: "43.3.4"
    ship: {like: coaster, blackout_recovery_time: none, propulsion_needs_main_power: yes}
    expect: {blackout-recovery-time: unknown}
  - paragraph: "3-13.2.4"
    ship: {like: coaster, lifting_appliances: [{installed: 2012}], last_renewal_survey: 2026-05-01,
           findings: {existing-lifting-appliances: deficient}}
    expect: {existing-lifting-appliances: fail}
  - paragraph: "29.16.2"
    ship: {like: tanker, steering_actuating_systems: 2, steering_power_units: 1}
    expect: {steering-actuating-systems: unknown, steering-power-units: fail}
  - paragraph: "44.1"
    ship: {like: coaster, emergency_power_source: battery, emergency_generator_cold_start: 10,
           emergency_generator_heating: no}
    expect: {emergency-generator-cold-start: unknown}
  - paragraph: "55.2"
    ship: {like: coaster, alternative_machinery_design: yes, main_steering_time: 35,
           rulings: [{equivalent: main-steering-gear-time, under: I/5, reference: Letter 1}]}
    expect: {main-steering-gear-time: exempt, alternative-design: review}

# The base complies with each requirement that is named. After the change, that is no longer shown.
alterations:
  - base: {engines: [{power: 900}], findings: {going-astern: satisfactory},
           machinery_design_list: 15, machinery_design_roll: 22.5, machinery_design_pitch: 7.5}
    change: {engines: [{power: 1500}]}
    expect: {machinery-inclination: unknown, going-astern: review}
  - base: {main_steering_drive: electrohydraulic, main_steering_angle: 35,
           findings: {steering-gear-controls: satisfactory}}
    change: {main_steering_drive: electric}
    expect: {main-steering-gear-angle: unknown, steering-gear-controls: review}
  - base: {rudder_stock_diameter: 180, main_steering_time: 25}
    change: {rudder_stock_diameter: 220}
    expect: {main-steering-gear-time: unknown}
  - base: {emergency_power_source: battery, findings: {emergency-switchboard: satisfactory}}
    change: {emergency_power_source: generator}
    expect: {emergency-switchboard: review}
  - base: {low_flashpoint_fuel: no, low_flashpoint_conversion: none}
    change: {low_flashpoint_fuel: yes}
    expect: {igf-code: unknown}
  - base: {rudder_stock_diameter: 240, main_steering_angle: 35, alternative_steering_supply_time: 30,
           alternative_steering_supply_duration: 10}
    change: {rudder_stock_diameter: 300}
    expect: {main-steering-gear-angle: unknown, alternative-steering-supply: unknown}
  - base: {main_steering_drive: hand hydraulic, main_generating_sets: [{power: 300}, {power: 300}],
           essential_electrical_load: 280}
    change: {main_steering_drive: electric}
    expect: {main-generator-capacity: unknown}

# An audit keeps each survey result that the work does not touch. These it must not keep.
audits:
  - base: {engines: [{power: 900}], low_flashpoint_fuel: yes, low_flashpoint_conversion: 2018,
           alternative_machinery_design: yes}
    change: {engines: [{power: 1900}]}
    expect: {class-rules: review, asbestos: review, expansion-joints-and-manuals: review,
             alternative-design: review, igf-code: not-modelled, engineers-alarm: pass}
  - base: {main_generating_sets: [{power: 300}, {power: 300}]}
    change: {main_generating_sets: [{power: 900}, {power: 900}]}
    expect: {cables-and-wiring: review, shock-protection: review, machinery-noise: review,
             steering-gear-controls: pass}
  - base: {emergency_power_source: generator}
    change: {emergency_power_source: battery}
    expect: {accumulator-batteries: review, main-lighting: review, steering-gear-compartment: review,
             going-astern: pass}
  - base: {deepest_draught: 4}
    change: {deepest_draught: 4.6}
    expect: {steering-gear-trials: review, engineers-alarm: pass}
  - base: {type: cruise ship, passengers: 300, persons: 350, emergency_door_supply_duration: 30 min,
           watertight_doors: [{design: power sliding}]}
    change: {watertight_doors: [{design: power sliding}, {design: power sliding}]}
    expect: {emergency-door-supply: review, engineers-alarm: pass}
