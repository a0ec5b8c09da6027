question: alteration
regulation: II-1/1
title: Conversions, and altered passenger ships
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2, as the Russian Maritime Register of Shipping prints it
basis: text
applies: {types: [passenger ship]}

audit:
  conversions:
    - {requirement: new-passenger-ship, sets: converted_to_passenger}
    - {requirement: new-in-international-service, sets: converted_to_international}
  methods:
    - requirement: damage-stability-of-the-day
      when: as_of >= 2024-01-01
      after: solas-2024
      calls_up: [II-1/6, II-1/7, II-1/7-2, II-1/7-3, II-1/8, II-1/8-1]
      recorded: significant_work_since(2024-01-01)
    - requirement: damage-stability-of-the-day
      after: solas-2020
      calls_up: [II-1/6, II-1/7, II-1/7-2, II-1/7-3, II-1/8, II-1/8-1]
      recorded: significant_work_since(2020-01-01)

define:
  # A change of the main dimensions is read as always significant.
  significant_impact: main_dimensions_changed or subdivision_impact is "significant"

definitions:
  - name: enters_international_service
    paragraph: "3"
    instrument: SOLAS 1960
    value: >
      before.type is "passenger ship" and not before.international_voyages
      and after.international_voyages and not held_passenger_certificate
    examples:
      - {given: {}, before: {like: domestic}, expect: yes}
      - {given: {held_passenger_certificate: yes}, before: {like: domestic}, expect: no}
      - {given: {}, before: {type: ferry}, expect: no}

requirements:
  - id: new-passenger-ship
    title: Conversion to a passenger ship
    paragraph: "1.3.4"
    within: "yes"
    applies: {when: becomes_passenger_ship}
    inspect: The ship is surveyed and certified as a passenger ship built on the day the conversion
      began.
    examples:
      - {given: {type: cruise ship}, before: {type: container ship}, expect: review}
      - {given: {type: cruise ship}, before: {type: ferry}, expect: not-applicable}
  - {same_as: new-passenger-ship, instrument: MSC.216(82), paragraph: "1.3.3"}
  - {same_as: new-passenger-ship, instrument: SOLAS 1974, paragraph: all, basis: unconfirmed}
  - {same_as: new-passenger-ship, instrument: SOLAS 1960, paragraph: all, basis: unconfirmed}

  - id: new-in-international-service
    title: Conversion to international service
    cite_as: MSC.429(98)/Rev.2, note 5 to II-1/1.3
    paragraph: all
    applies: {when: enters_international_service}
    inspect: For parts B to B-4 the ship is surveyed as a ship built on the day the conversion
      began.
    examples:
      - {given: {type: ferry}, before: {like: domestic}, expect: review}
      - {given: {type: ferry}, before: {type: ferry}, expect: not-applicable}
  - same_as: new-in-international-service
    instrument: SOLAS 1960
    basis: unconfirmed
    note: The note dates from 2020. It is applied to earlier work too.

  - id: damage-stability-of-the-day
    title: Damage stability rules in force at the time of the work
    cite_as: MSC.429(98)/Rev.2, note 2 to II-1/1.3
    paragraph: all
    constructed: {from: solas-2009, before: solas-2020}
    applies:
      when: [altered, major_character, significant_impact, not newer_damage_rules_impracticable]
    inspect: Damage stability is calculated again under part B-1 as it stood when the work began.
      Regulations 6 to 8-1 are assessed here by that text, and the stated A is taken to come from
      it.
    note: If the Administration finds that impracticable, record the ruling
      `newer_damage_rules_impracticable`.
    examples:
      - given: {like: major}
        expect: review
      - {given: {like: major, subdivision_impact: minor}, expect: not-applicable}
      - {given: {like: major, subdivision_impact: none, main_dimensions_changed: yes},
         expect: review}
      - {given: {like: major, major_character: no}, expect: not-applicable}
      - {given: {like: major, keel: 2008}, expect: not-applicable}
  - id: index-above-original-r
    title: A above the original R
    cite_as: MSC.429(98)/Rev.2, note 2 to II-1/1.3
    paragraph: all
    constructed: {from: solas-2009, before: solas-2020}
    summary: Where the later rules are found impracticable, A is above the R to which the ship was
      built.
    applies: &impracticable
      when: [altered, major_character, significant_impact, newer_damage_rules_impracticable]
    define:
      original_R: if original_required_index is none then before.R else original_required_index
    check: A > original_R
    examples:
      - given: {like: eased}
        before: {like: built}
        expect: pass
        values: {original_R: 0.8}
      - {given: {like: eased, A: 0.8}, before: {like: built}, expect: fail}
      - {given: {like: eased, original_required_index: 0.81}, before: {like: built}, expect: fail}
  - id: index-raised-as-far-as-practical
    title: Increase of the attained index as far as practicable
    cite_as: MSC.429(98)/Rev.2, note 2 to II-1/1.3
    paragraph: all
    constructed: {from: solas-2009, before: solas-2020}
    applies: *impracticable
    inspect: The work raises A above the original R by as much as is practical.

notes:
  - id: may-stay-before-2009
    when: altered and type is "passenger ship" and regime is "before solas-2009" and as_of >=
      2009-01-01
    text: A passenger ship built before 2009 may remain under its own damage stability rules,
      even if the work is of a major character (MSC.429(98)/Rev.2, note 1 to II-1/1.3).
  - id: may-stay-in-2009
    when: altered and type is "passenger ship" and regime is "solas-2009" and not significant_impact
    text: The effect on the subdivision is not significant, so the ship may remain under the damage
      stability rules of
      2009, even if the work is of a major character (MSC.429(98)/Rev.2, note 2 to II-1/1.3).
  - id: conversion-on-another-day
    warning: yes
    when: altered and becomes_passenger_ship and converted_to_passenger != as_of
    text: "`converted_to_passenger` is not the day given for the start of the work. The regime follows the file, and the law is that of the start."

example_data:
  domestic: {type: ferry, international_voyages: no}
  major: {keel: 2012, altered: yes, major_character: yes, main_dimensions_changed: no,
          subdivision_impact: significant}
  eased: {like: major, newer_damage_rules_impracticable: yes, A: 0.8001}
  built: {type: ferry, regime: solas-2009, Ls: 275, persons: 3800, N1: 3800}
