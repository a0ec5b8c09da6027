regulation: II-1/3-11
title: Corrosion protection of cargo oil tanks of crude oil tankers
instrument: MSC.291(87)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {contract: 2013-01-01, keel: 2013-07-01, delivery: 2016-01-01}
applies: {types: [crude oil tanker], deadweight: {at_least: 5000 t}}
paragraphs: ["1", "2", "3", "4", "5"]

requirements:
  - id: cargo-oil-tank-protection
    title: Corrosion protection of cargo oil tanks
    paragraph: "3"
    inspect: Each cargo oil tank was coated during construction to MSC.288(87), or has other protection
      for 25 years to MSC.289(87).
    check: >
      if cargo_tank_protection is "alternative means" then cargo_tank_protection_life >= 25 years
      else cargo_tank_protection is not "unprotected"
    departure: The Administration may issue an exemption certificate for the trial of a new system, or
      if the cargoes cause no corrosion (paragraphs 4 and 5).
    examples:
      - {given: {cargo_tank_protection: coating}, expect: review}
      - {given: {cargo_tank_protection: unprotected}, expect: fail}
      - {given: {cargo_tank_protection_life: 24}, expect: fail}
      - {given: {cargo_tank_protection: alternative means, cargo_tank_protection_life: 25}, expect: review}
      - given: {cargo_tank_protection: alternative means, cargo_tank_protection_life: 299 months}
        expect: fail
      - {given: {deadweight: 5000, contract: 2013-01-01, delivery: 2015}, expect: review}
      - {given: {deadweight: 4999, delivery: 2020}, expect: not-applicable}
      - {given: {contract: 2012-12-31, delivery: 2015-12-31}, expect: not-applicable}
      - {given: {contract: 2012-12-31, delivery: 2016-01-01}, expect: review}
      - {given: {contract: none, keel: 2013-07-01, delivery: 2015}, expect: review}
      - {given: {contract: none, keel: 2013-06-30, delivery: 2015}, expect: not-applicable}
      - {given: {type: product tanker}, expect: not-applicable}
      - {given: {type: oil/chemical tanker}, expect: not-applicable}
      - {given: {type: combination carrier}, expect: not-applicable}

assumptions:
  - id: alternative-corrosion-protection
    fact: cargo_tank_protection
    when: cargo_tank_protection_life < 25 years
    value: alternative means
    text: A design life is given, so the cargo oil tanks are protected by alternative means.

other_paragraphs:
  - paragraphs: ["1", "2"]
    scope: Crude oil tankers from 5,000 t deadweight, by the dates of contract, keel laying and
      delivery. Combination carriers and chemical tankers are excluded.
  - paragraphs: ["4", "5"]
    permission: The Administration may grant an exemption for a trial, or for cargoes that do not
      corrode.
