regulation: II-1/3-2
title: Corrosion prevention of seawater ballast tanks in oil tankers and bulk carriers
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
constructed: {keel: 1998-07-01}
applies: {types: [oil tanker, bulk carrier]}
paragraphs: [all]

requirements:
  - id: ballast-tank-coatings
    title: Corrosion prevention of seawater ballast tanks
    paragraph: all
    inspect: Each dedicated seawater ballast tank has a hard coating or equivalent protection, with
      anodes where appropriate, under an approved scheme.
    examples:
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
