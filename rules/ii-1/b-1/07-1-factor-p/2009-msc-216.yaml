regulation: II-1/7-1
title: The factor p
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "1.1.1", "1.1.2", "1.1.3", "1.2.1", "1.2.2", "1.2.3"]

define:
  Jmax: 10 / 33
  Jkn: 5 / 33
  pk: 11 / 12
  lmax: 60 m
  b0: 2 * (pk / Jkn - (1 - pk) / (Jmax - Jkn))
  # Beyond L*, damages keep the lengths that they have at L*. Up to it, b12 comes out as b0.
  Lstar: min(Ls, 260 m)
  Jm_star: min(Jmax, lmax / Lstar)
  Jk_star: >
    Jm_star / 2 + (1 - sqrt(1 + (1 - 2 * pk) * b0 * Jm_star + (b0 * Jm_star) ^ 2 / 4)) / b0
  Jm: Jm_star * Lstar / Ls
  Jk: Jk_star * Lstar / Ls
  b11: 4 * (1 - pk) / ((Jm - Jk) * Jk) - 2 * pk / Jk ^ 2
  b12: 2 * (pk / Jk - (1 - pk) / (Jm - Jk))
  b21: -2 * (1 - pk) / (Jm - Jk) ^ 2
  b22: -b21 * Jm
  J(x1 as m, x2 as m): (x2 - x1) / Ls
  p1(j as number): j ^ 2 * (b11 * j + 3 * b12) / 6
  p2(j as number, jn as number): >
    -b11 * Jk ^ 3 / 3 + (b11 * j - b12) * Jk ^ 2 / 2 + b12 * j * Jk
    - b21 * (jn ^ 3 - Jk ^ 3) / 3 + (b21 * j - b22) * (jn ^ 2 - Jk ^ 2) / 2 + b22 * j * (jn - Jk)
  p_inside(j as number): if j <= Jk then p1(j) else p2(j, min(j, Jm))
  Jb(b as m): b / (15 * B)
  C(jb as number): 12 * jb * (-45 * jb + 4)
  G1(jb as number): b11 * jb ^ 2 / 2 + b12 * jb
  G2(j as number, j0 as number): -b11 * j0 ^ 3 / 3 + (b11 * j - b12) * j0 ^ 2 / 2 + b12 * j * j0
  G(x1 as m, x2 as m, j as number, jb as number): >
    if x1 = 0 m and x2 = Ls then G1(jb)
    else if x1 = 0 m or x2 = Ls then (G2(j, min(j, jb)) + G1(jb) * j) / 2
    else G2(j, min(j, jb))

# The examples were worked by integrating the density of damage length numerically.
definitions:
  - name: p_factor(x1 as m, x2 as m)
    title: factor p, the probability of a damage between x1 and x2
    paragraph: "1.1"
    summary: Damage is equally likely at every position along the ship.
    value: >
      if x1 = 0 m and x2 = Ls then 1
      else if x1 = 0 m or x2 = Ls then (p_inside(J(x1, x2)) + J(x1, x2)) / 2
      else p_inside(J(x1, x2))
    examples:
      - {given: {Ls: 120}, with: {x1: 0, x2: 120}, expect: 1}
      - {given: {Ls: 120}, with: {x1: 0, x2: 10}, expect: 0.05761285}
      - {given: {Ls: 120}, with: {x1: 112, x2: 120}, expect: 0.04394222}
      - {given: {Ls: 120}, with: {x1: 10, x2: 20}, expect: 0.03189236}
      - {given: {Ls: 120}, with: {x1: 10, x2: 35}, expect: 0.14202079}
      - {given: {Ls: 120}, with: {x1: 10, x2: 60}, expect: 0.34932660}
      - {given: {Ls: 230}, with: {x1: 10, x2: 50}, expect: 0.10968336}
      - {given: {Ls: 259}, with: {x1: 10, x2: 40}, expect: 0.05719014}
      - {given: {Ls: 261}, with: {x1: 10, x2: 40}, expect: 0.0566047}
      - {given: {Ls: 300}, with: {x1: 10, x2: 60}, expect: 0.1112426}
      - {given: {keel: 2008-12-31}, with: {x1: 0, x2: 10}, expect: not-applicable}
  - name: r_factor(x1 as m, x2 as m, b as m)
    title: factor r, the probability that a damage is no deeper than b
    paragraph: "1.2"
    summary: r depends on b, B and the length of the zones, by the formulas of regulation 7-1.1.2.
    value: 1 - (1 - C(Jb(b))) * (1 - G(x1, x2, J(x1, x2), Jb(b)) / p_factor(x1, x2))
    examples:
      - {given: {Ls: 120, B: 20}, with: {x1: 10, x2: 35, b: 0}, expect: 0}
      - {given: {Ls: 120, B: 20}, with: {x1: 10, x2: 35, b: 10}, expect: 1}
      - {given: {Ls: 120, B: 20}, with: {x1: 10, x2: 35, b: 2.5}, expect: 0.44444368}
      - {given: {Ls: 120, B: 20}, with: {x1: 0, x2: 35, b: 2.5}, expect: 0.42647231}
      - {given: {Ls: 120, B: 20}, with: {x1: 85, x2: 120, b: 2.5}, expect: 0.42647231}
      - {given: {Ls: 120, B: 20}, with: {x1: 0, x2: 120, b: 2.5}, expect: 0.41949117}
      - {given: {Ls: 120, B: 20}, with: {x1: 10, x2: 11, b: 6}, expect: 1}
      - {given: {Ls: 300, B: 40}, with: {x1: 10, x2: 40, b: 4}, expect: 0.41034113}
  - name: longest_damage
    title: longest damage
    paragraph: "1.1"
    summary: The longest damage is 10/33 of Ls, and at most 60 m.
    value: Jm * Ls
    examples:
      - {given: {Ls: 165}, expect: 50 m}
      - {given: {Ls: 230}, expect: 60 m}
      - {given: {Ls: 300}, expect: 60 m}
  - name: penetration_taper
    title: greatest ratio of two distances from the shell to the plane that gives b
    paragraph: "1"
    summary: The plane that gives b may be turned until one distance is twice the other.
    value: 2
    examples: [{expect: 2}]
  - name: damage_passes_centreline
    title: A damage may pass the centreline
    cite_as: SOLAS II-1/7.5
    paragraph: all
    summary: A damage reaches B/2 from the side, which is past the centreline where the ship is narrow.
    value: yes
    examples: [{expect: yes}]

requirements:
  - id: index-zones
    title: Zones and penetrations of the index
    paragraph: "1"
    applies: {when: index_applies}
    inspect: Each b is the mean distance, at the deepest draught, from the shell to a vertical plane
      that touches the outermost part of the bulkhead. It is at most twice the smallest distance
      between the plane and the shell.
    check: all(plane.mean_distance <= 2 * plane.least_distance for plane in penetration_planes)
    examples:
      - {given: {type: ferry, penetration_planes: [{mean_distance: 3, least_distance: 1.5}]}, expect: review}
      - {given: {type: ferry, penetration_planes: [{mean_distance: 3, least_distance: 1.499}]}, expect: fail}

equivalent_mutants:
  "p_inside: j <= Jk with <": Both formulas give the same p at the knuckle.
