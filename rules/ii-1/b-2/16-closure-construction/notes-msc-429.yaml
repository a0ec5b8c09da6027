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
    inspect: For any door, hatch or ramp that is too large to test, a calculation shows that it
      stays watertight at the design pressure, with a margin. A prototype test shows that its gasket
      can take up the deflection. It is hose tested after installation.

other_paragraphs:
  - paragraphs: general
    scope: Regulation 16 does not require any further hatch to be watertight, and does not override
      the Load Lines Convention.
