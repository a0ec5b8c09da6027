regulation: II-1/5-1
title: Explanatory notes on stability information
cite_as: MSC.429(98)/Rev.2, note to II-1/5-1.{paragraph}
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
paragraphs: ["3", "4", "5", "6"]

requirements:
  - id: trims-in-stability-information
    title: Trims in the stability information
    paragraph: "3"
    guidance_for: solas-2009
    inspect: All stability information on board uses the same trims, including any worked out since
      she was built.
  - id: limiting-gm-envelope
    title: Envelope of the limiting GM curves
    paragraph: "4"
    guidance_for: solas-2009
    applies: {when: index_applies}
    inspect: Curves for several trims, at most 1% of L apart, are merged into one envelope whose
      range of trim is stated. A KG curve has enough points to match a GM that varies in straight
      lines.

other_paragraphs:
  - paragraphs: "5"
    elsewhere: The lowest partial index over the trims goes into `attained-index`.
  - paragraphs: "6"
    permission: The Administration may approve another way to verify a condition. Record a ruling on
      `loading-condition-gm`.
