regulation: XI-1/5
title: Continuous Synopsis Record
instrument: MSC.194(80) annex 2
source: MSC.194(80), annex 2, which adds only these paragraphs
basis: text
within: convention_applies
paragraphs: ["3.7", "3.10"]

requirements:
  - id: synopsis-record-numbers
    title: Owner and company numbers in the CSR
    paragraph: "3.7"
    also: ["3.10"]
    inspect: Her Continuous Synopsis Record, if issued or updated from 2009, gives the numbers of her
      registered owner and her company.
    examples:
      - {given: {type: ferry, keel: 1975}, expect: review}
      - {given: {type: ferry, international_voyages: no}, expect: not-applicable}
