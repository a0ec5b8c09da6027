regulation: II-1/10
title: Extension of the collision bulkhead in passenger ships
instrument: 1995 Conference
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship], when: long_forward_superstructure}
paragraphs: ["3", "4", "4.1", "4.2", "5", "6"]

example_data:
  ship: {L: 140, bow_extension: 0, long_forward_superstructure: yes}
  new: {like: ship, keel: 1997-07-01}
  existing: {like: ship, keel: 1997-06-30}
  ramp: {distance: 6, on_ramp: yes, height_above_deck: 2.31}

requirements:
  - id: collision-bulkhead-extension
    title: Extension of the collision bulkhead
    paragraph: "3"
    also: ["4.2", "5", "6"]
    due: compliance_date_of_1997
    inspect: The bulkhead is extended weathertight to the next full deck. A damaged or detached bow
      door cannot damage the extension. In a ship built before July 1997, the extension may be just
      aft of the aft limit to clear a ramp. It then opens forward, and a detached ramp cannot damage it.
    examples:
      - {given: {like: new}, as_of: 1997-07-01, expect: review}
      - {given: {like: existing}, as_of: 1997-07-01, expect: not-due}
      - {given: {like: existing}, as_of: 1997-07-02, expect: unknown}
      - {given: {like: existing}, as_of: 1998-06-30, expect: unknown}
      - {given: {like: existing}, as_of: 1998-07-01, expect: review}
  - id: bulkhead-extension-position
    title: Position of the collision bulkhead extension
    paragraph: "4"
    constructed: {keel: 1997-07-01, before: solas-2009}
    summary: No part of the extension is forward of the forward limit for the bulkhead.
    for_each: point in collision_bulkhead_extension
    complete: yes
    check: point.distance >= foremost_position
    examples:
      - {given: {like: new, collision_bulkhead_extension: [{distance: 7}]}, expect: pass}
      - {given: {like: new, collision_bulkhead_extension: [{like: ramp, distance: 6.99}]}, expect: fail}
      - {given: {like: new, collision_bulkhead_extension: []}, expect: unknown}
      - {given: {like: existing}, expect: not-applicable}
  - id: bulkhead-extension-position
    title: Position of the collision bulkhead extension
    paragraph: "4.1"
    also: ["6"]
    applies: {when: laid < 1997-07-01}
    due: compliance_date_of_1997
    summary: The extension is aft of the forward limit for the bulkhead. More than 2.3 m above the
      deck, a ramp may reach 1 m beyond that limit.
    for_each: point in collision_bulkhead_extension
    complete: ramp_limit_shown
    check: >
      point.distance >= foremost_position
        - (if point.on_ramp and point.height_above_deck > 2.3 m then 1 m else 0 m)
    examples:
      - given:
          like: existing
          keel: 1975
          collision_bulkhead_extension: [{like: ramp, distance: 7, height_above_deck: 2.3}, like: ramp]
        expect: pass
      - given: {like: existing, collision_bulkhead_extension: [{like: ramp, distance: 5.995}]}
        expect: fail
      - given:
          like: existing
          collision_bulkhead_extension: [{like: ramp, distance: 6.995, height_above_deck: 2.3}]
        expect: fail
      - {given: {like: existing, collision_bulkhead_extension: []}, expect: unknown}
      - {given: {like: new}, expect: not-applicable}
