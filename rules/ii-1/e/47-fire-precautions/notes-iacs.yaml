notes:
  - id: iacs-sc133
    requirements: [oil-mist-detection]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC133: on a high speed engine, design features that rule out a crankcase
      explosion can count as the equivalent."
