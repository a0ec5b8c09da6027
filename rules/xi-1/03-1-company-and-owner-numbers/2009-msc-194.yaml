regulation: XI-1/3-1
title: Company and registered owner identification numbers
instrument: MSC.194(80) annex 2
source: MSC.194(80), annex 2
basis: text
within: convention_applies
paragraphs: ["1", "2", "3", "4", "5"]

requirements:
  - id: company-and-owner-numbers
    paragraph: "3"
    also: ["4", "5"]
    inspect: Her company and her registered owner each have an IMO number. The company's stands on
      her ISM and ISPS certificates, and their certified copies, if issued or renewed from 2009.
    examples:
      - {given: {type: ferry, keel: 1975}, as_of: 2009-01-01, expect: review}
      - {given: {type: ferry, keel: 1975}, as_of: 2008-12-31, expect: not-applicable}
      - {given: {type: high-speed passenger craft, certified_under_own_code: yes}, expect: review}
      - {given: {type: tug, gross_tonnage: 499}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "1"
    scope: The companies and owners of all ships that chapter I reaches.
  - paragraphs: "2"
    definition: The Administration says who the registered owner is, and regulation IX/1 who the company is.
