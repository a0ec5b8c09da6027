regulation: II-1/3-1
title: Structural, mechanical and electrical requirements for ships
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
paragraphs: [all]

requirements:
  - id: class-rules
    title: Classification society requirements or national standards
    paragraph: all
    inspect: The structure, machinery and electrical installations are built and maintained to the
      rules of a recognized classification society, or to national standards that are equally safe.

notes:
  - id: class-rules-on-older-ships
    requirements: [class-rules]
    when: laid < 1998-07-01
    text: The regulation gives no build date and covers maintenance too, so Keelrule applies it to
      ships of any age.
