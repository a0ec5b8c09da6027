question: alteration
regulation: II-1/1
title: Deletion of the A/R test
instrument: MSC.421(98)
basis: text
constructed: solas-2020
applies: {types: [cargo ship]}

requirements:
  - id: a-over-r
    paragraph: "1.3.4"
    repealed: The A/R test was deleted. After an alteration, the attained index of the ship must be
      at least its required index.
    examples:
      - {given: {type: container ship, regime: solas-2020}, expect: not-applicable}
