regulation: II-1/3-2
title: Corrosion prevention in ballast tanks of oil tankers and bulk carriers
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
constructed: {keel: 1998-07-01}
applies: {types: [oil tanker, bulk carrier]}
paragraphs: [all]

requirements:
  - id: ballast-tank-coatings
    paragraph: all
    inspect: Each tank kept for seawater ballast has a hard coating or as good a guard against
      corrosion, with anodes where they are called for, under an approved scheme.
    examples: &from-july-1998
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
  - id: ballast-tank-coatings
    paragraph: all
    instrument: MSC.47(66)
    basis: unconfirmed
    not_modelled: We hold this regulation only as it was restated for 2007.
    examples: *from-july-1998
