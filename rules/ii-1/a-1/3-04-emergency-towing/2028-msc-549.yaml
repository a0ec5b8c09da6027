regulation: II-1/3-4
title: Emergency towing arrangements on ships other than tankers
instrument: MSC.549(108)
basis: secondary
constructed: {keel: 2028-01-01}
applies: {except_types: [tanker], gross_tonnage: {at_least: 20000 GT}}

example_data:
  new_ship: {type: container ship, keel: 2028-01-01, gross_tonnage: 20000}

requirements:
  - id: emergency-towing-arrangements
    title: Emergency towing arrangements
    paragraph: all
    inspect: The ship is fitted with emergency towing arrangements.
    check: emergency_towing_forward or emergency_towing_aft
    examples:
      - {given: {like: new_ship, emergency_towing_forward: no, emergency_towing_aft: no}, expect: fail}
      - {given: {like: new_ship, emergency_towing_forward: yes, emergency_towing_aft: no}, expect: review}
      - {given: {type: cruise ship, keel: 2028-01-01, gross_tonnage: 20000}, expect: review}
      - {given: {type: container ship, keel: 2027-12-31, gross_tonnage: 20000}, expect: not-applicable}
      - {given: {type: container ship, keel: 2028-01-01, gross_tonnage: 19999}, expect: not-applicable}
      - {given: {type: oil tanker, keel: 2028-01-01, gross_tonnage: 20000}, expect: not-applicable}
  - id: emergency-towing-design
    title: Design of the emergency towing arrangements
    paragraph: all
    not_modelled: The design requirements of the 2028 text are not included.
    examples:
      - {given: {keel: 2028-01-01, gross_tonnage: 20000}, expect: not-modelled}
      - {given: {keel: 2027-12-31, gross_tonnage: 20000}, expect: not-applicable}
      - {given: {keel: 2028-01-01, gross_tonnage: 19999}, expect: not-applicable}
