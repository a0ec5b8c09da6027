regulation: II-1/22-1
title: Flooding detection on passenger ships
instrument: MSC.216(82) annex 3
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: [all]

requirements:
  - id: flooding-detection
    title: Flooding detection system
    paragraph: all
    constructed: solas-2009
    applies: {types: [passenger ship], persons: {at_least: 36}, when: laid_for_regime >= 2010-07-01}
    inspect: Watertight spaces below the bulkhead deck have a flooding detection system that follows the
      IMO guidelines.
    examples:
      - {given: {keel: 2010-07-01, persons: 36}, expect: review}
      - {given: {keel: 2010-06-30, persons: 36}, expect: not-applicable}
      - {given: {keel: 2005, converted_to_international: 2022-03-01, persons: 36}, expect: review}
      - {given: {keel: 2010-07-01, persons: 35}, expect: not-applicable}
      - {given: {type: special purpose ship, keel: 2015, persons: 90}, expect: not-applicable}
