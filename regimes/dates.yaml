regulation: II-1/1
title: The dates by which a ship is assessed
instrument: SOLAS 1960
basis: text

# A converted ship counts as laid down, with no contract, on the day that the work began. A ship that
# is certainly a cargo ship has had neither conversion.
define:
  not_converted: converted_to_passenger is none or type is "cargo ship"
  always_international: converted_to_international is none or type is "cargo ship"

definitions:
  - name: laid
    title: keel laid
    paragraph: "1.3"
    value: if not_converted then keel_date else converted_to_passenger
    examples:
      - {given: {keel: 1968-01-05}, expect: 1968-01-05}
      - {given: {keel: 1968-01-05, converted_to_passenger: 1990-06-01}, expect: 1990-06-01}
  - name: contracted
    title: contract
    paragraph: "1.3"
    value: if not_converted then contract_date else none
    examples:
      - {given: {contract: 2019-01-05, converted_to_passenger: 2023-06-01}, expect: none}
  - name: delivered
    title: delivered
    paragraph: "1.3"
    value: >
      if not not_converted then conversion_completed
      else if delivery_originally_due is none then delivery_date
      else delivery_originally_due
    examples:
      - {given: {delivered: 2024-02-01, delivery_originally_due: 2023-12-01}, expect: 2023-12-01}
      - given: {delivered: 2024-02-01, converted_to_passenger: 2025-01-01, conversion_completed: 2025-06-01}
        expect: 2025-06-01

  # For parts B to B-4 alone, a domestic ship that enters international service is new as well.
  - name: laid_for_regime
    title: keel laid
    paragraph: "1.3"
    value: if always_international then laid else max(laid, converted_to_international)
    examples:
      - given: {type: ferry, keel: 1990, converted_to_international: 2005-05-01, converted_to_passenger: 2021-03-01}
        expect: 2021-03-01
        why: the later conversion governs
      - {given: {type: ferry, keel: 1990, converted_to_international: 2005-05-01}, expect: 2005-05-01}
      - {given: {type: tug, keel: 1990-03-01, converted_to_international: 2005-05-01}, expect: 1990-03-01}
  - name: contracted_for_regime
    title: contract
    paragraph: "1.3"
    value: if always_international then contracted else none
  - name: delivered_for_regime
    title: delivered
    paragraph: "1.3"
    value: if always_international then delivered else conversion_completed

notes:
  - id: contract-after-keel
    warning: yes
    when: contract_date > keel_date
    text: The contract is dated after the keel laying. This is possible, but check both dates.
  - id: converted
    when: converted_to_passenger is not none and not (2009-01-01 <= converted_to_passenger < 2020-01-01)
    text: A converted ship counts as laid down, with no contract, on the day the work began. Its
      first contract and delivery no longer count (II-1/1.1.3.4 of the present text).
  - id: converted-under-the-2009-text
    when: 2009-01-01 <= converted_to_passenger < 2020-01-01
    text: A converted ship counts as laid down, with no contract, on the day the work began. Its
      first contract and delivery no longer count (II-1/1.1.3.3 of 2009).
  - id: cargo-ship-to-international-service
    warning: yes
    when: converted_to_international is not none and type is "cargo ship"
    text: The date of conversion to international service is not used. Only a passenger ship counts
      as new after such a conversion (MSC.429(98)/Rev.2, note 5 to II-1/1.3).
  - id: conversion-not-begun
    warning: yes
    when: >
      conversion_completed is not none
      and converted_to_passenger is none and converted_to_international is none
    text: The ship file says when a conversion was completed, but not when it began, so the ship is
      assessed as never converted. Enter the start of the work (`converted_to_passenger` or
      `converted_to_international`).
  - id: delayed-delivery
    when: delivery_originally_due is not none
    text: By the Administration's decision, the ship counts as delivered on the date first agreed.
      MSC.1/Circ.1247 allows this, but it has only been seen applied to regulations 3-2 and 3-10.
  - id: old-keel-late-delivery
    warning: yes
    when: regime is "solas-2020 or later" and laid_for_regime < 2009-01-01 and delivered_for_regime >= 2024-01-01
    text: The late delivery brings the ship under the newer requirements, although regulation 1.2
      keeps ships laid down before 2009 under the old ones. Ask the Administration.
  - id: wording-carried-forward
    when: regime is "solas-2020 or later" and chapter_applies
    text: Where the 2020 or 2024 text of a paragraph was not available, its 2009 text and number are
      used. Each result names the instrument that it is based on. The dates of application are
      those of regulation 1 as worded by MSC.436(99).
