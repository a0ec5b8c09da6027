regulation: II-1/31
title: Machinery controls
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1, which amends only these paragraphs
basis: text
constructed: {keel: 2004-07-01}
paragraphs: ["2.10", "6"]

requirements:
  - id: propulsion-shutdown-warning
    title: Warning before propulsion shuts down
    paragraph: "2.10"
    also: ["6"]
    inspect: Her automation warns the officer of the watch in good time before it slows or stops
      the propulsion. The officer can step in, unless that would soon wreck the machinery, as with
      overspeed.
    examples: &from-july-2004
      - {given: {keel: 2004-07-01}, expect: applies}
      - {given: {keel: 2004-06-30}, expect: not-applicable}
  - id: propulsion-shutdown-warning
    title: Warning before propulsion shuts down
    paragraph: "2.10"
    instrument: MSC.134(76)
    basis: unconfirmed
    not_modelled: We hold this paragraph only as it was restated for 2007.
    examples: *from-july-2004
