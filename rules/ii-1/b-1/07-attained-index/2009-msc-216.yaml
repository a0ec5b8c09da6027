regulation: II-1/7
title: Attained subdivision index A
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4", "5", "6", "7"]

define:
  has_partial_indices: >
    regime is "solas-2009 or later" or regime is "solas-1992 or later" and type is "cargo ship"

definitions:
  - name: partial_draught
    title: partial draught
    regulation: II-1/2
    paragraph: "12"
    summary: It is the light service draught plus 60% of the difference from ds.
    value: dl + 60% * (ds - dl)
    examples:
      - {given: {ds: 8, dl: 3}, expect: 6 m}
  - name: weighted_index(deepest as number, partial as number, light as number)
    title: A from the partial indices
    paragraph: "1"
    summary: A is 0.4 As + 0.4 Ap + 0.2 Al.
    value: 0.4 * deepest + 0.4 * partial + 0.2 * light
    examples: [{with: {deepest: 0.4, partial: 0.7, light: 0.9}, expect: 0.62}]
  - name: lowest_partial_indices_are_summed
    title: A is the sum of the lowest partial indices of all trims
    paragraph: "2"
    summary: A is calculated for each trim, and the lowest A counts.
    value: no
    examples: [{expect: no}]
  - name: rounding_of(index as number)
    title: rounding of a stated index
    paragraph: "1"
    constructed: solas-1992
    instrument: MSC.19(58)
    define:
      has_no_more_digits(x as number): floor(x) = x or ceil(x) = x
    value: >
      if has_no_more_digits(100 * index) then 0.005
      else if has_no_more_digits(1000 * index) then 0.0005 else 0.00005
    examples:
      - {with: {index: 0.57}, expect: 0.005000}
      - {with: {index: 0.521}, expect: 0.0005000}
      - {with: {index: 0.5212}, expect: 0.00005000}

requirements:
  - id: index-trim-range
    title: Trims covered by the index
    paragraph: "2"
    summary: Every service trim lies within 0.5% of Ls of a trim for which A is calculated.
    applies: {when: index_applies}
    define:
      widest_gap: 0.5% * Ls
    check: trim_gap <= widest_gap
    examples:
      - {given: {type: ferry, Ls: 200, trim_gap: 1 m}, expect: pass}
      - {given: {type: ferry, Ls: 200, trim_gap: 1.001 m}, expect: fail}
      - {given: {type: container ship, L: 79}, expect: not-applicable}
  - id: index-initial-conditions
    title: Draughts and trims of the index
    paragraph: "2"
    also: ["3"]
    applies: {when: index_applies}
    inspect: The cases start from level trim at ds and dp, and from the service trim at dl. Righting
      levers are calculated at the intact displacement.
  - id: index-damage-extents
    title: Damage extents of the index
    paragraph: "6"
    also: ["4", "5"]
    applies: {when: index_applies}
    inspect: Each case is one breach from the baseline up, at most B/2 deep, and takes the s of a
      lesser extent where that is worse. A ship that is not symmetrical is calculated on both sides,
      or on the side that is clearly worse. Each tank is full or empty, whichever is worse.
  - id: pipes-in-damaged-spaces
    title: Pipes and ducts in damaged spaces
    paragraph: "7"
    applies: {when: index_applies}
    inspect: No pipe, duct or tunnel within the extent of damage can cause progressive flooding of a
      space assumed intact.
    departure: The Administration may allow minor progressive flooding that is easily controlled.

assumptions:
  - id: index-from-its-parts
    fact: attained_index
    when: has_partial_indices
    at_least: weighted_index(As, Ap, Al)
    at_most: weighted_index(As, Ap, Al)
    text: A is calculated from the stated partial indices (II-1/7.1).

notes:
  - id: index-above-its-parts
    sets_aside: [attained_index]
    when: >
      has_partial_indices and A > weighted_index(As, Ap, Al)
        + min(rounding_of(As), rounding_of(Ap), rounding_of(Al))
    text: The stated A is higher than its partial indices give. Enter A with more digits, or correct
      the figures.
