regulation: II-1/25-4
title: Explanatory notes to the 1992 index
cite_as: "MGN 671, note to II-1/25-4.{paragraph}"
instrument: MSC.19(58)
source: MGN 671, which prints IMO's notes to part B-1
basis: text
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship]}

definitions:
  - name: longest_equalisation
    title: longest time to equalise
    regulation: II-1/25-8
    cite_as: MGN 671, note to II-1/25-8.1.2
    paragraph: all
    summary: Equalisation takes at most 10 minutes.
    value: 10 min
    examples: [{expect: 600 s}]
  - name: slow_equalisation_counts
    title: A slow equalisation counts as far as the time limit
    regulation: II-1/25-8
    cite_as: MGN 671, note to II-1/25-8.1.2
    paragraph: all
    summary: An equalisation that takes longer than the time limit is given no credit.
    value: no
    examples: [{expect: no}]

requirements:
  - id: index-both-sides
    title: Both sides in the 1992 index
    paragraph: "1"
    applies: {when: part_b1_applies}
    inspect: Unless the hull, buoyant erections and subdivision are wholly symmetrical, A is the
      mean of both sides, or that of the side that is clearly worse.
  - id: index-zones
    title: Zones and penetrations of the index
    regulation: II-1/25-5
    cite_as: MGN 671, notes to II-1/25-5 and 25-6.3.3
    paragraph: all
    applies: {when: part_b1_applies}
    inspect: Each b is the mean distance, at the deepest load line, from the shell to a vertical
      plane that touches the bulkhead and is nowhere more than twice its smallest distance from the
      shell. Each H is the lowest point of its deck.
    check: all(plane.greatest_distance <= 2 * plane.least_distance for plane in penetration_planes)
    examples:
      - given: {type: container ship, Ls: 150, penetration_planes: [{greatest_distance: 3, least_distance: 1.5}]}
        expect: review
      - given: {type: container ship, Ls: 150, penetration_planes: [{greatest_distance: 3, least_distance: 1.499}]}
        expect: fail
