regulation: II-1/8
title: Damage stability of passenger ships built before SOLAS 1974
instrument: SOLAS 1960
basis: unconfirmed
constructed: {before: solas-1974}
applies: {types: [passenger ship]}

requirements:
  - id: [side-damage-survival, side-damage-extents, flow-restricting-structures,
         damage-permeabilities, unsymmetrical-flooding, residual-gm, residual-heel, margin-line-dry,
         damage-stability-information]
    paragraph: all
    not_modelled: The damage stability rules of the conventions before SOLAS 1974 are not included.
    examples:
      - {given: {keel: 1980-05-24}, expect: not-modelled}
      - {given: {keel: 1980-05-25}, expect: not-applicable}
  - id: [cross-flooding-time, cross-flooding-fittings]
    paragraph: "5"
    applies: {when: cross_flooding_devices}
    not_modelled: The cross-flooding rules of the conventions before SOLAS 1974 are not included.
