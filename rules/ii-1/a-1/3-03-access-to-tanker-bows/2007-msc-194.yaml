regulation: II-1/3-3
title: Safe access to tanker bows
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
applies: {types: [tanker]}
paragraphs: ["1", "2"]

requirements:
  - id: tanker-bow-access
    title: Safe access to tanker bows
    paragraph: "2"
    inspect: The crew can reach the bow safely in heavy weather, by a gangway or other approved means.
    examples:
      - {given: {type: gas carrier, keel: 1975}, expect: review}
      - {given: {type: ore carrier}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "1"
    definition: Here and in regulation 3-4, a tanker is an oil tanker, a chemical tanker or a gas carrier.
