regulation: II-1/3-12
title: Protection against noise
instrument: MSC.409(97)
basis: unconfirmed
applies: {except_types: [dredger]}

# The first wording missed ships ordered before July 2014 but laid from 2015.
requirements:
  - id: machinery-noise
    title: Noise in machinery spaces
    paragraph: "2"
    constructed: {keel: 2015-01-01}
    applies: {when: contracted is not none and contracted < 2014-07-01 and delivered < 2018-07-01}
    inspect: Machinery noise is reduced to the levels that the Administration sets. Where it cannot
      be, the source is insulated or a manned space has a refuge from noise. Ear protectors are
      provided.
    examples:
      - {given: {contract: 2014-06-30, keel: 2015-01-01, delivery: 2018-06-30}, expect: review}
      - {given: {contract: 2014-07-01, keel: 2015, delivery: 2017}, expect: not-applicable}
      - {given: {contract: 2014-06-30, keel: 2015, delivery: 2018-07-01}, expect: not-applicable}
      - {given: {contract: none, keel: 2015, delivery: 2017}, expect: not-applicable}
      - {given: {keel: 2015-01-01}, expect: applies}
      - {given: {keel: 2014-12-31}, expect: not-applicable}
