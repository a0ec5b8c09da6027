regulation: II-1/3-5
title: New installation of materials containing asbestos
instrument: MSC.99(73)
basis: unconfirmed

requirements:
  - id: asbestos
    title: New installation of materials containing asbestos
    paragraph: all
    not_modelled: This regulation is included only in the wording that took effect in 2007.
