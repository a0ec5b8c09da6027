regulation: II-1/42
title: Emergency source of electrical power in passenger ships
instrument: 1988 Conference
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1995-02-01}
applies: {types: [passenger ship]}
paragraphs: ["2.2.2"]

requirements:
  - id: emergency-radio-supply
    title: Emergency power to the radio installations
    paragraph: "2.2.2"
    inspect: The 36-hour emergency supply includes the VHF radio and, where chapter IV requires them,
      the MF radio, the MF/HF radio and the ship earth station.
    examples:
      - {given: {keel: 1995-02-01}, expect: applies}
      - {given: {keel: 1995-01-31}, expect: not-applicable}
