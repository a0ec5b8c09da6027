regulation: II-1/31
title: Machinery controls
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1, which amends only these paragraphs
basis: text
constructed: {keel: 2004-07-01}
paragraphs: ["2.10", "6"]

requirements:
  - id: propulsion-shutdown-warning
    title: Warning of slowdown or shutdown of the propulsion system
    paragraph: "2.10"
    also: ["6"]
    inspect: The automation warns the officer of the watch in time before a slowdown or shutdown of
      the propulsion. The officer can intervene, unless that would quickly cause total failure of the
      machinery, as with overspeed.
    examples:
      - {given: {keel: 2004-07-01}, expect: applies}
      - {given: {keel: 2004-06-30}, expect: not-applicable}
