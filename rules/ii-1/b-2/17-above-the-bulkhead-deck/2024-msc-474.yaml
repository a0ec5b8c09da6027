# Two new paragraphs move the later ones up by two. Their wording is carried forward from 2009.
regulation: II-1/17
title: Watertight integrity of passenger ships above the bulkhead deck
instrument: MSC.474(102)
basis: secondary
constructed: solas-2024
applies: {types: [passenger ship]}
paragraphs: ["2", "3", "4", "5", "6", "7"]

requirements:
  - id: weather-deck-openings
    title: Openings in the weather deck
    paragraph: "4"
    inspect: Openings in the weather deck have high, strong coamings and close weathertight quickly.
      Freeing ports, rails and scuppers clear the deck quickly in any weather.
  - id: air-pipe-height
    title: Air pipes in a superstructure
    paragraph: "5"
    summary: An air pipe that ends in a superstructure is at least 1 m above the water at 15° of
      heel, or at the greatest heel during flooding if that is more. An air pipe that does not serve
      an oil tank may discharge through the side instead.
    define:
      least_heel: max(15 deg, greatest_intermediate_heel)
    for_each: pipe in superstructure_air_pipes
    where: not pipe.through_side or pipe.oil_tank
    check: pipe.clearance >= 1 m and pipe.heel >= least_heel
    examples:
      - given: {greatest_intermediate_heel: 9, superstructure_air_pipes: [{clearance: 1, heel: 15}]}
        expect: pass
      - {given: {superstructure_air_pipes: [{clearance: 0.995}]}, expect: fail}
      - {given: {superstructure_air_pipes: [{clearance: 2, heel: 14.9}]}, expect: fail}
  - id: shell-openings-above-deck
    title: Shell openings above the bulkhead deck
    paragraph: "6"
    also: ["7"]
    inspect: Sidescuttles, ports and other closures in the shell above the bulkhead deck are of
      efficient design and strong enough for their position. Below the next deck up, each
      sidescuttle has an inside deadlight that is easy to close watertight.

other_paragraphs:
  - paragraphs: ["2", "3"]
    elsewhere: Doors above the bulkhead deck are assessed by the explanatory notes, under
      `immersed-upper-doors` and `intermittent-upper-doors`.
