# Old law on double bottoms and peak bulkheads that binds a ship although we lack it. A later
# instrument's version takes over wherever one holds.
title: Double bottoms and peak bulkheads under the older texts
regulation: II-1/9
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: solas-2009}

requirements:
  - id: [double-bottom-extent, double-bottom-height, well-clearance, well-arrangement]
    regulation: II-1/10
    cite_as: SOLAS II-1/10, as numbered in 1974
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the rules on double bottoms for passenger ships laid before
      September 1984.
    examples:
      - {given: {keel: 1975, breadth: 20 m, double_bottom_height: 2 m}, expect: not-modelled}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: [collision-bulkhead-position, collision-bulkhead-steps, machinery-and-afterpeak-bulkheads,
         stern-tubes]
    cite_as: SOLAS II-1/9, as numbered in 1974
    paragraph: all
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the rules on peak bulkheads for passenger ships laid before
      September 1984.
    examples:
      - {given: {keel: 1984-08-31}, expect: not-modelled}
  - id: [collision-bulkhead-extension, bulkhead-extension-position]
    cite_as: SOLAS II-1/9, as numbered in 1974
    paragraph: all
    applies: {types: [passenger ship], when: long_forward_superstructure}
    not_modelled: We do not hold the older rules on carrying the collision bulkhead up through a
      long forward superstructure.
  - id: [collision-bulkhead-position, collision-bulkhead-openings]
    regulation: II-1/11
    paragraph: all
    applies: {types: [cargo ship]}
    not_modelled: We do not hold what was asked of the collision bulkhead of a cargo ship laid
      before September 1984.
    examples:
      - {given: {keel: 1984-08-31, L: 80, collision_bulkhead_distance: 5}, expect: not-modelled}
  - id: [collision-bulkhead-openings, collision-bulkhead-pipes, forepeak-valve-type,
         forepeak-valve-position, forepeak-valve-fitting]
    regulation: II-1/15
    paragraph: "3"
    applies: {types: [passenger ship]}
    not_modelled: We do not hold the rules on openings and pipes in the collision bulkhead of a
      passenger ship laid before February 1992.
