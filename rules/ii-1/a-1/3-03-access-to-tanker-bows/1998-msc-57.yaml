regulation: II-1/3-3
title: Safe access to tanker bows
instrument: MSC.57(67)
basis: unconfirmed
applies: {types: [tanker]}

requirements:
  - id: tanker-bow-access
    title: Safe access to tanker bows
    paragraph: all
    not_modelled: This regulation is included only in the wording that took effect in 2007. The time
      first allowed to existing tankers is not included.
