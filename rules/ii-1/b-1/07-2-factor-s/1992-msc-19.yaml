regulation: II-1/25-6
title: The factor s
instrument: MSC.19(58)
source: MSC.19(58)
basis: text
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship]}
paragraphs: ["1.1", "1.2", "1.3", "2", "3.1", "3.2", "3.3"]

define:
  C(heel as deg): sqrt(clamp((30 deg - heel) / 5 deg, 0, 1))
  rise: if Ls <= 250 m then 0.056 * Ls * (1 - Ls / 500 m) else 7 m

# The names and parameters are those of 2009, so that one calculation serves both methods.
definitions:
  - name: s_final(heel as deg, gz_max as m, range as deg, roro_space as yes/no)
    title: s at the final equilibrium
    paragraph: "1.1"
    summary: s is 1 with a GZmax of 0.1 m, a range of 20 degrees and a heel up to 25 degrees.
    value: C(heel) * sqrt(0.5 * clamp((gz_max in m), 0, 0.1) * clamp((range in deg), 0, 20))
    examples:
      - {with: {heel: 27, gz_max: 0.08, range: 12, roro_space: no}, expect: 0.536656}
      - {with: {heel: 0, gz_max: 0.3, range: 40, roro_space: yes}, expect: 1}
      - {with: {heel: 25, gz_max: 0.1, range: 20, roro_space: no}, expect: 1}
      - {with: {heel: 30, gz_max: 0.1, range: 20, roro_space: no}, expect: 0}
      - {with: {heel: 35, gz_max: 0.1, range: 20, roro_space: no}, expect: 0}
      - {with: {heel: 5, gz_max: -0.1, range: 20, roro_space: no}, expect: 0}
      - {with: {heel: 5, gz_max: 0.1, range: -1, roro_space: no}, expect: 0}
  - name: >
      s_factor(final as yes/no, at_ds as yes/no, at_dp as yes/no,
      heel as deg, gz_max as m, range as deg, roro_space as yes/no)
    title: s
    paragraph: "1.1"
    summary: s is that of the final stage.
    value: if final then s_final(heel, gz_max, range, roro_space) else 1
    examples:
      - with: {final: y, at_ds: y, at_dp: n, heel: 27, gz_max: 0.08, range: 12, roro_space: n}
        expect: 0.536656
      - with: {final: n, at_ds: y, at_dp: n, heel: 27, gz_max: 0.08, range: 12, roro_space: n}
        expect: 1
  - name: gz_max_reach
    title: range beyond equilibrium in which GZmax is taken
    paragraph: "1.1"
    summary: GZmax is the greatest lever within 20 degrees of equilibrium.
    value: 20 deg
    examples: [{expect: 20 deg}]
  - name: any_range_counts
    title: Any one positive range of a GZ curve may give s
    paragraph: "1.1"
    summary: Only the range that starts at equilibrium counts.
    value: no
    examples: [{expect: no}]
  - name: stages_count
    title: Intermediate stages count towards s
    paragraph: "1.1"
    summary: Only the final stage counts.
    value: no
    examples: [{expect: no}]
  - name: s_mom(gz_max as m, displacement as t, moment as t*m)
    title: s under the heeling moment
    paragraph: "1.1"
    summary: No heeling moment is applied.
    value: 1
    examples: [{with: {gz_max: 0.01, displacement: 9000, moment: 500}, expect: 1}]
  - name: >
      s_is_zero(final as yes/no, opening as yes/no, escape_route as yes/no,
      escape_hatch as yes/no, controls as yes/no, piping as yes/no)
    title: Immersion that makes s zero
    paragraph: "1.2"
    summary: s is 0 if an opening is immersed at the final stage.
    value: final and opening
    examples:
      - with: {final: y, opening: y, escape_route: n, escape_hatch: n, controls: n, piping: n}
        expect: yes
      - with: {final: n, opening: y, escape_route: n, escape_hatch: n, controls: n, piping: n}
        expect: no
      - with: {final: y, opening: n, escape_route: y, escape_hatch: y, controls: y, piping: y}
        expect: no
  - name: weighted_index(deepest as number, partial as number, light as number)
    title: A from the partial indices
    paragraph: "1.3"
    summary: A is the mean of the indices at the deepest and the partial load line.
    value: 0.5 * deepest + 0.5 * partial
    examples: [{with: {deepest: 0.4, partial: 0.7, light: 0.9}, expect: 0.55}]
  - name: v_factor(H as m, d as m)
    title: factor v, the probability that a damage stays below H
    paragraph: "3.3"
    summary: v rises linearly to 1 at a height above the waterline that depends on Ls, and is at
      most 7 m.
    also: ["3.1", "3.2"]
    value: clamp((H - d) / rise, 0, 1)
    examples:
      - {given: {Ls: 120}, with: {H: 9.5, d: 7}, expect: 0.489505}
      - {given: {Ls: 120}, with: {H: 13, d: 7}, expect: 1}
      - {given: {Ls: 120}, with: {H: 6, d: 7}, expect: 0}
      - {given: {Ls: 249}, with: {H: 10.5, d: 7}, expect: 0.5000080}
      - {given: {Ls: 251}, with: {H: 10.5, d: 7}, expect: 0.5}

requirements:
  - id: fore-end-flooding-1992
    title: Survival with the fore end flooded
    paragraph: "2"
    summary: At the deepest load line, s is 1 with everything forward of the collision bulkhead
      flooded, without vertical limit.
    applies: {when: part_b1_applies}
    check: fore_end_s >= 1
    examples:
      - {given: {type: container ship, Ls: 150, fore_end_s: 1}, expect: pass}
      - {given: {type: container ship, Ls: 150, fore_end_s: 0.999}, expect: fail}
      - {given: {type: container ship, Ls: 70}, expect: not-applicable}
  - id: openings-in-damage-cases
    title: Openings in the damage calculation
    paragraph: "1.2"
    applies: {when: part_b1_applies}
    inspect: The calculation lists every air pipe, ventilator, weathertight door and hatch that
      could cause progressive flooding. It ends the range at any opening that cannot be closed
      weathertight.

equivalent_mutants:
  "rise: Ls <= 250 m with <": The formula gives 7 m at 250 m.
