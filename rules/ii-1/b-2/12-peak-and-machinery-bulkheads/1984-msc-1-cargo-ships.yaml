# The UK's SI 1997/1509, regulation 7, gives the date from which the regulation applies.
regulation: II-1/11
title: Peak and machinery space bulkheads and stern tubes in cargo ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [cargo ship]}
paragraphs: ["1", "2", "3", "4", "5", "6", "7"]

define:
  bulb_allowance: min(bow_extension / 2, 0.015 * L, 3 m)

definitions:
  - name: foremost_position
    paragraph: "2"
    title: forward limit of the collision bulkhead
    summary: The lesser of 0.05 L and 10 m, less the allowance for a bulb.
    constructed: {before: solas-2009}
    value: min(0.05 * L, 10 m) - bulb_allowance
    examples:
      - {given: {L: 120, bow_extension: 2}, expect: 5 m}
      - {given: {L: 120, bow_extension: 6}, expect: 4.2 m}
      - {given: {L: 250, bow_extension: 8}, expect: 7 m}
  - name: aftmost_position
    paragraph: "2"
    title: aft limit of the collision bulkhead
    summary: 0.08 L, less the allowance for a bulb.
    constructed: {before: solas-2009}
    value: 0.08 * L - bulb_allowance
    examples:
      - {given: {L: 60, bow_extension: 0}, expect: 4.8 m, why: the 2009 text would give 6 m}
      - {given: {L: 250, bow_extension: 8}, expect: 17 m}

requirements:
  - id: collision-bulkhead-position
    title: Position of the collision bulkhead
    paragraph: "2"
    also: ["3"]
    summary: The collision bulkhead is from 0.05 L, or 10 m if less, to 0.08 L aft of the forward
      perpendicular. A bulb moves both limits forward.
    check: collision_bulkhead_distance >= foremost_position
      and collision_bulkhead_distance <= aftmost_position
    departure: The Administration may allow it farther aft, but not farther forward.
    departure_if: collision_bulkhead_distance >= foremost_position
    examples:
      - given: {keel: 1984-09-01, L: 80, bow_extension: 0, collision_bulkhead_distance: 4}
        expect: pass
      - given: {keel: 1995, L: 80, bow_extension: 0, collision_bulkhead_distance: 3.99}
        expect: fail
      - given: {keel: 1995, L: 80, bow_extension: 0, collision_bulkhead_distance: 6.4}
        expect: pass
      - given: {keel: 1995, L: 80, bow_extension: 0, collision_bulkhead_distance: 6.41}
        expect: fail
      - {given: {keel: 1984-08-31}, expect: not-applicable}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
      - given: {keel: 1995, L: 100, bow_extension: 0, collision_bulkhead_distance: 12}
        ruling: yes
        expect: exempt
      - given: {keel: 1995, L: 100, bow_extension: 0, collision_bulkhead_distance: 5}
        ruling: yes
        expect: exempt
      - given: {keel: 1995, L: 100, bow_extension: 0, collision_bulkhead_distance: 4.99}
        ruling: yes
        expect: fail
  - id: collision-bulkhead-steps
    title: Steps in the collision bulkhead
    paragraph: "4"
    summary: Each step or recess is within the limits for the bulkhead.
    for_each: step in collision_bulkhead_steps
    check: step.distance >= foremost_position and step.distance <= aftmost_position
    departure: The Administration may allow it farther aft, but not farther forward.
    departure_if: step.distance >= foremost_position
    examples:
      - given: {keel: 1984-09-01, L: 80, bow_extension: 0,
                collision_bulkhead_steps: [{distance: 4}, {distance: 6.4}]}
        expect: pass
      - given: {keel: 1995, L: 80, bow_extension: 0, collision_bulkhead_steps: [{distance: 6.41}]}
        expect: fail
      - {given: {keel: 1984-08-31}, expect: not-applicable}
      - given: {keel: 1995, L: 100, bow_extension: 0,
                collision_bulkhead_steps: [{distance: 5}, {distance: 12}]}
        ruling: yes
        expect: exempt
      - given: {keel: 1995, L: 100, bow_extension: 0, collision_bulkhead_steps: [{distance: 4.99}]}
        ruling: yes
        expect: fail
  - id: collision-bulkhead-openings
    title: Watertight integrity of the collision bulkhead
    paragraph: "4"
    also: ["2"]
    inspect: It is watertight up to the freeboard deck, with no door, manhole, duct or other
      opening.
    examples:
      - {given: {keel: 1984-09-01}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: forepeak-valve-type
    title: Type of valve at the collision bulkhead
    paragraph: "4"
    summary: Each pipe through the collision bulkhead has a valve. No type is prescribed.
    for_each: pipe in collision_bulkhead_pipes
    check: pipe.valve is not "none"
    examples:
      - {given: {keel: 1984-09-01, collision_bulkhead_pipes: [{valve: butterfly}]}, expect: pass}
      - {given: {keel: 1995, collision_bulkhead_pipes: [{valve: none}]}, expect: fail}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: forepeak-valve-position
    title: Position of the valve at the collision bulkhead
    paragraph: "4"
    summary: The valve is on either side of the bulkhead, but not in a cargo space.
    for_each: pipe in collision_bulkhead_pipes
    check: pipe.valve_position is not "aft in a cargo space"
    examples:
      - given: {keel: 1984-09-01, collision_bulkhead_pipes: [{valve_position: forepeak}]}
        expect: pass
      - given: {keel: 1995, collision_bulkhead_pipes: [{valve_position: aft in a cargo space}]}
        expect: fail
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: forepeak-valve-fitting
    title: Control and material of forepeak valves
    paragraph: "4"
    for_each: pipe in collision_bulkhead_pipes
    inspect: The valve suits its duty, can be operated from above the freeboard deck, and is of an
      approved ductile material. One on the after side is always readily accessible.
    check: pipe.remotely_controlled
    examples:
      - {given: {collision_bulkhead_pipes: [{remotely_controlled: no}]}, expect: fail}
      - {given: {keel: 1984-09-01, collision_bulkhead_pipes: [{valve: butterfly}]}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: collision-bulkhead-extension
    title: Extension of the collision bulkhead
    paragraph: "5"
    also: ["6", "7"]
    applies: {when: long_forward_superstructure}
    inspect: The bulkhead is extended weathertight to the next deck. Any step, and the whole of any
      ramp, is weathertight too. The extension has as few openings as possible, and they close
      weathertight.
    examples:
      - {given: {keel: 1984-09-01, long_forward_superstructure: yes}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: bulkhead-extension-position
    title: Position of the collision bulkhead extension
    paragraph: "5"
    also: ["6"]
    applies: {when: long_forward_superstructure}
    summary: The extension is within the limits for the bulkhead. A ramp may reach farther forward
      where it is over 2.3 m above the deck.
    for_each: point in collision_bulkhead_extension
    complete: ramp_limit_shown
    check: >
      point.distance <= aftmost_position
      and (point.distance >= foremost_position or point.on_ramp and point.height_above_deck > 2.3 m)
    departure: The Administration may allow it farther aft, but not farther forward.
    departure_if: >
      point.distance >= foremost_position
      or point.on_ramp and point.height_above_deck > 2.3 m
    examples:
      - given: {keel: 1984-09-01, L: 80, bow_extension: 0, collision_bulkhead_extension:
                [{distance: 4, on_ramp: yes, height_above_deck: 2.3}, {distance: 6.4},
                 {distance: 2, on_ramp: yes, height_above_deck: 2.31}]}
        expect: pass
      - given: {keel: 1995, L: 80, bow_extension: 0,
                collision_bulkhead_extension:
                [{distance: 3.99, on_ramp: yes, height_above_deck: 2.3}]}
        expect: fail
      - {given: {keel: 1984-08-31}, expect: not-applicable}
      - given: {keel: 1995, L: 100, bow_extension: 0, collision_bulkhead_extension:
                [{distance: 5}, {distance: 12},
                 {distance: 4, on_ramp: yes, height_above_deck: 2.31}]}
        ruling: yes
        expect: exempt
      - given: {keel: 1995, L: 100, bow_extension: 0, collision_bulkhead_extension:
                [{distance: 4.99, on_ramp: yes, height_above_deck: 2.3}]}
        ruling: yes
        expect: fail
      - {given: {keel: 1995, collision_bulkhead_extension: []}, expect: unknown}
      - given: {keel: 1995, L: 100, bow_extension: 0, collision_bulkhead_extension: [{distance: 6}]}
        expect: pass

other_paragraphs:
  - paragraphs: "1"
    definition: The freeboard deck, L and the forward perpendicular are those of the Load Lines
      Convention.
