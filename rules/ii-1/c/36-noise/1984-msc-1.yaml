regulation: II-1/36
title: Protection against noise
instrument: MSC.1(XLV)
source: The official Dutch text
basis: secondary
constructed: {keel: 1984-09-01}
paragraphs: [all]

# Regulation 3-12 took over in July 2014, but only for ships laid from 2009.
requirements:
  - id: machinery-noise
    title: Noise in machinery spaces
    paragraph: all
    applies: {when: laid < 2009-01-01 or as_of < 2014-07-01}
    inspect: Machinery noise is reduced to the levels that the Administration sets. Where it cannot
      be, the source is insulated or a manned space has a refuge from noise. Ear protectors are
      provided.
    examples:
      - {given: {keel: 2008-12-31}, expect: review}
      - {given: {keel: 2009-01-01}, as_of: 2014-06-30, expect: review}
      - {given: {keel: 2009-01-01}, as_of: 2014-07-01, expect: not-applicable}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
