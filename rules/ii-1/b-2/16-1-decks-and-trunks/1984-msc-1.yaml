regulation: II-1/19
title: Construction and initial tests of watertight decks and trunks
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
paragraphs: ["1", "5"]

requirements:
  - id: watertight-decks-and-trunks
    paragraph: "1"
    also: ["5"]
    inspect: Watertight decks, trunks, tunnels, duct keels and ventilators are as strong as a
      bulkhead at the same level, and their closures are approved. Trunks and ventilators reach the
      bulkhead deck, or the freeboard deck of a cargo ship. The decks passed a hose or flooding test,
      and the others a hose test.
    examples:
      - {given: {type: tanker, keel: 1984-09-01}, expect: review}
      - {given: {type: tanker, keel: 1984-08-31}, expect: not-applicable}
