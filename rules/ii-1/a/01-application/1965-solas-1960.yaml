regulation: II-1
title: Ships from before SOLAS 1974
instrument: SOLAS 1960
basis: unconfirmed
constructed: {before: solas-1974}

requirements:
  - id: law-before-solas-1974
    title: Construction rules of the earlier conventions
    paragraph: all
    not_modelled: The ship was built under a convention older than SOLAS 1974. Its rules on
      structure, subdivision and stability are not included.
    examples:
      - {given: {type: ro-ro cargo ship, keel: 1980-05-24}, expect: not-modelled}
      - {given: {type: ro-ro cargo ship, keel: 1980-05-25}, expect: not-applicable}
