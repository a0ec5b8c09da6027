regulation: II-1/22
title: Inclining test and stability information of ships built before September 1984
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: 1984-09-01}
applies: {when: regime is "before solas-2009"}

example_data:
  last: {given: {keel: 1984-08-31}, expect: applies}
  newer: {given: {keel: 1984-09-01}, expect: not-applicable}
  dispensed: {keel: 1984-08-31, inclining_dispensation: sister ship}

requirements:
  - id: inclining-test
    title: Inclining test on completion
    paragraph: "1"
    applies: {when: not inclining_dispensed}
    inspect: The ship was inclined on completion, and its lightship and stability were determined
      from the test.
    note: If the Administration dispensed with the test, record the ruling `inclining_dispensation`,
      as `sister ship` or `similar ships`.
    examples: [like: last, like: newer]
  - id: inclining-dispensation
    title: Data in place of an inclining test
    paragraph: "4"
    also: ["5"]
    applies: {when: inclining_dispensed}
    inspect: The inclining test of a sister ship gives reliable stability data for this ship.
      Alternatively, the ship is designed for liquids or ore in bulk, and similar ships show more than
      enough GM.
    examples:
      - {given: {like: dispensed}, expect: review}
      - {given: {like: dispensed, keel: 1984-09-01}, expect: not-applicable}
  - id: stability-information
    title: Stability information for the master
    paragraph: "1"
    not_modelled: The rules on the master's stability information are not included for ships built
      before 1 September 1984.
    examples: [like: last, like: newer]
