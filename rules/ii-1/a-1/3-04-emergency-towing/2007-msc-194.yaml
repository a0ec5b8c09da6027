regulation: II-1/3-4
title: Emergency towing arrangements on tankers
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
applies: {types: [tanker], deadweight: {at_least: 20000 t}}
paragraphs: ["1", "2", "3"]

requirements:
  - id: emergency-towing-arrangements
    title: Emergency towing arrangements
    paragraph: "1"
    inspect: An emergency towing arrangement is fitted at the bow, and another at the stern.
    check: emergency_towing_forward and emergency_towing_aft
    check_suffices: yes
    examples:
      - {given: {deadweight: 20000, emergency_towing_forward: yes, emergency_towing_aft: yes}, expect: pass}
      - {given: {deadweight: 20000, emergency_towing_aft: no}, expect: fail}
      - {given: {deadweight: 20000}, expect: review}
      - {given: {deadweight: 19999}, expect: not-applicable}
  - id: emergency-towing-design
    title: Design of the emergency towing arrangements
    paragraph: "2"
    constructed: {keel: 2002-07-01}
    inspect: Both arrangements can be deployed rapidly without main power, and one is pre-rigged.
      They are strong enough for the ship in bad weather. The design and the prototype test are
      approved.
    examples:
      - {given: {keel: 2002-07-01, deadweight: 20000}, expect: review}
      - {given: {keel: 2002-06-30, deadweight: 20000}, expect: not-applicable}
      - {given: {keel: 2002-07-01, deadweight: 19999}, expect: not-applicable}
  - id: emergency-towing-design
    title: Design of the emergency towing arrangements
    paragraph: "3"
    constructed: {before: 2002-07-01}
    inspect: The Administration has approved the design and construction of the arrangements.
    examples:
      - {given: {keel: 2002-06-30, deadweight: 20000}, expect: review}
      - {given: {keel: 2002-07-01, deadweight: 20000}, expect: not-applicable}
      - {given: {keel: 2002-06-30, deadweight: 19999}, expect: not-applicable}
