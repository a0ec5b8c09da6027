regulation: II-1/22
title: Stability information for passenger ships and cargo ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {when: type is "passenger ship" or L >= 24 m}
paragraphs: ["1", "2", "4", "5"]

example_data:
  first: {given: {type: tug, keel: 1984-09-01, L: 24}, expect: applies}
  short: {given: {type: tug, keel: 1984-09-01, L: 23.99}, expect: not-applicable}
  older: {given: {keel: 1984-08-31}, expect: not-applicable}
  dispensed: {type: tug, keel: 1984-09-01, L: 24, inclining_dispensation: sister ship}

requirements:
  - id: inclining-test
    title: Inclining test on completion
    paragraph: "1"
    applies: {when: not inclining_dispensed}
    inspect: The ship was inclined on completion, and its lightship and stability were determined
      from the test.
    note: If the Administration dispensed with the test, record the ruling `inclining_dispensation`,
      as `sister ship` or `similar ships`.
    examples: [like: first, like: short, like: older]
  - id: stability-information
    title: Stability information for the master
    paragraph: "1"
    also: ["2"]
    inspect: The master has approved information that gives the ship's stability quickly and simply in
      any condition of service. The Administration has a copy. The information was amended after any
      alteration that materially affects it.
    examples: [like: first, like: short, like: older]
  - id: inclining-dispensation
    title: Data in place of an inclining test
    paragraph: "4"
    also: ["5"]
    applies: {when: inclining_dispensed}
    inspect: The inclining test of a sister ship gives reliable stability data for this ship. The
      regulation sets no limit on the difference. Alternatively, the ship is designed for liquids or
      ore in bulk, and similar ships show more than enough GM in every loading condition.
    examples:
      - {given: {like: dispensed}, expect: review}
      - {given: {like: dispensed, L: 23.99}, expect: not-applicable}
      - {given: {like: dispensed, keel: 1984-08-31}, expect: not-applicable}
