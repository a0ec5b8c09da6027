regulation: II-1/3-5
title: New installation of materials containing asbestos
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
paragraphs: ["1", "2"]

example_data:
  joint: {installed: 2007-01-01, use: joint or lining, temperature: 350 °C, pressure: 7 MPa}
  insulation: {installed: 2008, use: flexible thermal insulation}

requirements:
  - id: asbestos
    title: New installation of materials containing asbestos
    paragraph: "2"
    also: ["1"]
    inspect: No asbestos has been newly installed, with three exceptions. They are vanes of rotary
      compressors and vacuum pumps, joints and linings for hazardous fluids above 350 °C or 7 MPa, and
      flexible insulation for temperatures above 1,000 °C.
    check: >
      all(material.installed < 2007-01-01 or material.use is "vane"
          or (material.use is "joint or lining"
              and (material.temperature > 350 degC or material.pressure > 7 MPa))
          or (material.use is "flexible thermal insulation" and material.temperature > 1000 degC)
          for material in asbestos_materials)
    note: The ban is older than this wording. The surveyor judges materials installed before 2007.
    examples:
      - {given: {asbestos_materials: [{like: joint}]}, expect: fail}
      - {given: {asbestos_materials: [{like: joint, installed: 2006-12-31}]}, expect: review}
      - {given: {asbestos_materials: [{like: joint, temperature: 351 °C}]}, expect: review}
      - {given: {asbestos_materials: [{like: joint, pressure: 70.5 bar}]}, expect: review}
      - {given: {asbestos_materials: [{like: joint, use: vane}]}, expect: review}
      - {given: {asbestos_materials: [{like: insulation, temperature: 1000 °C}]}, expect: fail}
      - {given: {asbestos_materials: [{like: insulation, temperature: 1001 °C}]}, expect: review}
