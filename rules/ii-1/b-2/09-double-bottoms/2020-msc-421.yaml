# Only the wells are amended here. The other paragraphs keep their 2009 versions.
regulation: II-1/9
title: Double bottoms in passenger ships and cargo ships other than tankers
instrument: MSC.421(98)
basis: secondary
constructed: solas-2020
applies: {except_types: [tanker]}
paragraphs: ["3"]

define:
  least_clearance: max(h / 2, 500 mm)

definitions:
  - name: relies_on_bottom_damage
    title: the ship has a deep well or a high inner bottom
    paragraph: "3"
    value: >
      highest_inner_bottom > partial_draught
      or any(well.height_above_keel < least_clearance for well in wells)
    examples:
      - {given: {like: usual}, expect: no}
      - {given: {like: usual, highest_inner_bottom: 3.201}, expect: yes}
      - {given: {like: usual, wells: [{height_above_keel: 0.749}]}, expect: yes}

requirements:
  - id: well-clearance
    title: Height of wells above the keel
    paragraph: "3"
    summary: The bottom of each well is at least h/2, and at least 500 mm, above the keel line. A
      deeper well complies if the ship is shown to survive the bottom damage of regulation 9.8.
    note: The available summaries of the 2020 text name no exception for a shaft tunnel.
    for_each: well in wells
    check: well.height_above_keel >= least_clearance or survives_bottom_damage
    departure: The Administration may accept other proof that the ship survives the bottom damage of
      regulation 9.8 in way of the well.
    departure_if: unusual_bottom
    examples:
      - {given: {breadth: 30 m, wells: [{height_above_keel: 750 mm}]}, expect: pass}
      - {given: {breadth: 30 m, wells: [{height_above_keel: 749 mm}]}, expect: fail}
      - {given: {breadth: 16 m, wells: [{height_above_keel: 500 mm}]}, expect: pass}
      - {given: {breadth: 16 m, wells: [{height_above_keel: 499 mm}]}, expect: fail}
      - given: {breadth: 50 m, wells: [{height_above_keel: 1 m}]}
        expect: pass
        why: h stops at 2 m
      - {given: {wells: [{height_above_keel: 0 m, ends_shaft_tunnel: yes}]}, expect: fail}
      - given: {wells: [{height_above_keel: 0.3}], unusual_bottom: yes}
        ruling: yes
        expect: exempt
      - {given: {like: survives, wells: [{height_above_keel: 0.3}]}, expect: pass}

assumptions:
  - id: deep-well-or-high-inner-bottom
    fact: unusual_bottom
    when: relies_on_bottom_damage
    value: yes
    text: A deep well, or an inner bottom above the partial subdivision draught, is an unusual bottom
      arrangement (II-1/9.3 and 9.7).
  - id: bottom-damage-not-yet-shown
    fact: damage_results_complete
    when: relies_on_bottom_damage
    value: no
    text: Survival of bottom damage (II-1/9.8) is not shown, because the damage results are not
      marked as complete (`damage_results_complete`).

notes:
  - id: unusual-bottom-denied
    sets_aside: [unusual_bottom]
    when: relies_on_bottom_damage and not unusual_bottom
    text: The ship has a deep well or a high inner bottom, so regulation 9.8 applies, although the
      ship file says that the bottom is not unusual. Correct one of them.

example_data:
  usual: {B: 30, dl: 2, ds: 4, highest_inner_bottom: 3.2, wells: [{height_above_keel: 0.75}]}
  case: {damage: bottom, heel: 1, gz_max: 0.4, range: 40, immersed: no}
  survives:
    type: container ship
    damage_results_complete: yes
    damage_results: [{like: case, draught: ds}, {like: case, draught: dp}, {like: case, draught: dl}]
