regulation: II-1/3-5
title: New installation of materials containing asbestos
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
paragraphs: ["1", "2"]

definitions:
  # The ban began with MSC.99(73). MSC.1/Circ.1374 gives its date, and says that it had exceptions.
  - name: asbestos_within_the_ban_of_2002
    title: All asbestos installed from July 2002 is for one of the three permitted uses
    paragraph: "2"
    value: >
      all((if material.use is "joint or lining"
           then material.temperature > 350 degC or material.pressure > 7 MPa
           else if material.use is "flexible thermal insulation" then material.temperature > 1000 degC
           else material.use is not "other")
          for material in asbestos_materials
          where material.installed >= 2002-07-01 or keel_date >= 2002-07-01)

example_data:
  joint: {installed: 2002-07-01, use: joint or lining, temperature: 350 °C, pressure: 7 MPa}
  older_joint: {like: joint, installed: 2002-06-30}
  insulation: {installed: 2008, use: flexible thermal insulation}

requirements:
  - id: asbestos
    title: New installation of materials containing asbestos
    paragraph: "2"
    also: ["1"]
    inspect: No asbestos has been newly installed, with three exceptions. They are vanes of rotary
      compressors and vacuum pumps, joints and linings for hazardous fluids above 350 °C or 7 MPa, and
      flexible insulation for temperatures above 1,000 °C.
    check: asbestos_within_the_ban_of_2002
    examples:
      - {given: {keel: 1990, asbestos_materials: [{like: joint}]}, expect: fail}
      - {given: {keel: 2002-06-30, asbestos_materials: [{like: older_joint}]}, expect: review}
      - given: {keel: 2002-07-01, asbestos_materials: [{like: older_joint}]}
        expect: fail
        why: nothing is installed in a ship before its keel is laid
      - {given: {asbestos_materials: [{like: joint, temperature: 351 °C}]}, expect: review}
      - {given: {asbestos_materials: [{like: joint, pressure: 70.5 bar}]}, expect: review}
      - {given: {asbestos_materials: [{like: joint, use: vane}]}, expect: review}
      - {given: {asbestos_materials: [{like: insulation, temperature: 1000 °C}]}, expect: fail}
      - {given: {asbestos_materials: [{like: insulation, temperature: 1001 °C}]}, expect: review}
