regulation: II-1/4
title: General
instrument: MSC.421(98)
source: IACS LL65, which quotes part of paragraph 2.1; MSC.429(98)/Rev.2 for the numbers
basis: secondary
constructed: solas-2020
paragraphs: ["2.1", "5"]

requirements:
  - id: flow-restricting-structures
    title: Structures that restrict the flow of water
    paragraph: "5"
    applies: {when: index_applies}
    inspect: The damage calculations allow for any deck, inner skin or longitudinal bulkhead tight
      enough to slow the flow of water, whether the effect is favourable or not.

# The scope of the index is the same as in 2009, so `index_applies` keeps its one version.
other_paragraphs:
  - paragraphs: "2.1"
    scope: On a cargo ship regulation 5 applies from an L of 24 m, and regulations 6 to 7-3 from 80 m
      unless it meets another instrument's damage standard. Parts B-2 and B-4 apply at any length.

notes:
  - id: reach-of-regulation-4-in-2020
    requirements: [attained-index]
    when: regime is "solas-2020 or later" and chapter_applies and not index_applies
    text: Regulation 4.2.1 excludes a cargo ship under 80 m, or under another instrument, from
      regulations 6 to 7-3. Parts B-2 and B-4 still apply. Only part of its text is verified.
