regulation: II-1/11
title: Initial testing of watertight bulkheads
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: bulkhead-tests
    title: Initial tests of watertight bulkheads
    paragraph: "1"
    also: ["2"]
    inspect: The bulkheads were thoroughly inspected. Dry spaces and ballast holds were filled with
      water, or hose tested late in fitting out. Where a hose test could damage equipment, the welds
      were examined instead. No test showed a leak. The forepeak, double bottom and inner skins were
      tested to their design head.
  - id: peak-and-bottom-test-head
    title: Test head of forepeak and double bottom
    paragraph: "2"
    summary: The forepeak, double bottom, duct keels and inner skins were tested with water at least
      up to the bulkhead deck.
    for_each: space in peak_and_bottom_spaces
    complete: yes
    check: space.test_head >= space.depth_below_deck
    examples:
      - {given: {peak_and_bottom_spaces: [{test_head: 5.4, depth_below_deck: 5.4}]}, expect: pass}
      - {given: {peak_and_bottom_spaces: [{test_head: 6, depth_below_deck: 5.4}]}, expect: pass}
      - {given: {peak_and_bottom_spaces: [{test_head: 5.39, depth_below_deck: 5.4}]}, expect: fail}
      - {given: {peak_and_bottom_spaces: []}, expect: unknown}
  - id: tank-test-head
    title: Test head of tanks
    paragraph: "3"
    summary: Each tank was tested with water to its design pressure, to the top of its air pipes,
      and to at least 2.4 m above its top.
    for_each: tank in subdivision_tanks
    check: tank.test_head >= max(tank.design_head, tank.air_pipe_height, 2.4 m)
    examples:
      - given: {subdivision_tanks: [{test_head: 2.4, design_head: 2, air_pipe_height: 1}]}
        expect: pass
      - {given: {subdivision_tanks: [{test_head: 2.39}]}, expect: fail}
      - given: {subdivision_tanks: [{test_head: 6, design_head: 5, air_pipe_height: 6.1}]}
        expect: fail
      - given: {subdivision_tanks: [{test_head: 6, design_head: 6.1, air_pipe_height: 5}]}
        expect: fail
      - {given: {subdivision_tanks: [{test_head: 6, design_head: 5}]}, expect: unknown}

other_paragraphs:
  - paragraphs: "4"
    scope: These tests prove the subdivision only. A tank for oil fuel or another special purpose
      may need a more severe test.
