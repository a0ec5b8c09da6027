regulation: II-1/3-4
title: Emergency towing arrangements on tankers
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
applies: {types: [tanker], deadweight: {at_least: 20000 t}}
paragraphs: ["1", "2", "3"]

requirements:
  - id: emergency-towing-arrangements
    regulation: V/15-1
    paragraph: all
    instrument: MSC.31(63)
    basis: secondary
    due: if laid < 1996-01-01 then 1999-01-01 else 1996-01-01
    inspect: She has an emergency towing arrangement of approved design at each end.
    note: An older tanker had to fit them at her first scheduled dry-docking from 1996, if that came
      sooner. The rule later moved to regulation II-1/3-4.
    examples:
      - {given: {keel: 1995-12-31, deadweight: 20000}, as_of: 1998-12-31, expect: not-due}
      - {given: {keel: 1995-12-31, deadweight: 20000}, as_of: 1999-01-01, expect: review}
      - {given: {keel: 1996-01-01, deadweight: 20000}, expect: review, values: {due: 1996-01-01}}
      - {given: {deadweight: 19999}, expect: not-applicable}
  - id: emergency-towing-design
    title: Design of the emergency towing gear
    paragraph: all
    instrument: MSC.99(73)
    basis: unconfirmed
    not_modelled: We hold this regulation only as it was restated for 2007.
    examples:
      - {given: {deadweight: 20000}, expect: not-modelled}
      - {given: {deadweight: 19999}, expect: not-applicable}

  - id: emergency-towing-arrangements
    paragraph: "1"
    inspect: She has an emergency towing arrangement at the bow and another at the stern.
    examples:
      - {given: {deadweight: 20000}, expect: review}
      - {given: {deadweight: 19999}, expect: not-applicable}
  - id: emergency-towing-design
    title: Design of the emergency towing gear
    paragraph: "2"
    constructed: {keel: 2002-07-01}
    inspect: Both arrangements can be put out fast without main power, and one is rigged in advance.
      They are strong enough for her in bad weather, and design and prototype test are approved.
    examples:
      - {given: {keel: 2002-07-01, deadweight: 20000}, expect: review}
      - {given: {keel: 2002-06-30, deadweight: 20000}, expect: not-applicable}
      - {given: {keel: 2002-07-01, deadweight: 19999}, expect: not-applicable}
  - id: emergency-towing-design
    title: Design of the emergency towing gear
    paragraph: "3"
    constructed: {before: 2002-07-01}
    inspect: The Administration has approved how the arrangements are designed and built.
    examples:
      - {given: {keel: 2002-06-30, deadweight: 20000}, expect: review}
      - {given: {keel: 2002-07-01, deadweight: 20000}, expect: not-applicable}
      - {given: {keel: 2002-06-30, deadweight: 19999}, expect: not-applicable}
