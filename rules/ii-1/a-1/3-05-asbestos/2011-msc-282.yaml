regulation: II-1/3-5
title: New installation of materials containing asbestos
instrument: MSC.282(86)
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["1", "2"]

requirements:
  - id: asbestos
    title: New installation of materials containing asbestos
    paragraph: "2"
    also: ["1"]
    inspect: Since 1 January 2011, no material with asbestos has been installed in the structure,
      machinery, electrical installations or equipment. Asbestos installed from 1 July 2002 until then
      is limited to vanes of rotary compressors and vacuum pumps, joints and linings for hazardous
      fluids above 350 °C or 7 MPa, and flexible insulation for temperatures above 1,000 °C.
    define:
      number_of_materials_with_asbestos: count(yes for material in asbestos_materials)
    check: >
      if keel_date >= 2011-01-01 then number_of_materials_with_asbestos <= 0
      else all(material.installed < 2011-01-01 for material in asbestos_materials)
        and asbestos_within_the_ban_of_2002
    examples:
      - {given: {keel: 1975}, as_of: 2011-01-01, expect: review}
      - {given: {keel: 1975}, as_of: 2010-12-31, expect: not-applicable}
      - {given: {keel: 1990, asbestos_materials: [{installed: 2011-01-01, use: vane}]}, expect: fail}
      - {given: {asbestos_materials: [{installed: 2010-12-31}]}, expect: review}
      - {given: {keel: 2010-12-31, asbestos_materials: [{use: vane}]}, expect: review}
      - {given: {keel: 2011-01-01, asbestos_materials: [{use: vane}]}, expect: fail}
      - {given: {keel: 1990, asbestos_materials: [{installed: 2008, use: other}]}, expect: fail}
      - {given: {keel: 2011-01-01, asbestos_materials: []}, expect: review}

notes:
  - id: asbestos-gaskets
    requirements: [asbestos]
    when: >
      any(2002-07-01 <= material.installed < 2011-01-01 and material.use is "joint or lining"
          for material in asbestos_materials)
    text: "Guidance, MSC.1/Circ.1374 as revised in 2022: gaskets in good condition that were installed
      from July 2002 to the end of 2010 may be allowed to remain. Ask the Administration."
