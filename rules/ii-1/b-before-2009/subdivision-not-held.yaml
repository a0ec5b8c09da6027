# The numbers are those of chapter II-1 as it stood from 1984 to 2008.
regulation: II-1
title: Subdivision and stability law before 2009 that we do not hold
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: solas-2009}

requirements:
  - id: [side-damage-survival, side-damage-extents, flow-restricting-structures,
         damage-permeabilities, unsymmetrical-flooding, residual-gm, residual-heel, margin-line-dry,
         damage-stability-information]
    regulation: II-1/8
    paragraph: all
    instrument: SOLAS 1960
    constructed: {before: solas-1974}
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the damage stability rules of the conventions before SOLAS 1974.
    examples:
      - {given: {keel: 1980-05-24}, expect: not-modelled}
      - {given: {keel: 1980-05-25}, expect: not-applicable}
  - id: [cross-flooding-time, cross-flooding-fittings]
    regulation: II-1/8
    paragraph: "5"
    instrument: SOLAS 1960
    constructed: {before: solas-1974}
    applies: {types: [passenger ship], when: cross_flooding_devices}
    not_modelled: We do not hold the cross-flooding rules of the conventions before SOLAS 1974.
  - id: residual-stability-range
    title: Range of stability after damage
    regulation: II-1/8
    paragraph: "9"
    instrument: MSC.26(60)
    constructed: {before: solas-1990}
    applies: {types: [ro-ro passenger ship]}
    not_modelled: We do not hold the 1992 rule that began to upgrade older ro-ro passenger ships.
    examples:
      - {given: {keel: 1985}, as_of: 1995-01-01, expect: not-modelled}
      - {given: {keel: 1990-04-29}, as_of: 1995-01-01, expect: not-applicable}
  - id: stability-information
    title: Stability information for the master
    regulation: II-1/22
    paragraph: "1"
    not_modelled: We do not hold the old rule on the stability information that a master must have.
