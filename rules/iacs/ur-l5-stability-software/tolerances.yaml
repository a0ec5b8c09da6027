# Guidance, not law: it only decides when a difference between two calculations is reported.
# Where the table has a percentage and a fixed amount, the greater applies.
regulation: IACS UR L5
title: Tolerances between two stability calculations
cite_as: IACS UR L5, table {paragraph}
instrument: SOLAS 1960
source: A copy of table 1 in section 5 of IACS Unified Requirement L5
basis: secondary
constructed: any

definitions:
  - name: displacement_tolerance(calculated as t)
    title: tolerance on the displacement
    paragraph: "1"
    value: 2% * calculated
    examples: [{with: {calculated: 10000}, expect: 200 t}]
  - name: lengthwise_tolerance(calculated as m)
    title: tolerance on a distance along the ship
    paragraph: "1"
    summary: The table gives it for the LCB and the LCG. Keelrule also uses it for floodable lengths.
    value: max(1% * calculated, 0.5 m)
    examples:
      - {with: {calculated: 80}, expect: 0.8 m}
      - {with: {calculated: 20}, expect: 0.5 m}
  - name: draught_tolerance(calculated as m)
    title: tolerance on a draught
    paragraph: "1"
    summary: Keelrule also uses it for the trim.
    value: max(1% * abs(calculated), 0.05 m)
    examples:
      - {with: {calculated: 8}, expect: 0.08 m}
      - {with: {calculated: 4}, expect: 0.05 m}
  - name: gm_tolerance(calculated as m)
    title: tolerance on GM and KG
    paragraph: "1"
    value: max(1% * abs(calculated), 0.05 m)
    examples:
      - {with: {calculated: 9}, expect: 0.09 m}
      - {with: {calculated: 1}, expect: 0.05 m}
  - name: gz_tolerance(calculated as m)
    title: tolerance on GZ
    paragraph: "1"
    value: max(5% * abs(calculated), 0.05 m)
    examples:
      - {with: {calculated: -2}, expect: 0.1 m}
      - {with: {calculated: 0.5}, expect: 0.05 m}
  - name: flooding_angle_tolerance
    title: tolerance on the flooding angle
    paragraph: "1"
    summary: Keelrule also uses it for the deck edge angle and the angle of the greatest lever.
    value: 2 deg
    examples: [{expect: 2 deg}]
  - name: heel_tolerance
    title: tolerance on an angle of equilibrium
    paragraph: "1"
    value: 1 deg
    examples: [{expect: 1 deg}]
  - name: area_tolerance(calculated as m*rad)
    title: tolerance on an area under the GZ curve
    paragraph: "1"
    value: max(5% * calculated, 0.0012 m*rad)
    examples:
      - {with: {calculated: 0.2 m*rad}, expect: 0.01 m*rad}
      - {with: {calculated: 0.01 m*rad}, expect: 0.0012 m*rad}
