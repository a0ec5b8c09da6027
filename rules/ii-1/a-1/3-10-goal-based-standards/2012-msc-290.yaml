regulation: II-1/3-10
title: Goal-based construction standards for bulk carriers and oil tankers
instrument: MSC.290(87)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {contract: 2016-07-01, keel: 2017-07-01, delivery: 2020-07-01}
applies:
  types: [oil tanker, bulk carrier]
  except_types: [ore carrier, combination carrier]
  length: {at_least: 150 m}
  when: type is "oil tanker" or topside_and_hopper_tanks
paragraphs: ["1", "2", "2.1", "2.2", "2.3", "2.4", "2.5", "3", "4"]

requirements:
  - id: goal-based-structure
    title: Goal-based ship construction standards
    paragraph: "3"
    also: ["2"]
    inspect: The ship is designed and built, for a specified life and service, to class or national
      structural rules that conform to the goal-based standards of MSC.287(87).
    examples:
      - {given: {type: oil tanker, L: 150, contract: 2016-07-01, delivery: 2019}, expect: review}
      - {given: {type: oil tanker, L: 149.99, delivery: 2021}, expect: not-applicable}
      - {given: {L: 200, contract: 2016-06-30, delivery: 2020-06-30}, expect: not-applicable}
      - {given: {L: 200, contract: 2016-06-30, delivery: 2020-07-01}, expect: review}
      - {given: {L: 200, contract: none, keel: 2017-07-01, delivery: 2019}, expect: review}
      - {given: {L: 200, contract: none, keel: 2017-06-30, delivery: 2019}, expect: not-applicable}
      - {given: {type: conventional bulk carrier, topside_and_hopper_tanks: yes}, expect: review}
      - {given: {type: conventional bulk carrier, topside_and_hopper_tanks: no}, expect: not-applicable}
      - {given: {type: ore carrier}, expect: not-applicable}
      - {given: {type: combination carrier}, expect: not-applicable}
  - same_as: goal-based-structure
    id: ship-construction-file
    title: Ship Construction File
    paragraph: "4"
    also: []
    inspect: A file that shows how the goal-based standards were met was provided at delivery, and is
      kept up to date on board or ashore.

other_paragraphs:
  - paragraphs: "1"
    scope: Oil tankers and bulk carriers from 150 m, by the dates of contract, keel laying and
      delivery. Ore and combination carriers are excluded.
  - paragraphs: ["2.1", "2.2", "2.3", "2.4", "2.5"]
    definition: These define safe, environmentally friendly, the operating conditions and the design
      life.
