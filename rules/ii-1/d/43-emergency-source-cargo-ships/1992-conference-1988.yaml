regulation: II-1/43
title: Emergency source of electrical power in cargo ships
instrument: 1988 Conference
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1995-02-01}
applies: {types: [cargo ship]}
paragraphs: ["2.3.2"]

requirements:
  - id: emergency-radio-supply
    title: Emergency power to the radio installations
    paragraph: "2.3.2"
    inspect: The 18-hour emergency supply includes the VHF radio and, where chapter IV requires them,
      the MF radio, the MF/HF radio and the ship earth station.
    examples:
      - {given: {keel: 1995-02-01}, expect: applies}
      - {given: {keel: 1995-01-31}, expect: not-applicable}
