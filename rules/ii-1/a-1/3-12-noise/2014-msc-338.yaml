regulation: II-1/3-12
title: Protection against noise
instrument: MSC.338(91)
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: noise-code
    title: The Code on noise levels
    paragraph: "3"
    also: ["1"]
    constructed: {contract: 2014-07-01, keel: 2015-01-01, delivery: 2018-07-01}
    applies: {gross_tonnage: {at_least: 1600 GT}}
    inspect: She meets the mandatory parts of the Code on noise levels, MSC.337(91), unless she is
      of a type that its paragraph 1.3.4 leaves out.
    departure: The Administration may waive a provision that it finds unreasonable or impractical.
    examples:
      - {given: {gt: 1600, contract: 2014-07-01, delivery: 2017}, expect: review}
      - {given: {gt: 1599, delivery: 2020}, expect: not-applicable}
      - {given: {contract: 2014-06-30, delivery: 2018-06-30}, expect: not-applicable}
      - {given: {contract: 2014-06-30, delivery: 2018-07-01}, expect: review}
      - {given: {contract: none, keel: 2015-01-01, delivery: 2017}, expect: review}
      - {given: {contract: none, keel: 2014-12-31, delivery: 2017}, expect: not-applicable}
  - id: machinery-noise
    title: Noise in machinery spaces
    paragraph: "2"
    constructed: {keel: 2009-01-01, before: 2015-01-01}
    applies: {when: not (contracted >= 2014-07-01 or delivered >= 2018-07-01)}
    inspect: &machinery-noise
      Noise in her machinery spaces is brought down to the Administration's levels. Where it
      cannot be, the source is shielded or a manned space has a refuge, and ear protectors are at hand.
    note: &any-size
      This paragraph names no tonnage, so we apply it to ships under 1,600 GT too.
    examples:
      - {given: {keel: 2009-01-01, delivery: 2010}, expect: review}
      - {given: {keel: 2008-12-31, delivery: 2010}, expect: not-applicable}
      - {given: {contract: 2014-06-30, keel: 2014-12-31, delivery: 2018-06-30}, expect: review}
      - {given: {contract: 2014-07-01, keel: 2014-12-31, delivery: 2017}, expect: not-applicable}
      - {given: {contract: 2014-06-30, keel: 2014-12-31, delivery: 2018-07-01}, expect: not-applicable}
      - {given: {contract: none, keel: 2014-12-31, delivery: 2017}, expect: review}
      - {given: {contract: none, keel: 2015-01-01, delivery: 2017}, expect: not-applicable}
  # The first wording missed ships ordered before July 2014 but laid from 2015.
  - id: machinery-noise
    title: Noise in machinery spaces
    paragraph: "2"
    instrument: MSC.409(97)
    basis: unconfirmed
    constructed: {keel: 2015-01-01}
    applies: {when: contracted is not none and contracted < 2014-07-01 and delivered < 2018-07-01}
    inspect: *machinery-noise
    note: *any-size
    examples:
      - {given: {contract: 2014-06-30, keel: 2015-01-01, delivery: 2018-06-30}, expect: review}
      - {given: {contract: 2014-06-30, keel: 2014-12-31, delivery: 2017}, expect: not-applicable}
      - {given: {contract: 2014-07-01, keel: 2015, delivery: 2017}, expect: not-applicable}
      - {given: {contract: 2014-06-30, keel: 2015, delivery: 2018-07-01}, expect: not-applicable}
      - {given: {contract: none, keel: 2015, delivery: 2017}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "4"
    not_modelled: The types that it leaves out are listed in the Code, which we do not hold. For
      such a ship, say so in the finding on `noise-code`.
