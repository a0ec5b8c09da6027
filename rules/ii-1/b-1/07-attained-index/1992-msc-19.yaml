regulation: II-1/25-4
title: Attained subdivision index A
instrument: MSC.19(58)
source: MSC.19(58)
basis: text
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship], when: part_b1_applies}
paragraphs: ["1", "2", "3", "4", "5", "6", "7", "8", "9"]

requirements:
  - id: attained-index
    title: Attained subdivision index
    paragraph: "1"
    summary: The attained index A is at least the required index R.
    check: A >= R
    departure: Regulation 25-1.3 allows the Administration to accept other arrangements that give
      the same degree of safety.
    examples:
      - given: {type: container ship, Ls: 237.777777778, A: 0.6}
        expect: pass
        why: R is the cube root of 0.216
      - {given: {type: container ship, Ls: 237.777777778, A: 0.5999}, expect: fail}
      - {given: {type: general cargo ship, keel: 1999, Ls: 90, A: 0.41}, expect: fail}
      - {given: {type: general cargo ship, keel: 1997, Ls: 90}, expect: not-applicable}
      - {given: {type: container ship, keel: 2009-01-01, Ls: 200}, expect: not-applicable}
  - id: index-initial-conditions
    title: Draughts and trims of the index
    paragraph: "3"
    inspect: The damage cases start from level trim, which is the design waterline even where the
      keel is raked.
  - id: index-damage-extents
    title: Damage extents of the index
    paragraph: "7"
    also: ["5", "6", "9"]
    inspect: Each case is one breach from the baseline upwards. It extends inboard to the
      centreline, but does not damage a centreline bulkhead. Where a lesser extent is worse, its s
      is the one used. Each tank is full or empty, whichever is worse.
  - id: pipes-in-damaged-spaces
    title: Pipes and ducts in damaged spaces
    paragraph: "8"
    inspect: No pipe, duct or tunnel in a space assumed flooded can cause progressive flooding of a
      space assumed intact.
    departure: The Administration may allow minor progressive flooding that is easily controlled.

other_paragraphs:
  - paragraphs: ["2", "4"]
    definition: A is the sum of p times s over the damage cases. `keelrule index` calculates it.
