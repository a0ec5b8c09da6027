notes:
  - id: iacs-sc228
    requirements: [machinery-protection]
    when: delivered >= 2010-01-01
    text: "Guidance, IACS UI SC228, for contracts from 2010: on an engine of 2,250 kW or more, or
      with a bore over 300 mm, oil mist detection stops a medium or high speed engine. On a low speed
      engine it gives an alarm and slows the engine down."
