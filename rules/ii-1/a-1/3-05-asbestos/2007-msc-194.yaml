regulation: II-1/3-5
title: New installation of asbestos
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
paragraphs: ["1", "2"]

requirements:
  - id: asbestos
    title: No new asbestos
    paragraph: "2"
    also: ["1"]
    inspect: No asbestos is newly installed, bar vanes of rotary compressors and vacuum pumps, joints
      and linings for hazardous service above 350 °C or 70 bar, and flexible insulation for over 1,000 °C.
  - id: asbestos
    title: No new asbestos
    paragraph: all
    instrument: MSC.99(73)
    basis: unconfirmed
    not_modelled: We hold this regulation only as it was restated for 2007.
