regulation: II-1/3-5
title: New installation of asbestos
instrument: MSC.282(86)
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["1", "2"]

requirements:
  - id: asbestos
    title: No new asbestos
    paragraph: "2"
    also: ["1"]
    inspect: Nothing that holds asbestos has been put into her structure, machinery, electrical
      plant or equipment since 1 January 2011.
    examples:
      - {given: {keel: 1975}, as_of: 2011-01-01, expect: review}
      - {given: {keel: 1975}, as_of: 2010-12-31, expect: not-applicable}
