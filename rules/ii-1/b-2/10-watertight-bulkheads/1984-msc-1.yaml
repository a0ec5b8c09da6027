# A cargo ship has no margin line. The UK's SI 1997/1509, regulation 8, uses the freeboard deck.
regulation: II-1/14
title: Construction and initial testing of watertight bulkheads
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
paragraphs: ["1", "2.1", "2.2", "3", "4", "5", "6"]

define:
  head_to_margin_line(to_deck as m): >
    if type is "passenger ship" then to_deck - margin_line_depth else to_deck

example_data:
  older: {given: {keel: 1984-08-31}, expect: not-applicable}
  ferry: {type: ferry, keel: 1984-09-01, ds: 5}
  tanker: {type: oil tanker, keel: 1984-09-01, ds: 5}

requirements:
  - id: bulkhead-strength
    title: Strength of watertight bulkheads
    paragraph: "1"
    also: ["2.1", "2.2"]
    inspect: Each watertight bulkhead, with its steps and recesses, is built for the greatest head of
      water after damage. That head reaches at least the margin line, or the freeboard deck of a cargo
      ship. Frames and beams pass through it watertight, without wood or cement.
    check: >
      all(bulkhead.design_head >= max(bulkhead.flooding_head,
                                      head_to_margin_line(bulkhead.depth_below_deck))
          for bulkhead in watertight_bulkheads)
    examples:
      - {given: {like: tanker}, expect: review}
      - like: older
      - given: {like: ferry, watertight_bulkheads: [{design_head: 8.924, flooding_head: 7, depth_below_deck: 9}]}
        expect: review
      - given: {like: ferry, watertight_bulkheads: [{design_head: 8.923, flooding_head: 7, depth_below_deck: 9}]}
        expect: fail
      - given: {like: tanker, watertight_bulkheads: [{design_head: 8.99, flooding_head: 7, depth_below_deck: 9}]}
        expect: fail
      - given: {like: tanker, watertight_bulkheads: [{design_head: 9, flooding_head: 9.01, depth_below_deck: 9}]}
        expect: fail
  - id: bulkhead-tests
    title: Initial tests of watertight bulkheads
    paragraph: "3"
    also: ["4"]
    inspect: The bulkheads were thoroughly inspected. The main compartments were filled with water,
      or hose tested late in fitting out. Where a hose test could damage equipment, the welds were
      examined instead. The forepeak, double bottom and inner skins were tested to their design head.
    examples: [{given: {like: tanker}, expect: review}, like: older]
  - id: peak-and-bottom-test-head
    title: Test head of forepeak and double bottom
    paragraph: "4"
    summary: The forepeak, double bottom, duct keels and inner skins were tested with water at least
      up to the margin line, or up to the freeboard deck of a cargo ship.
    for_each: space in peak_and_bottom_spaces
    complete: yes
    check: space.test_head >= head_to_margin_line(space.depth_below_deck)
    examples:
      - given: {like: ferry, peak_and_bottom_spaces: [{test_head: 5.324, depth_below_deck: 5.4}]}
        expect: pass
      - given: {like: ferry, peak_and_bottom_spaces: [{test_head: 5.323, depth_below_deck: 5.4}]}
        expect: fail
      - given: {like: tanker, peak_and_bottom_spaces: [{test_head: 5.39, depth_below_deck: 5.4}]}
        expect: fail
      - {given: {like: ferry, peak_and_bottom_spaces: []}, expect: unknown}
      - like: older
  - id: tank-test-head
    title: Test head of tanks
    paragraph: "5"
    summary: Each tank was tested with water up to the deepest subdivision load line, up to two
      thirds of the depth from the keel to the margin line, and to at least 0.9 m above its top.
    for_each: tank in subdivision_tanks
    define:
      least_test_head(top as m, to_deck as m): >
        max(ds - top, 2 / 3 * (top + head_to_margin_line(to_deck)) - top, 0.9 m)
    check: tank.test_head >= least_test_head(tank.top_height, tank.depth_below_deck)
    examples:
      - given:
          like: ferry
          subdivision_tanks:
            - {test_head: 3.5, top_height: 1.5, depth_below_deck: 5}
            - {test_head: 4.5, top_height: 1.5, depth_below_deck: 7.576}
            - {test_head: 0.9, top_height: 7, depth_below_deck: 0}
        expect: pass
      - {given: {like: ferry, subdivision_tanks: [{test_head: 3.49, top_height: 1.5}]}, expect: fail}
      - given:
          like: tanker
          subdivision_tanks: [{test_head: 4.49, top_height: 1.5, depth_below_deck: 7.5}]
        expect: fail
      - {given: {like: ferry, subdivision_tanks: [{test_head: 0.899}]}, expect: fail}
      - like: older

other_paragraphs:
  - paragraphs: "6"
    scope: These tests prove the subdivision only. A tank for oil fuel or another special purpose
      may need a more severe test.
