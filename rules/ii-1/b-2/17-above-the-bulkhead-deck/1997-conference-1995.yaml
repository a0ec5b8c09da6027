regulation: II-1/20
title: Air pipes that end in a superstructure
instrument: 1995 Conference
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1997-07-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["3"]

example_data:
  ship: {keel: 1997-07-01, greatest_intermediate_heel: 9}

requirements:
  - id: air-pipe-height
    title: Air pipes in a superstructure
    paragraph: "3"
    summary: An air pipe that ends in a superstructure is at least 1 m above the water at 15° of
      heel, or at the greatest heel during flooding if that is more. A pipe that serves no oil tank
      may lead out through the side instead.
    define:
      least_heel: max(15 deg, greatest_intermediate_heel)
    for_each: pipe in superstructure_air_pipes
    where: not pipe.through_side or pipe.oil_tank
    check: pipe.clearance >= 1 m and pipe.heel >= least_heel
    examples:
      - {given: {like: ship, superstructure_air_pipes: [{clearance: 1, heel: 15}]}, expect: pass}
      - {given: {like: ship, superstructure_air_pipes: [{clearance: 0.995}]}, expect: fail}
      - {given: {like: ship, superstructure_air_pipes: [{clearance: 2, heel: 14.9}]}, expect: fail}
      - {given: {keel: 1997-06-30}, expect: not-applicable}
