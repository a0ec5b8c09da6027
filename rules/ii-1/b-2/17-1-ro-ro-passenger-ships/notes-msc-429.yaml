regulation: II-1/17-1
title: Explanatory notes on ro-ro passenger ships
cite_as: MSC.429(98)/Rev.2, note to II-1/17-1.{paragraph}
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
applies: {types: [ro-ro passenger ship]}
paragraphs: ["1.1", "1.2", "1.3"]

requirements:
  - id: vehicle-ramps-in-the-index
    title: Ramp closures counted in the index
    paragraph: "1.2"
    guidance_for: solas-2009
    for_each: access in ro_ro_accesses
    where: access.vehicle_ramp
    inspect: If the attained index assumes that a non-watertight ramp closure restricts the flow of
      water, the calculation treats its opening under regulation 7-2.5.3.4.

other_paragraphs:
  - paragraphs: ["1.1", "1.3"]
    scope: These apply only to accesses that lead directly from a ro-ro space. Watertight doors
      between such a space and others are operated under regulation 23.3.
