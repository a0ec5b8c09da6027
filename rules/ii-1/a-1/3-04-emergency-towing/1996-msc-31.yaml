regulation: V/15-1
title: Emergency towing arrangements on tankers
instrument: MSC.31(63)
source: The United Kingdom's SI 1997/1509, regulation 54, and a circular of the Netherlands
basis: secondary
applies: {types: [tanker], deadweight: {at_least: 20000 t}}

requirements:
  - id: emergency-towing-arrangements
    title: Emergency towing arrangements
    paragraph: all
    due: if laid < 1996-01-01 then 1999-01-01 else 1996-01-01
    inspect: An emergency towing arrangement of approved design is fitted at each end of the ship.
    check: emergency_towing_forward and emergency_towing_aft
    note: An existing tanker had to fit them at its first scheduled dry-docking from 1996, if that
      came sooner. The requirement later moved to regulation II-1/3-4.
    examples:
      - {given: {keel: 1995-12-31, deadweight: 20000}, as_of: 1998-12-31, expect: not-due}
      - {given: {keel: 1995-12-31, deadweight: 20000}, as_of: 1999-01-01, expect: review}
      - {given: {keel: 1996-01-01, deadweight: 20000}, expect: review, values: {due: 1996-01-01}}
      - {given: {keel: 1996, deadweight: 20000, emergency_towing_forward: no}, expect: fail}
      - {given: {deadweight: 19999}, expect: not-applicable}
