notes:
  - id: iacs-sc187
    requirements: [steering-overcurrent-protection]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC187: the limit does not concern a motor fed by an electronic converter
      that holds it to full load current. Its overload alarm is set no higher than the converter's
      normal load."
