regulation: II-1/16
title: Explanatory notes on watertight closures
cite_as: "MSC.429(98)/Rev.2, note to II-1/16.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
paragraphs: [general, "2"]

requirements:
  - id: untested-large-closures
    title: Closures too large to pressure test
    paragraph: "2"
    guidance_for: solas-2009
    inspect: Any door, hatch or ramp too large to test is shown by calculation to stay tight at design
      pressure, with a margin. A prototype test proves that its gasket takes up the deflection, and it
      is hose tested once fitted.

other_paragraphs:
  - paragraphs: general
    scope: Regulation 16 makes no hatch watertight that need not be, and leaves the Load Lines
      Convention as it is.
