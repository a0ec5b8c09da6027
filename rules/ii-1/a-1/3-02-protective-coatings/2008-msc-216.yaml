regulation: II-1/3-2
title: Protective coatings of ballast tanks and double-side skin spaces
instrument: MSC.216(82) annex 1
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["1", "2", "3", "4"]

definitions:
  - name: coating_standard_applies
    title: The performance standard for protective coatings applies
    paragraph: "1"
    value: >
      gross_tonnage >= 500 GT and (
        contracted >= 2008-07-01
        or contracted is none and laid >= 2009-01-01
        or delivered >= 2012-07-01)
    examples:
      - {given: {gt: 500, contract: 2008-07-01}, expect: yes}
      - {given: {gt: 499, contract: 2008-07-01}, expect: no}
      - {given: {gt: 500, contract: 2008-06-30, keel: 2010, delivery: 2012-06-30}, expect: no}
      - {given: {gt: 500, contract: 2008-06-30, delivery: 2012-07-01}, expect: yes}
      - {given: {gt: 500, contract: none, keel: 2009-01-01, delivery: 2010}, expect: yes}
      - {given: {gt: 500, contract: none, keel: 2008-12-31, delivery: 2010}, expect: no}

requirements:
  - id: ballast-tank-coatings
    title: Protective coatings of dedicated seawater ballast tanks
    paragraph: "2"
    applies: {when: coating_standard_applies}
    inspect: Each dedicated seawater ballast tank was coated during construction to the performance
      standard of MSC.215(82).
  - id: ballast-tank-coatings
    title: Protective coatings of dedicated seawater ballast tanks
    paragraph: "3"
    constructed: {keel: 1998-07-01}
    applies: {types: [oil tanker, bulk carrier], when: not coating_standard_applies}
    inspect: Each dedicated seawater ballast tank has a hard coating or equivalent protection, with
      anodes where appropriate, under an approved scheme.
    examples:
      - {given: {type: ore carrier, keel: 1998-07-01, delivery: 1999}, expect: review}
      - {given: {type: ore carrier, keel: 1998-06-30, delivery: 1999}, expect: not-applicable}
      - {given: {type: container ship, keel: 2000, delivery: 2001}, expect: not-applicable}
      - {given: {type: oil tanker, gt: 9000, delivery: 2013}, expect: not-applicable}
  - id: double-side-skin-coatings
    title: Protective coatings of double-side skin spaces
    paragraph: "2"
    applies: {types: [bulk carrier], length: {at_least: 150 m}, when: coating_standard_applies}
    inspect: Any double-side skin spaces were coated during construction to the performance standard
      of MSC.215(82).
    examples:
      - {given: {length: 150, gt: 15000, delivery: 2013}, expect: review}
      - {given: {length: 149.99, gt: 15000, delivery: 2013}, expect: not-applicable}
  - id: coating-maintenance
    title: Maintenance of the protective coating system
    paragraph: "4"
    applies: {when: coating_standard_applies}
    inspect: The ship's maintenance scheme covers the coatings. The Administration or its recognized
      organization verifies throughout the ship's life that they remain effective.
