regulation: II-1/7-2
title: The factor s
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "1.1", "2", "3", "4", "4.1.1", "4.1.2", "4.1.3", "5", "5.1", "5.2.1", "5.2.2",
             "5.3.1", "5.3.2", "5.3.3", "5.4", "5.5", "6", "6.1", "6.1.1", "6.2"]

define:
  passenger: type is "passenger ship"

definitions:
  - name: s_final(heel as deg, gz_max as m, range as deg, roro_space as yes/no)
    title: s at the final equilibrium
    paragraph: "3"
    summary: s is 1 with a GZmax of 0.12 m, a range of 16 degrees, and a heel up to 7 degrees on a
      passenger ship or 25 on a cargo ship.
    value: k_factor(heel) * (clamp(gz_max / 0.12 m, 0, 1) * clamp(range / 16 deg, 0, 1)) ^ (1 / 4)
    examples:
      - given: {type: cargo ship}
        with: {heel: 27, gz_max: 0.15, range: 10, roro_space: no}
        expect: 0.688725
      - given: {type: ro-pax}
        with: {heel: 10, gz_max: 0.08, range: 12, roro_space: yes}
        expect: 0.664787
      - {given: {type: ferry}, with: {heel: 0, gz_max: 0.3, range: 40, roro_space: no}, expect: 1}
      - {given: {type: ferry}, with: {heel: 0, gz_max: -0.1, range: 40, roro_space: no}, expect: 0}
      - {given: {type: ferry}, with: {heel: 0, gz_max: 0.3, range: -1, roro_space: no}, expect: 0}
  - name: any_range_counts
    title: Any one positive range of a GZ curve may give s
    cite_as: MSC.429(98)/Rev.2, note to II-1/7-2.1
    paragraph: all
    summary: Of several positive ranges, any one may be used.
    value: yes
    examples: [{expect: yes}]
  - name: k_factor(heel as deg)
    title: K, the factor for heel
    paragraph: "3"
    define:
      least_heel: if passenger then 7 deg else 25 deg
      most_heel: if passenger then 15 deg else 30 deg
    value: sqrt(clamp((most_heel - heel) / (most_heel - least_heel), 0, 1))
    examples:
      - {given: {type: ferry}, with: {heel: 0}, expect: 1}
      - {given: {type: ferry}, with: {heel: 13}, expect: 0.5}
      - {given: {type: ferry}, with: {heel: 16}, expect: 0}
      - {given: {type: cargo ship}, with: {heel: 28.75}, expect: 0.5}
  - name: stages_count
    title: Intermediate stages count towards s
    paragraph: "2"
    summary: Intermediate stages count for passenger ships only.
    value: passenger
    examples:
      - {given: {type: ferry}, expect: yes}
      - {given: {type: cargo ship, cross_flooding_devices: yes}, expect: no}
  - name: s_intermediate(heel as deg, gz_max as m, range as deg)
    title: s at an intermediate stage
    paragraph: "2"
    summary: s at an intermediate stage is 1 with a GZmax of 0.05 m and a range of 7 degrees, and 0
      above 15 degrees of heel.
    also: ["5.4"]
    value: >
      if heel > 15 deg then 0
      else (clamp(gz_max / 0.05 m, 0, 1) * clamp(range / 7 deg, 0, 1)) ^ (1 / 4)
    examples:
      - {with: {heel: 12, gz_max: 0.03, range: 5}, expect: 0.809107}
      - {with: {heel: 15, gz_max: 0.1, range: 10}, expect: 1}
      - {with: {heel: 15.01, gz_max: 0.1, range: 10}, expect: 0}
      - {with: {heel: 5, gz_max: -0.1, range: 10}, expect: 0}
      - {with: {heel: 5, gz_max: 0.1, range: -1}, expect: 0}
  - name: longest_equalisation
    title: longest time to equalise
    paragraph: "2"
    summary: Equalisation takes at most 10 minutes.
    value: 10 min
    examples: [{expect: 600 s}]
  - name: s_mom(gz_max as m, displacement as t, moment as t*m)
    title: s under the heeling moment
    paragraph: "4"
    summary: On a passenger ship, s is reduced if GZmax does not exceed the heeling lever by 0.04 m.
    value: if passenger then clamp((gz_max - 0.04 m) * displacement / moment, 0, 1) else 1
    examples:
      - {given: {type: ferry}, with: {gz_max: 0.09, displacement: 20000, moment: 1890}, expect: 0.529101}
      - {given: {type: ferry}, with: {gz_max: 0.2, displacement: 20000, moment: 1890}, expect: 1}
      - {given: {type: ferry}, with: {gz_max: 0.03, displacement: 20000, moment: 1890}, expect: 0}
      - {given: {type: tanker}, with: {gz_max: 0.03, displacement: 20000, moment: 1890}, expect: 1}
  - name: passenger_heeling_moment
    title: heeling moment of the passengers
    paragraph: "4.1.1"
    value: if muster_deck_moment is none then 0.075 t * passengers * 0.45 * B else muster_deck_moment
    examples:
      - {given: {passengers: 2000, B: 28}, expect: 1890 t*m}
      - {given: {passengers: 2000, B: 28, muster_deck_moment: 1500}, expect: 1500 t*m}
  - name: wind_heeling_moment(area as m2, lever as m)
    title: heeling moment of the wind
    paragraph: "4.1.2"
    value: (120 * (area in m2) * (lever in m) / 9806) t*m
    examples: [{with: {area: 4903, lever: 15}, expect: 900 t*m}]
  - name: greatest_heeling_moment(area as m2, lever as m)
    title: greatest heeling moment
    paragraph: "4.1"
    value: max(passenger_heeling_moment, wind_heeling_moment(area, lever), survival_craft_moment)
    examples:
      - given: {passengers: 2000, B: 28, survival_craft_moment: 600}
        with: {area: 4903, lever: 15}
        expect: 1890 t*m
      - given: {passengers: 200, B: 28, survival_craft_moment: 600}
        with: {area: 4903, lever: 15}
        expect: 900 t*m
      - given: {passengers: 200, B: 28, survival_craft_moment: 950}
        with: {area: 4903, lever: 15}
        expect: 950 t*m
      - {given: {passengers: 2000, B: 28}, with: {area: 4903, lever: 15}, expect: unknown}
  - name: >
      s_is_zero(final as yes/no, opening as yes/no, escape_route as yes/no,
      escape_hatch as yes/no, controls as yes/no, piping as yes/no)
    title: Immersion that makes s zero
    paragraph: "5.2"
    summary: s is 0 if an opening or an evacuation route is immersed at the final stage, or an
      escape hatch, a control or an open pipe at any stage.
    also: ["5.3"]
    value: final and (opening or passenger and escape_route) or escape_hatch or controls or piping
    examples:
      - with: {final: y, opening: y, escape_route: n, escape_hatch: n, controls: n, piping: n}
        expect: yes
      - with: {final: n, opening: y, escape_route: y, escape_hatch: n, controls: n, piping: n}
        expect: no
      - given: {type: ferry}
        with: {final: y, opening: n, escape_route: y, escape_hatch: n, controls: n, piping: n}
        expect: yes
      - given: {type: cargo ship}
        with: {final: y, opening: n, escape_route: y, escape_hatch: n, controls: n, piping: n}
        expect: no
      - with: {final: n, opening: n, escape_route: n, escape_hatch: y, controls: n, piping: n}
        expect: yes
      - with: {final: n, opening: n, escape_route: n, escape_hatch: n, controls: y, piping: n}
        expect: yes
      - with: {final: n, opening: n, escape_route: n, escape_hatch: n, controls: n, piping: y}
        expect: yes
  - name: v_factor(H as m, d as m)
    title: factor v, the probability that a damage stays below H
    paragraph: "6.1.1"
    summary: v rises to 0.8 at 7.8 m above the waterline, and to 1 at 12.5 m.
    value: interpolate(H - d, 0 m -> 0, 7.8 m -> 0.8, 7.8 m + 4.7 m -> 1)
    examples:
      - {with: {H: 9.5, d: 7}, expect: 0.256410}
      - {with: {H: 17, d: 7}, expect: 0.893617}
      - {with: {H: 20, d: 7}, expect: 1}
      - {with: {H: 6, d: 7}, expect: 0}

requirements:
  - id: cross-flooding-time
    title: Time to equalise
    paragraph: "2"
    summary: Cross-flooding that the calculation relies on takes at most 10 minutes.
    applies: {when: index_applies and stages_count and cross_flooding_devices}
    check: cross_flooding_time <= longest_equalisation
    note: Where it takes longer, the explanatory notes give credit only for the position reached
      in 10 minutes. The time to state is then 10 minutes.
    examples:
      - {given: {type: ferry, cross_flooding_devices: yes, cross_flooding_time: 10}, expect: pass}
      - {given: {type: ferry, cross_flooding_devices: yes, cross_flooding_time: 601 s}, expect: fail}
      - {given: {type: ferry, cross_flooding_devices: no}, expect: not-applicable}
      - given: {type: container ship, regime: solas-2009, L: 150, cross_flooding_devices: yes}
        expect: not-applicable
  - id: index-heeling-moments
    title: Heeling moments in the index
    paragraph: "4.1.3"
    applies: {types: [passenger ship]}
    inspect: The survival craft moment has every boat and davit-launched raft on the low side swung
      out fully loaded and those on the high side stowed, with no moment from anyone else.
    check: heeling_moment_shortfall <= 0 t*m
    check_suffices: yes
    examples:
      - {expect: review}
      - {given: {heeling_moment_shortfall: 0}, expect: pass}
      - {given: {heeling_moment_shortfall: 0.0001}, expect: fail}
  - id: unsymmetrical-flooding
    title: Unsymmetrical flooding
    paragraph: "5"
    applies: {when: index_applies}
    inspect: The arrangement of the ship keeps unsymmetrical flooding to a minimum.
  - id: cross-flooding-fittings
    title: Cross-flooding fittings
    paragraph: "5.1"
    applies: {when: index_applies and cross_flooding_devices}
    inspect: Cross-flooding fittings are self-acting where practicable, or are operated from above
      the bulkhead deck. Air pipes are large enough not to slow the flow, and the master has
      instructions.
  - id: openings-in-damage-cases
    title: Openings in the damage calculation
    paragraph: "5.2"
    also: ["5.3", "5.5"]
    applies: {when: index_applies}
    inspect: The calculation lists every opening that is not watertight, the escape routes and escape
      hatches on the bulkhead deck, the controls of doors and valves, and pipes or ducts that lack a
      closure at each boundary.

other_paragraphs:
  - paragraphs: ["1", "1.1"]
    definition: The s of a damage case is the lowest value of its stages. The value of the final
      stage is s_final times s_mom. `keelrule index` calculates it.
  - paragraphs: "6.2"
    definition: Each vertical extent of damage contributes p times its share of v times its s.
      `keelrule index` calculates the sum.

notes:
  - id: displacement-in-s-mom
    requirements: [attained-index]
    when: regime is "solas-2009" and type is "passenger ship" and chapter_applies
    text: In s_mom, Keelrule takes the displacement of the draught in question, which is the
      stricter reading of regulation 7-2.4.
