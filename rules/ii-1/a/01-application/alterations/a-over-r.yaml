question: alteration
regulation: II-1/1
title: Subdivision index of an altered cargo ship
instrument: MSC/Circ.650
source: An excerpt of MSC.1/Circ.1246, and MSC.194(80), annex 2
basis: text
applies: {types: [cargo ship]}

define:
  index_is_in_question: >
    subdivision_affected or altered and (draught_or_limits_changed or index_changed)
  both_before_2009: regime is "before solas-2009" and before.regime is "before solas-2009"
  shorter_length: min(before.Ls, after.Ls)
  least_A: min(before.A / before.R, 1) * R

definitions:
  # A plain "cargo ship" may be a tanker. But whoever gives its index, and no other standard, is
  # asking about that index, and the text itself excepts no cargo ship.
  - name: relies_on_her_index
    title: the ship file gives an index and no other damage standard
    paragraph: all
    value: before.index_given and not damage_standard_given and min(before.Ls, after.Ls) >= 80 m
    examples:
      - {given: {Ls: 80}, before: {like: indexed}, expect: yes}
      - {given: {Ls: 79.99}, before: {like: indexed}, expect: no}
      - {given: {Ls: 80, damage_standard_given: yes}, before: {like: indexed}, expect: no}
      - {given: {Ls: 80}, before: {Ls: 80}, expect: no}

audit:
  given:
    - {fact: index_given, any_of: [attained_index, subdivision]}
    - {fact: damage_standard_given, any_of: [other_damage_standard]}
  methods:
    - requirement: a-over-r
      when: both_before_2009 and shorter_length > 100 m
      before: solas-1992
      after: solas-1992
    # The same method, with the formula for R that reaches down to 80 m.
    - {requirement: a-over-r, when: both_before_2009, before: solas-1998, after: solas-1998}

requirements:
  - id: a-over-r
    title: A/R before and after the work
    paragraph: all
    cite_as: MSC.1/Circ.1246, and MSC/Circ.650 before it
    constructed: {before: solas-2009}
    summary: A/R is not reduced. Where it was at least 1, it is enough that A is at least the new R.
    applies:
      when:
        - &old_ship >
          index_is_in_question and both_before_2009
          and (not under_another_standard or relies_on_her_index)
        - shorter_length > 100 m
    check: A >= least_A
    note: Both values of A must come from the 1992 method, even if the ship was built before it.
    examples:
      - given: {like: lengthened}
        before: {like: built}
        expect: pass
        values: {least_A: 0.50496}
        why: R goes from 0.51551 to 0.54232, and 0.48 / 0.51551 of the new R is 0.50496
      - {given: {like: lengthened, A: 0.5049}, before: {like: built}, expect: fail}
      - given: {like: lengthened, Ls: 237.777777778, A: 0.6}
        before: {like: built, A: 0.7}
        expect: pass
        why: A/R was above 1, so the new R, which is 0.6, is enough
      - {given: {like: lengthened, Ls: 237.777777778, A: 0.5999}, before: {like: built, A: 0.7},
         expect: fail}
      - {given: {like: lengthened}, before: {like: built, Ls: 100.01}, expect: applies}
      - {given: {like: lengthened}, before: {like: built, Ls: 100}, expect: not-applicable}
      - {given: {like: lengthened}, before: {like: built}, as_of: 1994-06-07, expect: not-applicable}
      - {given: {like: lengthened, other_damage_standard: MARPOL}, before: {like: built},
         expect: not-applicable}
  - same_as: a-over-r
    basis: secondary
    applies: {when: [*old_ship, 80 m <= shorter_length <= 100 m, as_of >= 1998-07-01]}
    examples:
      - given: {like: short}
        before: {like: was short}
        as_of: 1998-07-01
        expect: pass
        why: R goes from 0.410492 to 0.451436, so that 0.43990 is needed
      - {given: {like: short, A: 0.4398}, before: {like: was short}, expect: fail}
      - {given: {like: short}, before: {like: was short, Ls: 100, A: 0.44}, expect: pass}
      - {given: {like: short}, before: {like: was short, Ls: 80}, expect: applies}
      - {given: {like: short}, before: {like: was short, Ls: 79.99}, expect: not-applicable}
      - {given: {like: lengthened}, before: {like: was short, Ls: 100.01}, expect: not-applicable}
      - {given: {like: short}, before: {like: was short}, as_of: 1998-06-30, expect: not-applicable}
  - id: a-over-r
    title: A/R before and after the work
    paragraph: all
    cite_as: MSC.1/Circ.1246, and MSC/Circ.650 before it
    constructed: {before: solas-2009}
    applies: {when: [*old_ship, shorter_length < 80 m]}
    inspect: The level of subdivision is not reduced. The 1992 method gives no R for the length
      before or after the work, so the Administration must decide how that is shown.
    examples:
      - {given: {like: lengthened}, before: {like: built, Ls: 79.99}, expect: review}
      - {given: {like: lengthened}, before: {like: built, Ls: 80}, expect: not-applicable}
  - same_as: a-over-r
    applies: {when: [*old_ship, 80 m <= shorter_length <= 100 m, as_of < 1998-07-01]}
    examples:
      - {given: {like: short}, before: {like: built, Ls: 80}, as_of: 1998-06-30, expect: review}
      - {given: {like: short}, before: {like: built, Ls: 100}, as_of: 1998-06-30, expect: review}
      - {given: {like: short}, before: {like: built, Ls: 79.99}, as_of: 1998-06-30, expect: not-applicable}
      - {given: {like: lengthened}, before: {like: built, Ls: 100.01}, as_of: 1998-06-30,
         expect: not-applicable}
      - {given: {like: short}, before: {like: was short}, as_of: 1998-07-01, expect: not-applicable}

  # Ships under the 2020 dates have no such test: they simply meet `attained-index`.
  - id: a-over-r
    title: A/R before and after the work
    paragraph: "1.3.4"
    instrument: MSC.216(82)
    constructed: {from: solas-2009, before: solas-2020}
    summary: A/R is not reduced. Where it was at least 1, it is enough that A is at least the new R.
    applies:
      when:
        - index_is_in_question
        - index_applies and before.index_applies or relies_on_her_index
        - before.regime is "solas-2009"
    check: A >= least_A
    note: Both values of A must come from the 2009 method.
    examples:
      - given: {like: newer}
        before: {like: was newer}
        expect: pass
        why: A/R was 0.54 / 0.6, and 0.9 of the new R, which is 0.68, is 0.612
      - {given: {like: newer, A: 0.6119}, before: {like: was newer}, expect: fail}
      - {given: {like: newer, A: 0.68}, before: {like: was newer, A: 0.66}, expect: pass}
      - {given: {like: newer}, before: {like: was newer, L: 79}, expect: not-applicable}
      - {given: {like: newer, regime: solas-2020}, before: {like: was newer}, expect: not-applicable}

  - id: lengthened-into-the-index
    title: Lengthened to 80 m or more
    cite_as: MSC.429(98)/Rev.2, note 4 to II-1/1.3
    paragraph: all
    instrument: MSC.216(82)
    constructed: solas-2009
    summary: A cargo ship lengthened to an L of 80 m or more meets the index in full.
    applies:
      when:
        - main_dimensions_changed and before.L < 80 m
        - >
          index_applies
          or type is "cargo ship" and index_given and not damage_standard_given and L >= 80 m
    check: A >= R
    note: No credit is given for the A/R before the work. The other requirements on damage stability
      also apply in full.
    examples:
      - given: {like: grown}
        before: {L: 79.99}
        expect: pass
      - {given: {like: grown, A: 0.5999}, before: {L: 76}, expect: fail}
      - given: {like: plain}
        before: {L: 76}
        expect: pass
        why: only the index that the ship file gives brings the ship in
      - {given: {like: plain, L: 79.99}, before: {L: 76}, expect: not-applicable}
      - {given: {like: grown}, before: {L: 80}, expect: not-applicable}
      - {given: {like: grown, main_dimensions_changed: no}, expect: not-applicable}
      - {given: {like: grown, L: 79.99}, before: {L: 76}, expect: not-applicable}

notes:
  - id: a-over-r-after-2020
    requirements: [a-over-r]
    when: regime is "solas-2009" and as_of >= 2020-01-01
    text: The 2020 amendments deleted this test. It is still applied to a ship that is still under
      the 2009
      text.
  - id: index-by-another-method
    warning: yes
    when: >
      altered and type is "cargo ship" and regime is "before solas-2009"
      and (before.Al <= 1 or after.Al <= 1)
    text: A partial index at the light service draught is given, and the 1992 method has none. If an
      A comes from the 2009 method, it cannot be compared with the R of this ship.

example_data:
  indexed: {index_given: yes, Ls: 80}
  lengthened: {regime: solas-1992, type: container ship, altered: yes, main_dimensions_changed: yes,
               Ls: 175, A: 0.505}
  built: {regime: solas-1992, type: container ship, Ls: 150, A: 0.48}
  short: {like: lengthened, regime: solas-1998, Ls: 100, A: 0.44}
  was short: {like: built, regime: solas-1998, Ls: 90, A: 0.4}
  newer: {like: lengthened, regime: solas-2009, L: 240, Ls: 248, A: 0.612}
  was newer: {like: built, regime: solas-2009, L: 160, Ls: 168, A: 0.54}
  grown: {type: general cargo ship, main_dimensions_changed: yes, L: 160, Ls: 168, A: 0.6}
  plain: {like: grown, other_damage_standard: MARPOL, index_given: yes, L: 80}
