regulation: II-1/10
title: Peak and machinery space bulkheads in passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of about 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3", "4", "4.1", "4.2", "5", "6", "7", "8"]

define:
  bulb_allowance: min(bow_extension / 2, 0.015 * L, 3 m)

definitions:
  - name: foremost_position
    paragraph: "1"
    constructed: {before: solas-2009}
    value: 0.05 * L - bulb_allowance
    examples:
      - {given: {L: 100, bow_extension: 2}, expect: 4 m}
      - {given: {L: 100, bow_extension: 5}, expect: 3.5 m}
      - {given: {L: 300, bow_extension: 9}, expect: 12 m, why: there is no ceiling of 10 m}
  - name: aftmost_position
    paragraph: "1"
    constructed: {before: solas-2009}
    value: 0.05 * L + 3 m - bulb_allowance
    examples:
      - {given: {L: 200, bow_extension: 0}, expect: 13 m}
      - {given: {L: 200, bow_extension: 4}, expect: 11 m}

requirements:
  - id: collision-bulkhead-position
    paragraph: "1"
    also: ["2"]
    summary: The collision bulkhead stands from 0.05 L to 0.05 L + 3 m abaft the forward
      perpendicular. A bulb moves both limits forward.
    note: This law measures L between the ends of the deepest subdivision load line. We use her
      `length`; look again if the margin is small.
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
    summary: Each step or recess stays within the limits for the bulkhead.
    note: This law does not speak of steps. We hold every part of the bulkhead to its limits.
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
  - id: collision-bulkhead-extension
    paragraph: "3"
    also: ["4.2", "5"]
    instrument: 1995 Conference
    constructed: {before: solas-2009}
    applies: {when: long_forward_superstructure}
    inspect: The bulkhead continues weathertight to the next full deck, where a loose bow door could
      not strike it. If laid before July 1997, she may have it just abaft the aft limit to clear a
      ramp; it then opens forward, where a loose ramp could not strike it.
  - id: bulkhead-extension-position
    title: Position of the bulkhead's extension
    paragraph: "4"
    instrument: 1995 Conference
    constructed: {keel: 1997-07-01, before: solas-2009}
    applies: {when: long_forward_superstructure}
    summary: No part of the extension lies ahead of the forward limit for the bulkhead.
    for_each: point in collision_bulkhead_extension
    complete: yes
    check: point.distance >= foremost_position
    examples:
      - given: {keel: 1997-07-01, L: 140, bow_extension: 0, collision_bulkhead_extension:
                [{distance: 7}]}
        expect: pass
      - given: {keel: 1999, L: 140, bow_extension: 0,
                collision_bulkhead_extension:
                [{distance: 6.99, on_ramp: yes, height_above_deck: 4}]}
        expect: fail
      - {given: {keel: 1997-06-30}, expect: not-applicable}
      - {given: {keel: 1999, collision_bulkhead_extension: []}, expect: unknown}
  - id: bulkhead-extension-position
    title: Position of the bulkhead's extension
    paragraph: "4.1"
    instrument: 1995 Conference
    applies: {when: long_forward_superstructure and laid < 1997-07-01}
    summary: The extension stays abaft the forward limit for the bulkhead. Over 2.3 m above the
      deck, a ramp may reach 1 m beyond it.
    for_each: point in collision_bulkhead_extension
    complete: yes
    check: >
      point.distance >= foremost_position
        - (if point.on_ramp and point.height_above_deck > 2.3 m then 1 m else 0 m)
    examples:
      - given: {keel: 1984-09-01, L: 140, bow_extension: 0, collision_bulkhead_extension:
                [{distance: 7}, {distance: 6, on_ramp: yes, height_above_deck: 2.31}]}
        expect: pass
      - given: {keel: 1997-06-30, L: 140, bow_extension: 0,
                collision_bulkhead_extension:
                [{distance: 5.995, on_ramp: yes, height_above_deck: 4}]}
        expect: fail
      - given: {keel: 1993, L: 140, bow_extension: 0,
                collision_bulkhead_extension:
                [{distance: 6.995, on_ramp: yes, height_above_deck: 2.3}]}
        expect: fail
      - {given: {keel: 1984-08-31}, expect: not-applicable}
      - {given: {keel: 1997-07-01}, expect: not-applicable}
      - {given: {keel: 1993, collision_bulkhead_extension: []}, expect: unknown}
      - given: {keel: 1993, L: 100, bow_extension: 0, collision_bulkhead_extension: [{distance: 6}]}
        expect: pass
  - id: machinery-and-afterpeak-bulkheads
    title: Machinery space and afterpeak bulkheads
    paragraph: "7"
    inspect: An afterpeak bulkhead, and one at each end of the machinery space, are watertight up to
      the bulkhead deck. The afterpeak bulkhead stops lower only if she is as safe.
    examples:
      - {given: {keel: 1984-09-01}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: stern-tubes
    paragraph: "8"
    inspect: Each stern tube lies in a watertight space of moderate size. The gland is in a separate
      one, whose flooding would leave the margin line dry.
    examples:
      - {given: {keel: 1984-09-01}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "6"
    scope: Ships laid before July 1997 had until their next periodical survey for paragraphs 3 and
      4. That time is long past, so we set no due date.
