regulation: II-1/41
title: Main source of electrical power and lighting systems
instrument: MSC.216(82) annex 3
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 2010-07-01}
applies: {types: [passenger ship]}
paragraphs: ["6"]

requirements:
  - id: cabin-lighting-duration
    title: Supplementary lighting in cabins
    paragraph: "6"
    summary: In every cabin a light must come on automatically when normal lighting fails, and show the
      exit for at least 30 minutes.
    check: if cabin_lighting_duration is none then yes else cabin_lighting_duration >= 30 min
    examples:
      - {given: {cabin_lighting_duration: 30 min}, expect: pass}
      - {given: {cabin_lighting_duration: 29.9 min}, expect: fail}
      - {given: {cabin_lighting_duration: none}, expect: pass}
      - {given: {keel: 2010-07-01}, expect: applies}
      - {given: {keel: 2010-06-30}, expect: not-applicable}
