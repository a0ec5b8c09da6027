regulation: II-1/3-2
title: Corrosion prevention of seawater ballast tanks
instrument: MSC.47(66)
basis: unconfirmed
constructed: {keel: 1998-07-01}
applies: {types: [oil tanker, bulk carrier]}

requirements:
  - id: ballast-tank-coatings
    title: Corrosion prevention of seawater ballast tanks
    paragraph: all
    not_modelled: This regulation is included only in the wording that took effect in 2007.
    examples:
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
