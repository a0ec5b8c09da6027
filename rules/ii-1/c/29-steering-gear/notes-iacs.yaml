notes:
  - id: iacs-sc94
    requirements: [steering-control-systems]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC94: no single mechanical or electrical fault should disable both control
      systems. Their wiring, amplifiers, feedback units and solenoid valves are duplicated and kept
      apart."
  - id: iacs-sc153
    requirements: [main-steering-gear-power, auxiliary-steering-gear-power, alternative-steering-supply]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC153: calculate the rudder stock diameter for mild steel with a yield
      stress of 235 N/mm², whatever steel is fitted."
  - id: iacs-sc242-turning-speed
    requirements: [main-steering-gear-time, main-steering-gear-angle, auxiliary-steering-gear-time]
    when: delivered >= 2012-01-01
    text: "Guidance, IACS UI SC242, for contracts from 2012: an azimuth thruster or waterjet should turn
      between its declared angle limits at 2.3° a second with the main gear, and at 0.5° a second with
      the auxiliary gear."
  - id: iacs-sc242-power
    requirements: [auxiliary-steering-gear-power, alternative-steering-supply]
    when: delivered >= 2012-01-01
    text: "Guidance, IACS UI SC242, for contracts from 2012: for an azimuth thruster or waterjet, a
      propulsion power over 2,500 kW for each unit takes the place of the 230 mm rudder stock."
  - id: iacs-sc242-each-unit
    requirements: [steering-gear-arrangement, steering-power-circuits]
    when: delivered >= 2012-01-01
    text: "Guidance, IACS UI SC242, for contracts from 2012: with several azimuth thrusters or
      waterjets, each unit should meet this requirement by itself."
  - id: iacs-sc246
    requirements: [steering-gear-trials]
    when: delivered >= 2012-07-01
    text: "Guidance, IACS UI SC246, for contracts from July 2012: extrapolate the trial torque by 1.25
      times the ratio of the immersed rudder areas times the square of the ratio of the speeds. This
      is not needed if over 95% of the area was immersed."
