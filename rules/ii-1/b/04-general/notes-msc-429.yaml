regulation: II-1/4
title: Explanatory notes to regulation 4
cite_as: "MSC.429(98)/Rev.2, note to II-1/4.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2, as the Russian Maritime Register of Shipping prints it
basis: text
constructed: solas-2020
applies: {when: index_applies}
paragraphs: ["5"]

requirements:
  - id: flooding-boundaries
    paragraph: "5"
    guidance_for: solas-2009
    inspect: The intermediate stages assume that A-class bulkheads restrict the flow of water, and
      that B-class bulkheads do not. In the double bottom only main girders with few openings count.
