regulation: II-1/18
title: Subdivision load lines of passenger ships
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3", "4", "5", "6", "7"]

requirements:
  - id: subdivision-load-line-marks
    title: Subdivision load line marks
    paragraph: "1"
    also: ["2", "3", "4"]
    inspect: Each approved subdivision draught is marked on the ship's sides and meets part B-1 by
      itself. The certificate gives its service and its freeboard, from the load line deck line. P1
      is the service with the highest R, and the others are P2, P3 and so on.
  - id: subdivision-load-line-height
    title: Height of the subdivision load line
    paragraph: "5"
    summary: No subdivision load line is above the deepest load line in salt water.
    check: subdivision_freeboard >= load_line_freeboard
    examples:
      - {given: {subdivision_freeboard: 2310, load_line_freeboard: 2310}, expect: pass}
      - {given: {subdivision_freeboard: 2309, load_line_freeboard: 2310}, expect: fail}
      - {given: {type: oil tanker}, expect: not-applicable}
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
      - {given: {ds: 6, loading_conditions: [{draught: 6}], intact_conditions: [{draught: 6}]}, expect: review}
      - {given: {ds: 6, loading_conditions: [{draught: 6.01}]}, expect: fail}
      - {given: {ds: 6, intact_conditions: [{draught: 6.01}]}, expect: fail}
