regulation: II-1/3-12
title: Protection against noise
instrument: MSC.338(91)
source: The treaty's text, consolidated to April 2015, and paragraph 1.3.4 of the Code
basis: text
applies: {except_types: [dredger]}
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: noise-code
    title: Code on noise levels on board ships
    paragraph: "3"
    also: ["1"]
    constructed: {contract: 2014-07-01, keel: 2015-01-01, delivery: 2018-07-01}
    applies: {gross_tonnage: {at_least: 1600 GT}}
    inspect: The ship meets the mandatory provisions of the Code, MSC.337(91). The Code does not apply
      to high-speed craft, drilling units, pile driving vessels, and pipe-laying or crane barges.
    departure: The Administration may waive a provision that it finds unreasonable or impractical.
    examples:
      - {given: {gt: 1600, contract: 2014-07-01, delivery: 2017}, expect: review}
      - {given: {gt: 1599, delivery: 2020}, expect: not-applicable}
      - {given: {type: dredger, gt: 5000, delivery: 2020}, expect: not-applicable}
      - {given: {contract: 2014-06-30, delivery: 2018-06-30}, expect: not-applicable}
      - {given: {contract: 2014-06-30, delivery: 2018-07-01}, expect: review}
      - {given: {contract: none, keel: 2015-01-01, delivery: 2017}, expect: review}
      - {given: {contract: none, keel: 2014-12-31, delivery: 2017}, expect: not-applicable}
  - id: machinery-noise
    title: Noise in machinery spaces
    paragraph: "2"
    constructed: {keel: 2009-01-01, before: 2015-01-01}
    applies: {when: not (contracted >= 2014-07-01 or delivered >= 2018-07-01)}
    inspect: Machinery noise is reduced to the levels that the Administration sets. Where it cannot
      be, the source is insulated or a manned space has a refuge from noise. Ear protectors are
      provided.
    examples:
      - {given: {keel: 2009-01-01, delivery: 2010}, expect: review}
      - {given: {keel: 2008-12-31, delivery: 2010}, expect: not-applicable}
      - {given: {contract: 2014-06-30, keel: 2014-12-31, delivery: 2018-06-30}, expect: review}
      - {given: {contract: 2014-07-01, keel: 2014-12-31, delivery: 2017}, expect: not-applicable}
      - {given: {contract: 2014-06-30, keel: 2014-12-31, delivery: 2018-07-01}, expect: not-applicable}
      - {given: {contract: none, keel: 2014-12-31, delivery: 2017}, expect: review}
      - {given: {contract: none, keel: 2015-01-01, delivery: 2017}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "4"
    scope: Paragraph 1.3.4 of the Code excludes dredgers, and the other types that `noise-code` names.
      For one of those others, say so in the survey result.

notes:
  - id: machinery-noise-on-small-ships
    requirements: [machinery-noise]
    when: laid >= 2009-01-01 and gross_tonnage < 1600 GT and as_of >= 2014-07-01
    text: This paragraph gives no tonnage, so Keelrule applies it to ships under 1,600 GT too.
