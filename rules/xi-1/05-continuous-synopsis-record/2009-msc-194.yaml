regulation: XI-1/5
title: Continuous Synopsis Record
instrument: MSC.194(80) annex 2
source: MSC.194(80), annex 2, which adds only these paragraphs
basis: text
within: convention_applies
paragraphs: ["3.7", "3.10"]

requirements:
  - id: synopsis-record-numbers
    title: Identification numbers in the Continuous Synopsis Record
    paragraph: "3.7"
    also: ["3.10"]
    inspect: The Continuous Synopsis Record, if issued or updated from 2009, gives the
      identification numbers of the registered owner and the company.
    examples:
      - {given: {type: ferry, keel: 1975}, expect: review}
      - {given: {type: ferry, international_voyages: no}, expect: not-applicable}
