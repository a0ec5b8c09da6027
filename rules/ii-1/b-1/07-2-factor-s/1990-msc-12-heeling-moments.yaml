# Regulation 8.2.3.4 of SOLAS 90 and regulation 7-2.4.1 of 2009 have the same assumptions.
regulation: II-1/7-2
title: Heeling moments from deck areas and survival craft
cite_as: SOLAS II-1/7-2.{paragraph} (II-1/8.2.3.4 before 2009)
instrument: MSC.12(56)
source: MSC.12(56), and MSC.194(80), annex 2
basis: text
constructed: any

define:
  person_mass: 0.075 t
  places_on(area as m2): 4 * (area in m2)
  places_outside(lever as m, every_deck as yes/no): >
    sum(places_on(deck.area) for deck in crowding_areas
    where deck.lever > lever and (every_deck or deck.muster_deck))
  places_at(lever as m, every_deck as yes/no): >
    sum(places_on(deck.area) for deck in crowding_areas
    where deck.lever = lever and (every_deck or deck.muster_deck))
  share_filled(lever as m, every_deck as yes/no): >
    clamp((passengers - places_outside(lever, every_deck)) / places_at(lever, every_deck), 0, 1)
  without_a_place(every_deck as yes/no): >
    max(passengers - sum(places_on(deck.area) for deck in crowding_areas
    where every_deck or deck.muster_deck), 0)

definitions:
  # Passengers for whom no area is listed may stand anywhere up to the side.
  - name: moment_of_crowding_areas(every_deck as yes/no)
    title: crowding moment from the deck areas
    paragraph: "4.1.1"
    value: >
      person_mass * sum(places_on(deck.area) * share_filled(deck.lever, every_deck) * deck.lever
        for deck in crowding_areas where every_deck or deck.muster_deck)
      + between(0 t*m, person_mass * without_a_place(every_deck) * B / 2)
    examples:
      - given: {like: ship}
        with: {every_deck: no}
        expect: 330.000 t*m
        why: 200 passengers stand at 10 m and 300 at 8 m
      - given: {like: ship}
        with: {every_deck: yes}
        expect: 352.500 t*m
        why: 100 passengers stand at 11 m, 200 at 10 m and 200 at 8 m
      - {given: {like: ship, passengers: 1001}, with: {every_deck: no}, expect: unknown}
  # The ship's centre of gravity already holds each craft where it is stowed.
  - name: moment_of_survival_craft
    title: survival craft moment from the list of craft
    paragraph: "4.1.3"
    value: >
      sum(craft.mass * (craft.launching_lever - craft.stowed_lever)
        + person_mass * craft.persons * craft.launching_lever for craft in survival_craft)
    examples:
      - given: {survival_craft: [{mass: 6, persons: 100, stowed_lever: 10, launching_lever: 14}]}
        expect: 129.000 t*m
        why: 6 t moves 4 m, and 7.5 t of persons are 14 m from the centreline

equivalent_mutants:
  "moment_of_crowding_areas: 2 lowered in person_mass * without_a_place(every_deck) * B / 2":
    It only bounds a moment that stays unknown.
  "moment_of_crowding_areas: 2 raised in person_mass * without_a_place(every_deck) * B / 2":
    It only bounds a moment that stays unknown.

example_data:
  ship:
    passengers: 500
    B: 24
    crowding_areas:
      - {area: 50, lever: 10}
      - {area: 60, lever: 8}
      - {area: 40, lever: 8}
      - {area: 100, lever: 3}
      - {area: 25, lever: 11, muster_deck: no}
