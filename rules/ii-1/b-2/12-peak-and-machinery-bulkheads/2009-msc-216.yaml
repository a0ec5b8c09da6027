regulation: II-1/12
title: Peak and machinery space bulkheads, shaft tunnels
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4", "5.1", "5.2", "6", "7", "8", "9", "10"]

# The law measures from a point ahead of the forward perpendicular. The limits are moved instead,
# so that they compare with the distance on the ship's drawings.
define:
  bulb_allowance: min(bow_extension / 2, 0.015 * L, 3 m)

definitions:
  - name: foremost_position
    title: foremost position of the bulkhead
    paragraph: "1"
    summary: The bulkhead is at least 0.05 L or 10 m, whichever is less, abaft the forward
      perpendicular, less the allowance for a bulbous bow.
    value: min(0.05 * L, 10 m) - bulb_allowance
    examples:
      - {given: {L: 100, bow_extension: 0}, expect: 5 m}
      - {given: {L: 100, bow_extension: 2}, expect: 4 m, why: half the bulb is least}
      - {given: {L: 100, bow_extension: 5}, expect: 3.5 m, why: 1.5% of L is least}
      - {given: {L: 300, bow_extension: 9}, expect: 7 m, why: 10 m less 3 m}
  - name: aftmost_position
    title: aftmost position of the bulkhead
    paragraph: "1"
    summary: The bulkhead is at most 0.08 L or 0.05 L + 3 m, whichever is greater, abaft the forward
      perpendicular, less the allowance for a bulbous bow.
    value: max(0.08 * L, 0.05 * L + 3 m) - bulb_allowance
    examples:
      - {given: {L: 60, bow_extension: 0}, expect: 6 m}
      - {given: {L: 300, bow_extension: 9}, expect: 21 m}

requirements:
  - id: collision-bulkhead-position
    title: Position of the collision bulkhead
    paragraph: "1"
    also: ["2"]
    summary: The collision bulkhead is between its two limits. A bulbous bow moves both limits
      forward (regulation 12.2).
    check: collision_bulkhead_distance >= foremost_position
      and collision_bulkhead_distance <= aftmost_position
    departure: The Administration may allow it farther aft, but not farther forward.
    departure_if: collision_bulkhead_distance >= foremost_position
    examples:
      - {given: {L: 100, bow_extension: 0, collision_bulkhead_distance: 5}, expect: pass}
      - {given: {L: 100, bow_extension: 0, collision_bulkhead_distance: 4.99}, expect: fail}
      - {given: {L: 100, bow_extension: 0, collision_bulkhead_distance: 8}, expect: pass}
      - {given: {L: 100, bow_extension: 2, collision_bulkhead_distance: 7.01}, expect: fail}
      - given: {L: 200, collision_bulkhead_distance: 12}
        expect: pass
        why: it is within the limits for any bulbous bow
      - given: {L: 100, bow_extension: 0, collision_bulkhead_distance: 12}
        ruling: yes
        expect: exempt
      - given: {L: 100, bow_extension: 0, collision_bulkhead_distance: 5}
        ruling: yes
        expect: exempt
      - given: {L: 100, bow_extension: 0, collision_bulkhead_distance: 4.99}
        ruling: yes
        expect: fail
  - id: collision-bulkhead-steps
    title: Steps in the collision bulkhead
    paragraph: "3"
    summary: Each step or recess is within the limits for the bulkhead.
    for_each: step in collision_bulkhead_steps
    check: step.distance >= foremost_position and step.distance <= aftmost_position
    departure: The Administration may allow it farther aft, but not farther forward.
    departure_if: step.distance >= foremost_position
    examples:
      - given: {L: 100, bow_extension: 0, collision_bulkhead_steps: [{distance: 5}, {distance: 8}]}
        expect: pass
      - given: {L: 100, bow_extension: 0, collision_bulkhead_steps: [{distance: 4.99}]}
        expect: fail
      - given: {L: 100, bow_extension: 0, collision_bulkhead_steps: [{distance: 8.01}]}
        expect: fail
      - given: {L: 100, bow_extension: 0,
                collision_bulkhead_steps: [{distance: 5}, {distance: 12}]}
        ruling: yes
        expect: exempt
      - given: {L: 100, bow_extension: 0, collision_bulkhead_steps: [{distance: 4.99}]}
        ruling: yes
        expect: fail
  - id: collision-bulkhead-openings
    title: Watertight integrity of the collision bulkhead
    paragraph: "4"
    also: ["1"]
    inspect: The collision bulkhead is watertight up to the bulkhead deck, with no door, manhole,
      duct or other opening below that deck.
  - id: collision-bulkhead-pipes
    title: Pipes through the collision bulkhead
    paragraph: "5.1"
    also: ["5.2"]
    summary: At most one pipe passes through the collision bulkhead below the deck.
    define:
      number_of_pipes: count(pipe for pipe in collision_bulkhead_pipes)
    check: number_of_pipes <= 1
    departure: Regulation 12.5.2 allows the Administration to accept a second pipe, where the
      forepeak is divided for two liquids and there is no practical alternative.
    departure_if: number_of_pipes <= 2
    examples:
      - {given: {collision_bulkhead_pipes: []}, expect: pass}
      - {given: {collision_bulkhead_pipes: [{valve: screw-down}]}, expect: pass}
      - given: {collision_bulkhead_pipes: [{valve: screw-down}, {valve: screw-down}]}
        expect: fail
      - {given: {collision_bulkhead_pipes: [{name: A}, {name: B}]}, ruling: yes, expect: exempt}
      - given: {collision_bulkhead_pipes: [{name: A}, {name: B}, {name: C}]}
        ruling: yes
        expect: fail
  - id: forepeak-valve-type
    title: Type of valve at the collision bulkhead
    paragraph: "5.1"
    summary: Each pipe has a screw-down valve.
    for_each: pipe in collision_bulkhead_pipes
    check: pipe.valve is "screw-down"
    examples:
      - {given: {collision_bulkhead_pipes: [{valve: screw-down}]}, expect: pass}
      - {given: {type: bulk carrier, collision_bulkhead_pipes: [{valve: butterfly}]}, expect: fail}
  - id: forepeak-valve-position
    title: Position of the valve at the collision bulkhead
    paragraph: "5.1"
    summary: The valve is secured to the bulkhead inside the forepeak.
    for_each: pipe in collision_bulkhead_pipes
    check: pipe.valve_position is "forepeak"
    departure: The Administration may allow it on the after side, if it is always readily accessible
      and is not in a cargo space.
    departure_if: pipe.valve_position is not "aft in a cargo space"
    examples:
      - {given: {collision_bulkhead_pipes: [{valve_position: forepeak}]}, expect: pass}
      - given: {collision_bulkhead_pipes: [{valve_position: aft outside cargo spaces}]}
        expect: fail
      - given: {collision_bulkhead_pipes: [{valve_position: aft outside cargo spaces}]}
        ruling: yes
        expect: exempt
      - given: {collision_bulkhead_pipes: [{valve_position: aft in a cargo space}]}
        ruling: yes
        expect: fail
  - id: forepeak-valve-fitting
    title: Control and material of forepeak valves
    paragraph: "5.1"
    for_each: pipe in collision_bulkhead_pipes
    inspect: The pipe serves only the forepeak tank. Its valve can be operated from above the deck.
      The valve is of steel, bronze or another approved ductile material, and not of ordinary cast
      iron. A valve on the after side is readily accessible in every service condition.
    check: pipe.remotely_controlled
    examples:
      - {given: {collision_bulkhead_pipes: [{remotely_controlled: no}]}, expect: fail}
  - id: collision-bulkhead-extension
    title: Extension of the collision bulkhead
    paragraph: "6"
    also: ["7", "8"]
    applies: {when: long_forward_superstructure}
    inspect: The collision bulkhead is extended weathertight to the next deck. Any step, and the
      whole length of any ramp, is also weathertight. A damaged or detached bow door cannot damage
      the extension. Its openings are as few as possible, and can be closed weathertight.
    examples:
      - {given: {long_forward_superstructure: yes}, expect: review}
      - {given: {long_forward_superstructure: no}, expect: not-applicable}
  - id: bulkhead-extension-position
    title: Position of the collision bulkhead extension
    paragraph: "6"
    also: ["7"]
    applies: {when: long_forward_superstructure}
    summary: The extension is within the limits for the bulkhead. On a cargo ship, a ramp may reach
      farther forward where it is over 2.3 m above the deck.
    for_each: point in collision_bulkhead_extension
    complete: ramp_limit_shown
    check: >
      point.distance <= aftmost_position
      and (point.distance >= foremost_position
           or type is "cargo ship" and point.on_ramp and point.height_above_deck > 2.3 m)
    departure: The Administration may allow it farther aft, but not farther forward.
    departure_if: >
      point.distance >= foremost_position
      or type is "cargo ship" and point.on_ramp and point.height_above_deck > 2.3 m
    examples:
      - given: {L: 100, bow_extension: 0, collision_bulkhead_extension:
                [{distance: 5}, {distance: 8}]}
        expect: pass
      - given: {L: 100, bow_extension: 0, collision_bulkhead_extension: [{distance: 8.01}]}
        expect: fail
      - given: {type: ro-ro cargo ship, L: 100, bow_extension: 0,
                collision_bulkhead_extension:
                [{distance: 4, on_ramp: yes, height_above_deck: 2.31},
                 {distance: 5, on_ramp: yes, height_above_deck: 2.3}]}
        expect: pass
      - given: {type: ro-ro cargo ship, L: 100, bow_extension: 0,
                collision_bulkhead_extension: [{distance: 4, on_ramp: yes, height_above_deck: 2.3}]}
        expect: fail
      - given: {type: ro-ro passenger ship, L: 100, bow_extension: 0,
                collision_bulkhead_extension: [{distance: 4, on_ramp: yes, height_above_deck: 4}]}
        expect: fail
      - given: {type: ro-ro cargo ship, L: 100, bow_extension: 0, collision_bulkhead_extension:
                [{distance: 5}, {distance: 12},
                 {distance: 4, on_ramp: yes, height_above_deck: 2.31}]}
        ruling: yes
        expect: exempt
      - given: {type: ro-ro cargo ship, L: 100, bow_extension: 0, collision_bulkhead_extension:
                [{distance: 4.99, on_ramp: yes, height_above_deck: 2.3}]}
        ruling: yes
        expect: fail
      - {given: {collision_bulkhead_extension: []}, expect: unknown}
  - id: machinery-and-afterpeak-bulkheads
    title: Machinery space and afterpeak bulkheads
    paragraph: "9"
    inspect: Bulkheads separate the machinery space from the cargo and accommodation spaces forward
      and aft, and are watertight up to the bulkhead deck. A passenger ship also has an afterpeak
      bulkhead up to that deck. It may be stepped below the deck only if safety is not reduced.
  - id: stern-tubes
    paragraph: "10"
    inspect: Each stern tube is in a watertight space of moderate volume. On a passenger ship the
      stern gland is in a separate watertight space. Flooding of that space does not immerse the
      bulkhead deck.
    departure: On a cargo ship the Administration may accept other measures against the entry of
      water.
    departure_if: type is "cargo ship"
    examples:
      - {given: {type: bulk carrier}, ruling: yes, expect: exempt}
      - {given: {type: cruise ship}, ruling: yes, expect: review}
