regulation: II-1/17
title: Watertight integrity of passenger ships above the bulkhead deck
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3", "4", "5"]

requirements:
  - id: water-spread-above-deck
    title: Spread of water above the bulkhead deck
    paragraph: "1"
    inspect: The measures that the Administration requires are taken to limit the spread of water
      above the bulkhead deck. Partial bulkheads and webs have watertight connections to the shell
      and the deck. The deck between them and the bulkhead below is watertight. So is any pipe or
      cable penetration in a part that may be immersed.
  - id: weather-deck-openings
    title: Openings in the weather deck
    paragraph: "2"
    inspect: Openings in the weather deck have high, strong coamings and close weathertight quickly.
      Freeing ports, rails and scuppers clear the deck quickly in any weather.
  - id: air-pipe-height
    title: Air pipes in a superstructure
    paragraph: "3"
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
      - given: {greatest_intermediate_heel: 18, superstructure_air_pipes:
                [{clearance: 2, heel: 15}]}
        expect: fail
      - given: {superstructure_air_pipes: [{through_side: yes, oil_tank: no}]}
        expect: not-applicable
      - given: {superstructure_air_pipes: [{through_side: yes, oil_tank: yes, clearance: 0.5}]}
        expect: fail
  - id: shell-openings-above-deck
    title: Shell openings above the bulkhead deck
    paragraph: "4"
    also: ["5"]
    inspect: Sidescuttles, ports and other closures in the shell above the bulkhead deck are of
      efficient design and strong enough for their position. Below the next deck up, each
      sidescuttle has an inside deadlight that is easy to close watertight.
