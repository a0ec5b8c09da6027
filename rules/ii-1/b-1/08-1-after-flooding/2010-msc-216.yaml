regulation: II-1/8-1
title: Systems and information after flooding
instrument: MSC.216(82) annex 3
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["1", "2", "3"]

definitions:
  - name: must_return_to_port
    title: Regulation 8-1 applies to the ship
    paragraph: "1"
    value: type is "passenger ship" and (L >= 120 m or main_vertical_zones >= 3)
    examples:
      - {given: {type: ferry, length: 120, main_vertical_zones: 2}, expect: yes}
      - {given: {type: ferry, length: 119.99, main_vertical_zones: 2}, expect: no}
      - {given: {type: ferry, length: 90, main_vertical_zones: 3}, expect: yes}
      - {given: {type: ferry, length: 90}, expect: unknown}
      - {given: {type: container ship, length: 300}, expect: no}

requirements:
  - id: systems-after-flooding
    title: Essential systems after flooding
    paragraph: "2"
    constructed: solas-2009
    applies: {types: [passenger ship], when: laid_for_regime >= 2010-07-01 and must_return_to_port}
    inspect: The design assessment shows that the systems listed in regulation II-2/21.4 remain
      operational when any single watertight compartment is flooded.
    examples:
      - {given: {keel: 2010-07-01, length: 120}, expect: review}
      - {given: {keel: 2010-06-30, length: 120}, expect: not-applicable}
      - {given: {keel: 2005, converted_to_international: 2022-03-01, length: 120}, expect: review}
  - id: stability-computer
    title: Stability computer or shore support
    paragraph: "3"
    instrument: MSC.325(90)
    constructed: {keel: 2014-01-01}
    applies: {types: [passenger ship], when: must_return_to_port}
    inspect: An onboard stability computer, or shore-based support, gives the master operational
      information for safe return to port after flooding. It follows the IMO guidelines.
    examples:
      - {given: {keel: 2014-01-01, length: 120}, expect: review}
      - {given: {keel: 2013-12-31, length: 120}, expect: not-applicable}
      - {given: {keel: 2016, length: 119.99, main_vertical_zones: 2}, expect: not-applicable}
      - {given: {keel: 2016, length: 300}, as_of: 2020-06-01, expect: review, why: due from new}
