regulation: XI-1/3-1
title: Company and registered owner identification numbers
instrument: MSC.194(80) annex 2
source: MSC.194(80), annex 2
basis: text
within: convention_applies
paragraphs: ["1", "2", "3", "4", "5"]

requirements:
  - id: company-and-owner-numbers
    title: Company and registered owner identification numbers
    paragraph: "3"
    also: ["4", "5"]
    inspect: The company and the registered owner each have an IMO number. The company's number is
      on the ISM and ISPS certificates and their certified copies, if they were issued or renewed
      from 2009.
    examples:
      - {given: {type: ferry, keel: 1975}, as_of: 2009-01-01, expect: review}
      - {given: {type: ferry, keel: 1975}, as_of: 2008-12-31, expect: not-applicable}
      - {given: {type: high-speed passenger craft, certified_under_own_code: yes}, expect: review}
      - {given: {type: tug, gross_tonnage: 499}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "1"
    scope: It applies to the companies and registered owners of all ships to which chapter I
      applies.
  - paragraphs: "2"
    definition: The Administration specifies the registered owner, and regulation IX/1 defines the
      company.
