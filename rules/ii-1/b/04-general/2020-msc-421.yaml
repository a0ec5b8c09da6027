regulation: II-1/4
title: General
instrument: MSC.421(98)
basis: unconfirmed
constructed: solas-2020
paragraphs: ["2.1"]

# The reach of the index is as we read it for 2009, so `index_applies` keeps its one version.
other_paragraphs:
  - paragraphs: "2.1"
    scope: On a cargo ship regulation 5 applies from an L of 24 m, and regulations 6 to 7-3 from 80 m
      unless she meets another instrument's damage standard. Parts B-2 and B-4 apply at any length.

notes:
  - id: reach-of-regulation-4-in-2020
    requirements: [attained-index]
    when: regime is "solas-2020 or later" and chapter_applies and not index_applies
    text: Regulation 4.2.1 lifts regulations 6 to 7-3 from a cargo ship under 80 m or under another
      instrument, and leaves parts B-2 and B-4. We have not seen its wording.
