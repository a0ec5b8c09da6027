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
      machinery, electrical installations or equipment.
    check: all(material.installed < 2011-01-01 for material in asbestos_materials)
    examples:
      - {given: {keel: 1975}, as_of: 2011-01-01, expect: review}
      - {given: {keel: 1975}, as_of: 2010-12-31, expect: not-applicable}
      - {given: {asbestos_materials: [{installed: 2011-01-01, use: vane}]}, expect: fail}
      - {given: {asbestos_materials: [{installed: 2010-12-31}]}, expect: review}
