regulation: II-1/22
title: Inclining under the older texts
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: solas-2009}

requirements:
  - id: inclining-test
    title: Inclining test on completion
    paragraph: "1"
    applies:
      when:
        - type is "passenger ship" or L >= 24 m or laid < 1984-09-01
        - not inclining_dispensed
    inspect: She was inclined once complete, and her lightship and stability were worked out from
      it.
    note: If the Administration let a cargo ship go without, record the ruling
      `inclining_dispensation`, as `sister ship` or `similar ships`.
    examples:
      - {given: {type: tug, keel: 1984-09-01, L: 24}, expect: review}
      - {given: {type: tug, keel: 1984-09-01, L: 23.99}, expect: not-applicable}
      - {given: {type: tug, keel: 1984-08-31, L: 23.99}, expect: review}
      - {given: {type: ferry, keel: 2009-01-01}, expect: not-applicable}
  - id: inclining-dispensation
    title: Data in place of an inclining
    paragraph: "4"
    also: ["5"]
    applies: {when: inclining_dispensed}
    inspect: Her sister's inclining gives stability data that can be relied on for her; the old text
      sets no figure. Or she is designed for liquids or ore in bulk, and similar ships show ample
      GM.
