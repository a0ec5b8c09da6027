# Part B is a recommendation. It is used for every ship whose tanks Keelrule calculates.
regulation: IS Code B/3.1
title: Free surfaces of liquids in tanks
cite_as: 2008 IS Code, B 3.1.{paragraph}
instrument: SOLAS 1960
basis: unconfirmed
constructed: any

definitions:
  - name: nominally_full
    title: filling at which a tank is nominally full
    paragraph: "2"
    summary: A tank that is filled to 98% or more has no free surface correction, unless it holds
      liquid cargo.
    value: 98%
    examples: [{expect: 98%}]
