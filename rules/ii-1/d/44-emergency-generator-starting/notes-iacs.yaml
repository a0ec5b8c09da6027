notes:
  - id: iacs-sc185
    requirements: [emergency-generator-cold-start]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC185: fit heating if the set cannot start at 0 °C, and also if the ship is
      likely to meet lower temperatures."
