regulation: II-1/3-1
title: Structural, mechanical and electrical requirements
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
paragraphs: [all]

requirements:
  - id: class-rules
    title: Class rules or national standards
    paragraph: all
    inspect: Her structure, machinery and electrical plant are built and kept to the rules of a
      recognized classification society, or to national standards that are as safe.
    note: The regulation names no date, and speaks of upkeep too. We apply it to ships of any age.
  - id: class-rules
    title: Class rules or national standards
    paragraph: all
    instrument: MSC.47(66)
    basis: unconfirmed
    not_modelled: We hold this regulation only as it was restated for 2007.
