regulation: II-1/13
title: Assigning, marking and recording of subdivision load lines for passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3", "4", "5", "6", "7"]

example_data:
  ship: {keel: 1984-09-01, load_line_freeboard: 2310, ds: 6}
  older: {given: {keel: 1984-08-31}, expect: not-applicable}

requirements:
  - id: subdivision-load-line-marks
    title: Subdivision load line marks
    paragraph: "1"
    also: ["2", "3", "4"]
    inspect: Each approved subdivision draught is marked on the ship's sides. The certificate gives
      the condition of service for each mark, and its freeboard from the load line deck line. C.1 is
      the principal passenger condition, and the others are C.2, C.3 and so on.
    examples: [{given: {like: ship}, expect: review}, like: older]
  - id: subdivision-load-line-height
    title: Height of the subdivision load line
    paragraph: "5"
    summary: No subdivision load line is above the deepest load line in salt water.
    check: subdivision_freeboard >= load_line_freeboard
    examples:
      - {given: {like: ship, subdivision_freeboard: 2310}, expect: pass}
      - {given: {like: ship, subdivision_freeboard: 2309}, expect: fail}
      - like: older
  - id: load-lines-not-submerged
    title: Load line marks not submerged
    paragraph: "7"
    also: ["6"]
    inspect: The load line for the season and area is never submerged. In salt water, the subdivision
      load line for the voyage and the condition of service is never submerged.
    note: A listed draught is taken as the draught in salt water.
    check: >
      all(condition.draught <= ds for condition in loading_conditions)
      and all(condition.draught <= ds for condition in intact_conditions)
    examples:
      - given: {like: ship, loading_conditions: [{draught: 6}], intact_conditions: [{draught: 6}]}
        expect: review
      - {given: {like: ship, intact_conditions: [{draught: 6.01}]}, expect: fail}
      - {given: {like: ship, loading_conditions: [{draught: 6.01}]}, expect: fail}
      - like: older
