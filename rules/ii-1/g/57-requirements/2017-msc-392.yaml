regulation: II-1/57
title: Requirements for ships using low-flashpoint fuels
instrument: MSC.392(95)
source: Summaries of the resolution
basis: secondary
paragraphs: [all]

example_data:
  old_ferry: {type: ferry, keel: 2000, contract: 1999, delivery: 2001, low_flashpoint_fuel: yes}

requirements:
  - id: igf-code
    title: IGF Code for ships using low-flashpoint fuels
    paragraph: all
    applies:
      when: >
        low_flashpoint_fuel and (built_under_part_g or converted_under_part_g) and not left_to_igc_code
    not_modelled: The ship must comply with the IGF Code. Keelrule does not assess that Code.
    examples:
      - {given: {type: ferry, contract: 2017-01-01, low_flashpoint_fuel: yes}, expect: not-modelled}
      - {given: {type: ferry, contract: 2017-01-01, low_flashpoint_fuel: no}, expect: not-applicable}
      - {given: {like: old_ferry, low_flashpoint_conversion: 2019}, expect: not-modelled}
      - {given: {like: old_ferry, low_flashpoint_conversion: none}, expect: not-applicable}
      - given: {type: gas carrier, contract: 2020, low_flashpoint_fuel: yes, fuel_under_igc_code: yes}
        expect: not-applicable
