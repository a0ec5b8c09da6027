regulation: II-1/3-1
title: Structural, mechanical and electrical requirements for ships
instrument: MSC.47(66)
basis: unconfirmed

requirements:
  - id: class-rules
    title: Classification society requirements or national standards
    paragraph: all
    not_modelled: This regulation is included only in the wording that took effect in 2007.
