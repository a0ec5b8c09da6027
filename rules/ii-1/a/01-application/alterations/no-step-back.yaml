question: alteration
regulation: II-1/1
title: Repairs, alterations and modifications
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
applies: {when: altered}

# Each has a version for work begun before 2009, taken from the Dutch text.
requirements:
  - id: no-step-back
    title: Existing level of compliance is maintained
    paragraph: "3"
    summary: The ship continues to meet every calculated requirement that it met before the work.
    check: requirements_lost <= 0
    examples:
      - {given: {altered: yes, requirements_lost: 0}, expect: pass}
      - {given: {altered: yes, requirements_lost: 1}, expect: fail}
      - {given: {altered: no}, expect: not-applicable}
  - {same_as: no-step-back, instrument: MSC.1(XLV), basis: secondary}
  - id: newer-requirements-kept
    title: Level of compliance with newer requirements is maintained
    paragraph: "3"
    summary: The ship meets the calculated requirements for a new ship at least as far as it did
      before.
    check: newer_requirements_lost <= 0
    departure: Regulation 1.3 asks this only as a rule.
    examples:
      - {given: {altered: yes, newer_requirements_lost: 0}, expect: pass}
      - {given: {altered: yes, newer_requirements_lost: 1}, expect: fail}
  - {same_as: newer-requirements-kept, instrument: MSC.1(XLV), basis: secondary}
  - id: work-surveyed
    title: Survey of the work
    paragraph: "3"
    inspect: Everything that the work affects still meets the requirements that applied before, and
      meets newer requirements
      at least as far as it did.
  - {same_as: work-surveyed, instrument: MSC.1(XLV), basis: secondary}
  - id: major-alteration
    title: Requirements for new ships
    paragraph: "3"
    applies: {when: major_character}
    inspect: The work meets the rules for a ship built when it began, as far as the Administration
      finds that reasonable and practicable.
    examples:
      - {given: {altered: yes, major_character: yes}, expect: review}
      - {given: {altered: yes, major_character: no}, expect: not-applicable}
  - {same_as: major-alteration, instrument: MSC.1(XLV), basis: secondary}
  - id: [no-step-back, major-alteration]
    paragraph: all
    instrument: SOLAS 1960
    basis: unconfirmed
    applies: {when: as_of < 1984-09-01}
    not_modelled: The rules on alterations from before September 1984 are not included.
    examples:
      - {given: {altered: yes}, as_of: 1984-08-31, expect: not-modelled}
      - {given: {altered: yes}, as_of: 1984-09-01, expect: not-applicable}
