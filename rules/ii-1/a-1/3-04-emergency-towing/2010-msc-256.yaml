regulation: II-1/3-4
title: Emergency towing arrangements and procedures
instrument: MSC.256(84)
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["1.1", "1.2", "1.3", "2.1", "2.2", "2.3"]

requirements:
  - id: emergency-towing-arrangements
    title: Emergency towing arrangements
    paragraph: "1.1"
    applies: {types: [tanker], deadweight: {at_least: 20000 t}}
    inspect: An emergency towing arrangement is fitted at the bow, and another at the stern.
    check: emergency_towing_forward and emergency_towing_aft
    check_suffices: yes
    examples:
      - {given: {type: tanker, deadweight: 20000, emergency_towing_forward: yes, emergency_towing_aft: yes}, expect: pass}
      - {given: {type: tanker, deadweight: 20000, emergency_towing_aft: no}, expect: fail}
      - {given: {type: oil tanker, keel: 1975, deadweight: 20000}, expect: review}
      - {given: {type: oil tanker, deadweight: 19999}, expect: not-applicable}
      - {given: {type: gas carrier, deadweight: 50000}, expect: review}
      - {given: {type: chemical tanker, deadweight: 50000}, expect: review}
      - {given: {type: combination carrier, deadweight: 50000}, expect: review}
      - {given: {type: ore carrier, deadweight: 50000}, expect: not-applicable}
  - id: emergency-towing-design
    title: Design of the emergency towing arrangements
    paragraph: "1.2"
    constructed: {keel: 2002-07-01}
    applies: {types: [tanker], deadweight: {at_least: 20000 t}}
    inspect: Both arrangements can be deployed rapidly without main power, and one is pre-rigged.
      They are strong enough for the ship in bad weather. The design and the prototype test are
      approved.
    examples:
      - {given: {keel: 2002-07-01, deadweight: 20000}, expect: review}
      - {given: {keel: 2002-06-30, deadweight: 20000}, expect: not-applicable}
      - {given: {keel: 2002-07-01, deadweight: 19999}, expect: not-applicable}
  - id: emergency-towing-design
    title: Design of the emergency towing arrangements
    paragraph: "1.3"
    constructed: {before: 2002-07-01}
    applies: {types: [tanker], deadweight: {at_least: 20000 t}}
    inspect: The Administration has approved the design and construction of the arrangements.
    examples:
      - {given: {keel: 2002-06-30, deadweight: 20000}, expect: review}
      - {given: {keel: 2002-07-01, deadweight: 20000}, expect: not-applicable}
      - {given: {keel: 2002-06-30, deadweight: 19999}, expect: not-applicable}
  - id: emergency-towing-procedure
    title: Emergency towing procedure
    paragraph: "2.2"
    also: ["2.1", "2.3"]
    due: if type is "cargo ship" and laid < 2010-01-01 then 2012-01-01 else 2010-01-01
    inspect: A towing procedure written for this ship is on board. It has drawings of the fore and
      aft decks, a list of the equipment, the means of communication and sample procedures.
    examples:
      - {given: {type: tug, keel: 2009-12-31}, as_of: 2011-12-31, expect: not-due}
      - {given: {type: tug, keel: 2009-12-31}, as_of: 2012-01-01, expect: review}
      - {given: {type: tug, keel: 2010-01-01}, as_of: 2010-01-01, expect: review}
      - {given: {type: ferry, keel: 1990}, expect: review, values: {due: 2010-01-01}}
