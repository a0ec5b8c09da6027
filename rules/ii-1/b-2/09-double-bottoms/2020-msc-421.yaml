# Only the wells are amended here. The other paragraphs keep their 2009 versions.
regulation: II-1/9
title: Double bottoms in passenger ships and cargo ships other than tankers
instrument: MSC.421(98)
basis: secondary
constructed: solas-2020
applies: {except_types: [tanker]}
paragraphs: ["3"]

requirements:
  - id: well-clearance
    title: Height of wells above the keel
    paragraph: "3"
    summary: Each well stops at least h/2 above the keel line, and at least 500 mm.
    note: Only a ship that survives bottom damage (`unusual_bottom`) may have a deeper well. Our
      summaries of the 2020 text name no exception for a shaft tunnel, so we make none.
    define:
      least_clearance: max(h / 2, 500 mm)
    for_each: well in wells
    check: well.height_above_keel >= least_clearance
    departure: A deeper well is allowed if that part of her is shown to survive the bottom damage of
      regulation 9.8. Give `unusual_bottom` as yes, so that `bottom-damage-survival` is judged.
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
      - {given: {wells: [{height_above_keel: 0.3}], unusual_bottom: no}, ruling: yes, expect: fail}
