regulation: II-1/12
title: Double bottoms in passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "1.1", "1.2", "1.3", "2", "3", "4", "5"]

requirements:
  - id: double-bottom-extent
    title: Extent of the double bottom
    paragraph: "1"
    applies: {when: Lw < 50 m}
    inspect: The ship has a double bottom between the peak bulkheads, as far as its design allows. No
      minimum extent is set under 50 m.
    examples:
      - {given: {keel: 1984-09-01, length: 49.99}, expect: review}
      - {given: {keel: 1984-09-01, length: 50}, expect: not-applicable}
      - {given: {keel: 1984-08-31, length: 40}, expect: not-applicable}
  - id: double-bottom-extent
    title: Extent of the double bottom
    paragraph: "1.1"
    applies: {when: Lw >= 50 m and Lw < 61 m}
    inspect: The double bottom runs at least from the machinery space to the forepeak bulkhead, or
      as near to it as practicable.
    departure: The Administration may accept gaps under regulations 12.4 and 12.5.
    examples:
      - {given: {keel: 1984-09-01, length: 49.99}, expect: not-applicable}
      - {given: {keel: 1984-09-01, length: 50}, expect: review}
      - {given: {keel: 1984-09-01, length: 60.99}, expect: review}
      - {given: {keel: 1984-09-01, length: 61}, expect: not-applicable}
      - {given: {keel: 1984-08-31, length: 55}, expect: not-applicable}
  - id: double-bottom-extent
    title: Extent of the double bottom
    paragraph: "1.2"
    applies: {when: Lw >= 61 m and Lw < 76 m}
    inspect: Outside the machinery space, the double bottom runs to both peak bulkheads, or as near
      to them as
      practicable.
    departure: The Administration may accept gaps under regulations 12.4 and 12.5.
    examples:
      - {given: {keel: 1984-09-01, length: 60.99}, expect: not-applicable}
      - {given: {keel: 1984-09-01, length: 61}, expect: review}
      - {given: {keel: 1984-09-01, length: 75.99}, expect: review}
      - {given: {keel: 1984-09-01, length: 76}, expect: not-applicable}
      - {given: {keel: 1984-08-31, length: 70}, expect: not-applicable}
  - id: double-bottom-extent
    title: Extent of the double bottom
    paragraph: "1.3"
    applies: {when: Lw >= 76 m}
    inspect: The double bottom runs from one peak bulkhead to the other, or as near to them as
      practicable.
    departure: The Administration may accept gaps under regulations 12.4 and 12.5.
    examples:
      - {given: {keel: 1984-09-01, length: 75.99}, expect: not-applicable}
      - {given: {keel: 1984-09-01, length: 76}, expect: review}
      - {given: {keel: 1984-08-31, length: 140}, expect: not-applicable}
  - id: double-bottom-height
    title: Double bottom height
    paragraph: "2"
    inspect: The Administration has accepted the height. The inner bottom protects the turn of the
      bilge. It does so if its edge is nowhere below the point where a line at 25° from the corner of
      the midship section meets the frame.
    examples:
      - {given: {keel: 1984-09-01, breadth: 24 m, double_bottom_height: 2 m}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: well-clearance
    title: Height of wells above the keel
    paragraph: "3"
    summary: The bottom of each well is at least 460 mm above the keel, except at the after end of a
      shaft tunnel.
    define:
      least_clearance: 460 mm
    for_each: well in wells
    where: not well.ends_shaft_tunnel
    check: well.height_above_keel >= least_clearance
    departure: The Administration may allow a well that is not for drainage, if the protection is
      equivalent to that of the double bottom.
    departure_if: well.height_above_keel >= least_clearance or not well.for_drainage
    examples:
      - {given: {keel: 1984-09-01, wells: [{height_above_keel: 460 mm}]}, expect: pass}
      - {given: {keel: 2008-12-31, wells: [{height_above_keel: 459 mm}]}, expect: fail}
      - {given: {keel: 1984-08-31, wells: [{height_above_keel: 459 mm}]}, expect: not-applicable}
      - given: {keel: 1993, wells: [{height_above_keel: 0.3, for_drainage: no},
                {height_above_keel: 460 mm, for_drainage: yes}]}
        ruling: yes
        expect: exempt
      - given: {keel: 1993, wells: [{height_above_keel: 459 mm, for_drainage: yes}]}
        ruling: yes
        expect: fail
  - id: well-arrangement
    title: Size and purpose of wells
    paragraph: "3"
    for_each: well in wells
    inspect: Drainage wells are small, no deeper than necessary, and stay above the 25° plane of
      regulation 12.2. The Administration has accepted any other well.
    examples:
      - {given: {keel: 1984-09-01, wells: [{height_above_keel: 1 m}]}, expect: review}
      - {given: {keel: 1984-08-31}, expect: not-applicable}

other_paragraphs:
  - paragraphs: ["4", "5"]
    permission: The Administration may accept no double bottom under moderate tanks, or in parts of
      a special trade passenger ship. Record it as a ruling on `double-bottom-extent`.
