regulation: II-1/9
title: Explanatory notes on double bottoms
cite_as: MSC.429(98)/Rev.2, note to II-1/9.{paragraph}
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
applies: {except_types: [tanker]}
paragraphs: ["1", "2", "3.2.2", "6", "7", "8"]

requirements:
  - id: double-bottom-departures
    title: Gaps and steps in the double bottom
    paragraph: "1"
    also: ["2", "7"]
    guidance_for: solas-2009
    inspect: The Administration has accepted that each gap in the double bottom is unavoidable,
      after an assessment of the more extensive flooding. Survival of bottom damage is not a
      sufficient reason for a gap. A part that does not extend over the full width, or is stepped
      below h, is an unusual arrangement under regulation 9.7.
  - id: high-inner-bottom
    title: Inner bottom not above the partial subdivision draught
    paragraph: "2"
    guidance_for: solas-2009
    summary: An inner bottom above the partial subdivision draught is an unusual arrangement. It
      complies if the ship is shown to survive the bottom damage of regulation 9.8.
    check: highest_inner_bottom <= partial_draught or survives_bottom_damage
    departure: The Administration may accept other proof that the ship survives the bottom damage of
      regulation 9.8.
    departure_if: unusual_bottom
    examples:
      - {given: {dl: 2 m, ds: 4 m, highest_inner_bottom: 3.2 m}, expect: pass}
      - {given: {dl: 2 m, ds: 4 m, highest_inner_bottom: 3.201 m}, expect: fail}
      - given: {dl: 2, ds: 4, highest_inner_bottom: 3.5, unusual_bottom: yes}
        ruling: yes
        expect: exempt
      - {given: {like: survives, dl: 2, ds: 4, highest_inner_bottom: 3.5}, expect: pass}
      - given: {dl: 2, ds: 4, highest_inner_bottom: 3.5, unusual_bottom: no}
        ruling: yes
        expect: fail
  - id: short-ship-bottom-damage
    title: Bottom damage of a ship under 80 m
    paragraph: "3.2.2"
    applies: {types: [cargo ship], length: {under: 80 m}, when: must_show_bottom_damage}
    inspect: Each compartment with no double bottom, an unusual one or a deep well is shown to meet
      regulation 9.8. The damage may be kept between its transverse watertight bulkheads.
    examples:
      - {given: {L: 79.99, unusual_bottom: yes}, expect: review}
      - {given: {L: 80, unusual_bottom: yes}, expect: not-applicable}
      - {given: {L: 60, unusual_bottom: no, double_bottom_height: 2}, expect: not-applicable}

other_paragraphs:
  - paragraphs: ["6", "8"]
    elsewhere: These notes give the parts, conditions and boundaries for the bottom damage
      calculation. See `bottom-damage-survival`.

example_data:
  case: {damage: bottom, heel: 1, gz_max: 0.4, range: 40, immersed: no}
  survives:
    type: container ship
    damage_results_complete: yes
    damage_results: [{like: case, draught: ds}, {like: case, draught: dp}, {like: case, draught: dl}]
