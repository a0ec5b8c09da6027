regulation: II-1/43
title: Emergency source of electrical power in cargo ships
instrument: MSC.57(67)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1998-07-01}
applies: {types: [cargo ship]}
paragraphs: ["3.4"]

requirements:
  - id: blackout-recovery-time
    title: Restoring propulsion after a blackout
    paragraph: "3.4"
    summary: If electrical power is needed to restore propulsion from the dead ship condition, there
      must be enough to do so within 30 minutes.
    check: if blackout_recovery_time is none then yes else blackout_recovery_time <= 30 min
    examples:
      - {given: {blackout_recovery_time: 0.5 h}, expect: pass}
      - {given: {blackout_recovery_time: 30.2 min}, expect: fail}
      - {given: {blackout_recovery_time: none}, expect: pass}
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
