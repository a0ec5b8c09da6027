# Survey results that cover more than one installation, and end when any of them is replaced. Those
# of each installation itself are in ii-1/a/01-application/alterations/machinery.yaml.
question: alteration

audit:
  changes:
    - because: machinery or electrical plant is replaced
      watches: [engines, boilers, main_generating_sets, emergency_power_source, main_steering_drive,
                auxiliary_steering_drive, low_flashpoint_fuel, low_flashpoint_conversion]
      outdates: [class-rules, asbestos, machinery-design, expansion-joints-and-manuals,
                 alternative-design]
    - because: the plant that burns fuel changes
      watches: [engines, boilers, main_generating_sets]
      outdates: [igf-code, machinery-protection, machinery-space-ventilation, machinery-noise,
                 noise-code]
    - because: a source of electrical power changes
      watches: [main_generating_sets, emergency_power_source]
      outdates: [electrical-installations, main-lighting, shock-protection, cables-and-wiring,
                 circuit-protection, earthed-system-conditions, distribution-by-fire-zone]
    - because: the emergency source changes
      watches: [emergency_power_source]
      outdates: [steering-gear-compartment, emergency-installations-location, accumulator-batteries,
                 hazardous-space-equipment]
    - because: the deepest subdivision draught changes
      watches: [deepest_draught]
      outdates: [steering-gear-trials, going-astern, emergency-towing-design]
    - because: the deadweight changes
      watches: [deadweight]
      outdates: [emergency-towing-design]
    - because: the watertight doors change
      watches: [watertight_doors]
      outdates: [emergency-door-supply]
