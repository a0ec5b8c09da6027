regulation: II-1/44
title: Starting arrangements for emergency generating sets
instrument: MSC.27(61)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1994-10-01}
paragraphs: ["2.1"]

requirements:
  - id: emergency-starting-arrangements
    title: Starting arrangements of the emergency generator
    paragraph: "2.1"
    also: ["1", "3"]
    inspect: For any emergency generator, the starting devices are approved and always charged.
      Electric and hydraulic ones are charged from the emergency switchboard. Air comes from the
      ship's receivers through a non-return valve, or from an emergency compressor. All are in the
      generator's space and serve only the set. Unless there is a second independent means of
      starting, the stored energy is protected against critical depletion by automatic starting. The
      set has heating if temperatures below 0 °C are likely.
    examples:
      - {given: {keel: 1994-10-01}, expect: applies}
      - {given: {keel: 1994-09-30}, expect: not-applicable}
