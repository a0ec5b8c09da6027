regulation: II-1/25-5
title: The factor p
instrument: MSC.19(58)
source: MSC.19(58)
basis: text
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship]}
paragraphs: ["1", "1.1.1", "1.1.2", "1.1.3", "1.1.4", "1.1.5", "2", "2.1", "2.2", "3", "3.1", "3.2"]

define:
  Jmax: min(48 m / Ls, 0.24)
  J(x1 as m, x2 as m): (x2 - x1) / Ls
  E(x1 as m, x2 as m): (x1 + x2) / Ls - 1
  a(e as number): min(1.2 + 0.8 * e, 1.2)
  F(e as number): 0.4 + 0.25 * e * (1.2 + a(e))
  F1(y as number): if y < 1 then y ^ 2 - y ^ 3 / 3 else y - 1 / 3
  F2(y as number): if y < 1 then y ^ 3 / 3 - y ^ 4 / 12 else y ^ 2 / 2 - y / 3 + 1 / 12
  ap(j as number, e as number): a(e) * F1(j / Jmax) * Jmax
  q(j as number): 0.4 * F2(j / Jmax) * Jmax ^ 2
  # J' is J less the size of E, which is positive only for a space across the mid-length.
  across_middle(j as number, e as number): q(max(j - abs(e), 0))
  p_inside(j as number, e as number): ap(j, e) - across_middle(j, e)
  p_aft(j as number, e as number): F(e) + 0.5 * ap(j, e) + q(j) - across_middle(j, e)
  p_forward(j as number, e as number): 1 - F(e) + 0.5 * ap(j, e) - across_middle(j, e)
  r_long(j as number, depth_share as number): >
    if depth_share <= 0.2 then depth_share * (2.3 + 0.08 / (j + 0.02)) + 0.1
    else 0.016 / (j + 0.02) + depth_share + 0.36
  r_wing(j as number, depth_share as number): >
    if j >= 0.2 * depth_share then r_long(j, depth_share)
    else interpolate(j, 0 -> 1, 0.2 * depth_share -> r_long(0.2 * depth_share, depth_share))

definitions:
  - name: p_factor(x1 as m, x2 as m)
    title: factor p, the probability of a damage between x1 and x2
    paragraph: "1.1"
    summary: Damage is more likely in the forward half of the ship.
    value: >
      if x1 = 0 m and x2 = Ls then 1
      else if x1 = 0 m then p_aft(J(x1, x2), E(x1, x2))
      else if x2 = Ls then p_forward(J(x1, x2), E(x1, x2))
      else p_inside(J(x1, x2), E(x1, x2))
    examples:
      - {given: {Ls: 120}, with: {x1: 0, x2: 120}, expect: 1}
      - {given: {Ls: 120}, with: {x1: 0, x2: 10}, expect: 0.024319264}
      - {given: {Ls: 120}, with: {x1: 10, x2: 35}, expect: 0.089961969}
      - {given: {Ls: 120}, with: {x1: 60, x2: 85}, expect: 0.154220518}
      - {given: {Ls: 120}, with: {x1: 112, x2: 120}, expect: 0.050082305}
      - {given: {Ls: 120}, with: {x1: 50, x2: 80}, expect: 0.201874514}
      - {given: {Ls: 120}, with: {x1: 0, x2: 100}, expect: 0.752000000}
      - {given: {Ls: 120}, with: {x1: 20, x2: 120}, expect: 0.882524444}
      - {given: {Ls: 300}, with: {x1: 100, x2: 130}, expect: 0.050138889}
      - {given: {Ls: 120}, with: {x1: 12, x2: 40.5408}, expect: 0.118422976}
      - {given: {Ls: 120}, with: {x1: 12, x2: 41.0592}, expect: 0.122224532}
      - {given: {keel: 2009-01-01}, with: {x1: 0, x2: 10}, expect: not-applicable}
  # The shell has no share, and the innermost damage takes all that the wings leave.
  - name: r_factor(x1 as m, x2 as m, b as m)
    title: factor r, the probability that a damage is no deeper than b
    paragraph: "2.2"
    summary: r depends on b, B and the length of the zones, by the formulas of regulation 25-5.2.
    also: ["2.1"]
    value: if b = 0 m then 0 else if b >= B / 2 then 1 else r_wing(J(x1, x2), b / B)
    examples:
      - {given: {Ls: 100, B: 20}, with: {x1: 10, x2: 28, b: 0}, expect: 0}
      - {given: {Ls: 100, B: 20}, with: {x1: 10, x2: 28, b: 10}, expect: 1}
      - {given: {Ls: 100, B: 20}, with: {x1: 10, x2: 28, b: 9.95}, expect: 0.9375}
      - {given: {Ls: 100, B: 20}, with: {x1: 10, x2: 28, b: 2}, expect: 0.37}
      - {given: {Ls: 100, B: 20}, with: {x1: 10, x2: 28, b: 3.98}, expect: 0.6373000}
      - {given: {Ls: 100, B: 20}, with: {x1: 10, x2: 28, b: 4.02}, expect: 0.641}
      - {given: {Ls: 100, B: 20}, with: {x1: 10, x2: 11, b: 2}, expect: 0.765, why: halfway to 0.53}
      - {given: {Ls: 100, B: 20}, with: {x1: 10, x2: 11.99, b: 2}, expect: 0.5323500}
      - {given: {Ls: 100, B: 20}, with: {x1: 10, x2: 12.01, b: 2}, expect: 0.5295012}
  - name: longest_damage
    title: longest damage
    paragraph: "3.2"
    summary: The longest damage is 0.24 Ls, and at most 48 m.
    value: Jmax * Ls
    examples:
      - {given: {Ls: 120}, expect: 28.8 m}
      - {given: {Ls: 300}, expect: 48 m}
  - name: penetration_taper
    title: greatest ratio of two distances from the shell to the plane that gives b
    cite_as: MGN 671, appendix 2, section III
    paragraph: all
    summary: The plane that gives b may be turned until one distance is twice the other.
    value: 2
    examples: [{expect: 2}]
  - name: damage_passes_centreline
    title: A damage may pass the centreline
    cite_as: SOLAS II-1/25-4.6
    paragraph: all
    summary: A damage ends at the centreline, and does not open a bulkhead there.
    value: no
    examples: [{expect: no}]

other_paragraphs:
  - paragraphs: ["3", "3.1"]
    definition: The p of a group of compartments is that of its whole length, less the p of the
      shorter groups within it. `keelrule cases` calculates these sums.

notes:
  - id: negative-p-in-1992
    requirements: [attained-index]
    when: part_b1_applies
    text: The 1992 formulas can give a wing damage a small negative p. It is kept as calculated.

equivalent_mutants:
  "F1: y < 1 with <=": Both formulas give 2/3 at y = 1.
  "F2: y < 1 with <=": Both formulas give 1/4 at y = 1.
  "F2: 1 lowered in y < 1": The formulas differ by (1 - y)^4 / 12, which is lost in rounding there.
  "F2: 1 raised in y < 1": The formulas differ by (1 - y)^4 / 12, which is lost in rounding there.
  "r_long: depth_share <= 0.2 with <": Both formulas give the same r at b/B = 0.2.
  "r_wing: j >= 0.2 * depth_share with >": The interpolation ends at the formula's own value.
