regulation: II-1/5-1
title: Explanatory notes on stability information
cite_as: MSC.429(98)/Rev.2, note to II-1/5-1.{paragraph}
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
paragraphs: ["3", "4", "5", "6"]

other_paragraphs:
  - paragraphs: "3"
    elsewhere: Trims that are calculated later are under `trims-in-stability-information`.
  - paragraphs: "4"
    elsewhere: These notes are under `limiting-gm-envelope`, `index-trim-step` and
      `loading-condition-gm`.
  - paragraphs: "5"
    elsewhere: The lowest partial index over the trims goes into `attained-index`.
  - paragraphs: "6"
    permission: The Administration may approve another way to verify a condition. Record a ruling on
      `loading-condition-gm`.
