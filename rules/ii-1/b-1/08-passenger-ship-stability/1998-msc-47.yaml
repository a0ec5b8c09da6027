# The wording was read in a translation. That MSC.47(66) introduced it was not confirmed.
regulation: II-1/8
title: A shorter residual range with a greater area
instrument: MSC.47(66)
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship]}

definitions:
  - name: gz_max_reach
    title: range beyond equilibrium in which GZmax is taken
    paragraph: "2.3.3"
    summary: The residual lever is taken anywhere in the range of positive stability.
    value: 180 deg
    examples:
      - {expect: 180 deg}
      - {as_of: 1998-06-30, expect: not-applicable}
  # The area must grow by 15 deg / range, so the range may shrink as the area grows.
  - name: least_residual_range(area as m*rad)
    title: least range
    paragraph: "2.3.1"
    summary: The range is at least 15°. It may fall to 10° if the area is increased by the ratio of 15°
      to the range.
    value: max(15 deg * least_residual_area / max(area, least_residual_area), 10 deg)
    examples:
      - {with: {area: 0.01}, expect: 15 deg}
      - {with: {area: 0.01875}, expect: 12 deg, why: 0.015 × 15 / 12 is 0.01875}
      - {with: {area: 0.05}, expect: 10 deg}
      - {as_of: 1998-06-30, with: {area: 0.05}, expect: not-applicable}
