regulation: II-1/23
title: Explanatory notes on the special requirements for ro-ro passenger ships
cite_as: "MSC.429(98)/Rev.2, note to II-1/23.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
applies: {types: [ro-ro passenger ship]}
paragraphs: ["6"]

requirements:
  - id: no-cargo-moves-through-accesses
    title: No ro-ro access opened to move cargo
    paragraph: "6"
    guidance_for: solas-2009
    inspect: No access to spaces below the ro-ro deck is opened at sea to move cargo. Moving cargo
      is not essential work.
