# A survey of the old plant says nothing of the new one. The figures that go out of date with it are
# under `depends_on` in vocabulary/machinery/.
question: alteration

audit:
  changes:
    - because: the engines change
      watches: [engines]
      outdates: [machinery-design, propulsion-reliability, machinery-protection, going-astern,
                 steering-gear-trials, machinery-controls, bridge-control-of-propulsion,
                 propulsion-shutdown-warning, air-pressure-systems, machinery-space-ventilation,
                 machinery-noise, noise-code, unattended-operation, uptake-and-scavenge-fire-detection,
                 unattended-bridge-control, unattended-alarm-system, unattended-safety-system,
                 unattended-automation, unattended-passenger-ship, machinery-before-1984]
    - because: the service speed changes
      watches: [maximum_ahead_service_speed]
      outdates: [going-astern, steering-gear-trials]
    - because: the ship changes to another fuel
      watches: [low_flashpoint_fuel, low_flashpoint_conversion]
      outdates: [igf-code, machinery-design, propulsion-reliability, machinery-protection,
                 machinery-space-ventilation, hazardous-space-equipment]
    - because: the boilers change
      watches: [boilers]
      outdates: [machinery-design, boiler-safety-arrangements, steam-pipe-systems,
                 uptake-and-scavenge-fire-detection, unattended-safety-system, machinery-before-1984]
    - because: the steering gear changes
      watches: [main_steering_drive, auxiliary_steering_drive, steering_power_units,
                steering_actuating_systems]
      outdates: [steering-gear-arrangement, steering-gear-trials, steering-gear-controls,
                 steering-gear-compartment, tanker-steering-single-failure,
                 existing-tanker-steering-gear, electric-steering-gear, machinery-before-1984]
    - because: the main generating sets change
      watches: [main_generating_sets]
      outdates: [propulsion-reliability, electrical-installations, main-power-arrangement,
                 continuity-of-main-power, circuit-protection, unattended-standby-generator,
                 unattended-automation, electrical-before-1984]
    - because: the emergency source changes
      watches: [emergency_power_source]
      outdates: [emergency-source-location, emergency-services, emergency-door-supply,
                 emergency-radio-supply, pump-room-emergency-lighting, emergency-power-changeover,
                 emergency-switchboard, emergency-starting-arrangements, electrical-before-1984]
    - because: the lifting appliances change
      watches: [lifting_appliances]
      outdates: [new-lifting-appliances, existing-lifting-appliances, lifting-appliance-maintenance]
    - because: the materials containing asbestos change
      watches: [asbestos_materials]
      outdates: [asbestos]
