regulation: II-1/56
title: Application
instrument: MSC.392(95)
source: Excerpts of the Russian text of paragraphs 1 and 2, and of the English text of paragraph 4
basis: secondary
paragraphs: ["1", "2", "3", "4", "5"]

definitions:
  - name: built_under_part_g
    title: The ship's dates bring it under part G
    paragraph: "1"
    value: >
      contracted >= 2017-01-01 or (contracted is none and laid >= 2017-07-01) or delivered >= 2021-01-01
    examples:
      - {given: {contract: 2017-01-01, delivery: 2019}, expect: yes}
      - {given: {contract: 2016-12-31, keel: 2018, delivery: 2020-12-31}, expect: no}
      - {given: {contract: 2016-12-31, delivery: 2021-01-01}, expect: yes}
      - {given: {contract: none, keel: 2017-07-01, delivery: 2019}, expect: yes}
      - {given: {contract: none, keel: 2017-06-30, delivery: 2019}, expect: no}
  - name: converted_under_part_g
    title: The ship was converted to a low-flashpoint fuel from 2017
    paragraph: "2"
    value: low_flashpoint_conversion >= 2017-01-01
    examples:
      - {given: {low_flashpoint_conversion: 2017-01-01}, expect: yes}
      - {given: {low_flashpoint_conversion: 2016-12-31}, expect: no}
      - {given: {low_flashpoint_conversion: none}, expect: no}
  - name: left_to_igc_code
    title: The ship is a gas carrier whose fuel system comes under the IGC Code
    paragraph: "4"
    value: type is one of ["gas carrier", "oil/gas carrier"] and fuel_under_igc_code
    examples:
      - {given: {type: LNG carrier, fuel_under_igc_code: yes}, expect: yes}
      - {given: {type: container ship, fuel_under_igc_code: yes}, expect: no}

other_paragraphs:
  - paragraphs: "3"
    not_modelled: Only its first words were available. A change from one low-flashpoint fuel to another
      is treated as a conversion under paragraph 2.
  - paragraphs: "5"
    not_modelled: Its text was not available. It is believed to exclude government ships in
      non-commercial service, which Keelrule does not exclude.
