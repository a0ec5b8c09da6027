regulation: ISM Code, appendix
title: Forms of the ISM certificates
cite_as: "MSC.195(80), annex, paragraph {paragraph}"
instrument: MSC.195(80)
source: The resolution's text
basis: text
within: convention_applies
paragraphs: ["1", "2"]

requirements:
  - id: ism-certificate-forms
    title: Company identification number on the ISM certificates
    paragraph: "1"
    also: ["2"]
    inspect: The Document of Compliance and the Safety Management Certificate, full-term or interim,
      give the company's identification number after its name and address.
    examples:
      - {given: {type: ferry, keel: 1975}, as_of: 2009-01-01, expect: review}
      - {given: {type: ferry, keel: 1975}, as_of: 2008-12-31, expect: not-applicable}
