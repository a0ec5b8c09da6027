regulation: II-1/25
title: Water level detectors on single hold cargo ships
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: any
applies:
  types: [cargo ship]
  except_types: [bulk carrier]
  water_detector_alternative: none
  when: single_hold and short_enough
paragraphs: ["1", "2", "3.1", "3.2", "4"]

define:
  short_enough: L < 80 m or L < 100 m and laid < 1998-07-01
  fitted_by: if laid < 2007-01-01 then 2009-12-31 else 2009-01-01

requirements:
  - id: water-level-detectors
    paragraph: "2"
    also: ["3.2"]
    due: fitted_by
    inspect: The hold has water level detectors at its aft end, or at its lowest part if the inner
      bottom slopes. They give an audible and visual alarm on the bridge. The Administration may
      require more detectors where there are webs or partial bulkheads.
    examples:
      - {given: {keel: 1998-07-01, L: 79.99}, expect: applies}
      - {given: {keel: 1998-07-01, L: 80}, expect: not-applicable}
      - {given: {keel: 1998-06-30, L: 99.99}, expect: applies}
      - {given: {keel: 1998-06-30, L: 100}, expect: not-applicable}
      - {given: {single_hold: no}, expect: not-applicable}
      - {given: {water_detector_alternative: side compartments}, expect: not-applicable}
      - {given: {type: ore carrier}, expect: not-applicable}
      - {given: {keel: 2006-12-31}, as_of: 2009-12-30, expect: not-due}
      - {given: {keel: 2006-12-31}, as_of: 2009-12-31, expect: review}
      - {given: {keel: 2007-01-01}, expect: review, values: {due: 2009-01-01}}
  - id: water-level-alarm-heights
    title: Heights of the water level alarms
    paragraph: "3.1"
    summary: The hold's first alarm is set at 0.3 m or higher, and its second at no more than 15% of
      its mean depth.
    due: fitted_by
    for_each: hold in cargo_holds
    complete: any(yes for hold in cargo_holds)
    check: >
      hold.low_alarm is not none and hold.high_alarm is not none
      and hold.low_alarm >= 0.3 m and hold.high_alarm >= hold.low_alarm
      and hold.high_alarm <= 15% * hold.depth
    examples:
      - {given: {keel: 2011, cargo_holds: [{depth: 8, low_alarm: 0.3, high_alarm: 1.2}]}, expect: pass}
      - {given: {keel: 2011, cargo_holds: [{depth: 2, low_alarm: 0.3, high_alarm: 0.3}]}, expect: pass}
      - {given: {keel: 2011, cargo_holds: [{depth: 8, low_alarm: 0.299, high_alarm: 1}]}, expect: fail}
      - {given: {keel: 2011, cargo_holds: [{depth: 8, low_alarm: 0.5, high_alarm: 1.201}]}, expect: fail}
      - {given: {keel: 2011, cargo_holds: [{depth: 8, low_alarm: 2, high_alarm: 1}]}, expect: fail}
      - {given: {keel: 2011, cargo_holds: [{depth: 8, low_alarm: 0.5, high_alarm: none}]}, expect: fail}
      - {given: {keel: 2011, cargo_holds: [{depth: 8, low_alarm: none, high_alarm: none}]}, expect: fail}
      - {given: {keel: 2011, single_hold: yes, cargo_holds: []}, expect: unknown, why: the hold is not listed}

other_paragraphs:
  - paragraphs: "1"
    scope: Ships built before 2007 had until 31 December 2009.
  - paragraphs: "4"
    scope: A ship with watertight side compartments, or one that meets regulation XII/12, needs
      none. Enter this under `water_detector_alternative`.

notes:
  - id: holds-disagree
    sets_aside: [single_hold, cargo_holds]
    when: >
      single_hold and count(yes for hold in cargo_holds) = 0
      or not single_hold and count(yes for hold in cargo_holds) = 1
    text: The answer on a single hold (`single_hold`) does not agree with the number of cargo holds
      listed (`cargo_holds`). Correct one of them, because they determine whether water level
      detectors are required.
