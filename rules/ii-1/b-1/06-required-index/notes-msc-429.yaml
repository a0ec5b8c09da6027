regulation: II-1/6
title: Explanatory notes to regulation 6
cite_as: "MSC.429(98)/Rev.2, note to II-1/6.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2, as the Russian Maritime Register of Shipping prints it
basis: text
constructed: solas-2020
applies: {when: index_applies}
paragraphs: ["1"]

requirements:
  - id: index-documentation
    title: Documents of the index calculation
    paragraph: "1"
    guidance_for: solas-2009
    inspect: The submission gives the hull, compartments, openings, wind profile and initial
      conditions, and p, r, v, s and the GZ curve of each case that contributes to A. A passenger
      ship, or a ro-ro ship with a long lower hold, also gives the cases where s is 0.
