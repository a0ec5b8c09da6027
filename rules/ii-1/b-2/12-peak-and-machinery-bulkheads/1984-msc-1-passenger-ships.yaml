regulation: II-1/10
title: Peak and machinery space bulkheads in passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "7", "8"]

define:
  # Older ships need the limits for the 1995 amendments. The UK's rules allow them nothing for a bulb.
  bulb_allowance: if laid >= 1984-09-01 then min(bow_extension / 2, 0.015 * Lw, 3 m) else 0 m

definitions:
  - name: foremost_position
    paragraph: "1"
    title: forward limit of the collision bulkhead
    summary: 0.05 L, less the allowance for a bulb.
    constructed: {before: solas-2009}
    value: 0.05 * Lw - bulb_allowance
    examples:
      - {given: {keel: 1984-09-01, L: 100, bow_extension: 2}, expect: 4 m}
      - {given: {keel: 1984-09-01, L: 100, bow_extension: 5}, expect: 3.5 m}
      - {given: {keel: 1984-08-31, L: 100, bow_extension: 5}, expect: 5 m}
      - {given: {keel: 1984-09-01, L: 300, bow_extension: 9}, expect: 12 m, why: there is no ceiling of 10 m}
  - name: aftmost_position
    paragraph: "1"
    title: aft limit of the collision bulkhead
    summary: 0.05 L + 3 m, less the allowance for a bulb.
    constructed: {before: solas-2009}
    value: 0.05 * Lw + 3 m - bulb_allowance
    examples:
      - {given: {keel: 1984-09-01, L: 200, bow_extension: 0}, expect: 13 m}
      - {given: {keel: 1984-09-01, L: 200, bow_extension: 4}, expect: 11 m}
      - {given: {keel: 1984-08-31, L: 200, bow_extension: 4}, expect: 13 m}

requirements:
  - id: collision-bulkhead-position
    title: Position of the collision bulkhead
    paragraph: "1"
    also: ["2"]
    summary: The collision bulkhead is from 0.05 L to 0.05 L + 3 m aft of the forward perpendicular.
      A bulb moves both limits forward.
    check: collision_bulkhead_distance >= foremost_position
      and collision_bulkhead_distance <= aftmost_position
    examples:
      - given: {keel: 1984-09-01, L: 140, bow_extension: 0, collision_bulkhead_distance: 7}
        expect: pass
      - given: {keel: 1993, L: 140, bow_extension: 0, collision_bulkhead_distance: 6.99}
        expect: fail
      - given: {keel: 1993, L: 140, bow_extension: 0, collision_bulkhead_distance: 10}
        expect: pass
      - given: {keel: 1993, L: 140, bow_extension: 0, collision_bulkhead_distance: 10.01}
        expect: fail
      - {given: {keel: 1984-08-31}, expect: not-applicable}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: collision-bulkhead-steps
    title: Steps in the collision bulkhead
    paragraph: "1"
    summary: Each step or recess is within the limits for the bulkhead.
    note: The regulation does not mention steps. Its limits are applied to every part of the bulkhead.
    for_each: step in collision_bulkhead_steps
    check: step.distance >= foremost_position and step.distance <= aftmost_position
    examples:
      - given: {keel: 1984-09-01, L: 140, bow_extension: 0,
                collision_bulkhead_steps: [{distance: 7}, {distance: 10}]}
        expect: pass
      - given: {keel: 1993, L: 140, bow_extension: 0, collision_bulkhead_steps: [{distance: 6.99}]}
        expect: fail
      - given: {keel: 1993, L: 140, bow_extension: 0, collision_bulkhead_steps: [{distance: 10.01}]}
        expect: fail
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  # The wording of paragraphs 3 to 6 from before the 1995 amendments was not available.
  - id: [collision-bulkhead-extension, bulkhead-extension-position]
    paragraph: "3"
    applies: {when: long_forward_superstructure}
    not_modelled: The rules on the extension of the collision bulkhead are not included for dates
      before 1 July 1997.
    examples:
      - {given: {keel: 1984-09-01, long_forward_superstructure: yes}, expect: not-modelled}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: machinery-and-afterpeak-bulkheads
    title: Machinery space and afterpeak bulkheads
    paragraph: "7"
    inspect: An afterpeak bulkhead, and one at each end of the machinery space, are watertight up to
      the bulkhead deck. The afterpeak bulkhead ends lower only if the ship's safety is not reduced.
    examples:
      - {given: {keel: 1984-09-01}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: stern-tubes
    paragraph: "8"
    inspect: Each stern tube is enclosed in a watertight space of moderate volume. The gland is in a
      separate watertight space. Flooding of that space does not submerge the margin line.
    examples:
      - {given: {keel: 1984-09-01}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
