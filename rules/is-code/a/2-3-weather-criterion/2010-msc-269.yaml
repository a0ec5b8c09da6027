regulation: II-1/5
title: Severe wind and rolling criterion
cite_as: SOLAS II-1/5.{paragraph} (IS Code A 2.3)
instrument: MSC.269(85)
source: The French division 211, annex 211-1.A.3, and part IV of the 2024 rules of the Russian
  Maritime Register of Shipping, which both restate the criterion
basis: secondary
constructed: solas-2009

definitions:
  - name: steady_wind_lever(area as m2, lever as m, displacement as t)
    title: steady wind heeling lever, lw1
    paragraph: "1"
    value: 504 N/m2 * area * lever / (9.81 m/s2 * displacement)
    examples: [{with: {area: 981, lever: 10, displacement: 5040}, expect: 0.100000 m}]
  - name: gust_lever(steady as m)
    title: gust heeling lever, lw2
    paragraph: "1"
    value: 1.5 * steady
    examples: [{with: {steady: 0.1}, expect: 0.150000 m}]
  - name: weather_end_angle
    title: heel up to which area b counts
    paragraph: "1"
    value: 50 deg
    examples: [{expect: 50 deg}]
  - name: roll_factor_x1(ratio as number)
    title: factor X1, by B/d
    paragraph: "1"
    value: >
      interpolate(ratio,
        2.4 -> 1.0, 2.5 -> 0.98, 2.6 -> 0.96, 2.7 -> 0.95, 2.8 -> 0.93, 2.9 -> 0.91,
        3.0 -> 0.90, 3.1 -> 0.88, 3.2 -> 0.86, 3.3 -> 0.84, 3.4 -> 0.82, 3.5 -> 0.80)
    examples:
      - {with: {ratio: 2.45}, expect: 0.990000}
      - {with: {ratio: 2.55}, expect: 0.970000}
      - {with: {ratio: 2.65}, expect: 0.955000}
      - {with: {ratio: 2.75}, expect: 0.940000}
      - {with: {ratio: 2.85}, expect: 0.920000}
      - {with: {ratio: 2.95}, expect: 0.905000}
      - {with: {ratio: 3.05}, expect: 0.890000}
      - {with: {ratio: 3.15}, expect: 0.870000}
      - {with: {ratio: 3.25}, expect: 0.850000}
      - {with: {ratio: 3.35}, expect: 0.830000}
      - {with: {ratio: 3.45}, expect: 0.810000}
  - name: roll_factor_x2(block as number)
    title: factor X2, by the block coefficient
    paragraph: "1"
    value: >
      interpolate(block,
        0.45 -> 0.75, 0.5 -> 0.82, 0.55 -> 0.89, 0.6 -> 0.95, 0.65 -> 0.97, 0.7 -> 1.0)
    examples:
      - {with: {block: 0.475}, expect: 0.785000}
      - {with: {block: 0.525}, expect: 0.855000}
      - {with: {block: 0.575}, expect: 0.920000}
      - {with: {block: 0.625}, expect: 0.960000}
      - {with: {block: 0.675}, expect: 0.985000}
  - name: roll_factor_k(ratio as number)
    title: factor k, by the area of the keels in per cent of Lwl times B
    paragraph: "1"
    value: >
      interpolate(ratio,
        0 -> 1.0, 1.0 -> 0.98, 1.5 -> 0.95, 2.0 -> 0.88, 2.5 -> 0.79, 3.0 -> 0.74,
        3.5 -> 0.72, 4.0 -> 0.70)
    examples:
      - {with: {ratio: 0.5}, expect: 0.990000}
      - {with: {ratio: 1.25}, expect: 0.965000}
      - {with: {ratio: 1.75}, expect: 0.915000}
      - {with: {ratio: 2.25}, expect: 0.835000}
      - {with: {ratio: 2.75}, expect: 0.765000}
      - {with: {ratio: 3.25}, expect: 0.730000}
      - {with: {ratio: 3.75}, expect: 0.710000}
  - name: roll_factor_s(period as s)
    title: factor s, by the roll period
    paragraph: "1"
    value: >
      interpolate(period,
        6 s -> 0.100, 7 s -> 0.098, 8 s -> 0.093, 12 s -> 0.065, 14 s -> 0.053, 16 s -> 0.044,
        18 s -> 0.038, 20 s -> 0.035)
    examples:
      - {with: {period: 6.5}, expect: 0.099000}
      - {with: {period: 7.5}, expect: 0.095500}
      - {with: {period: 10}, expect: 0.079000}
      - {with: {period: 13}, expect: 0.059000}
      - {with: {period: 15}, expect: 0.048500}
      - {with: {period: 17}, expect: 0.041000}
      - {with: {period: 19}, expect: 0.036500}
  - name: roll_period(d as m, gm as m, lwl as m)
    title: roll period, T
    paragraph: "1"
    value: >
      (2 * (0.373 + 0.023 * B / d - 0.043 * (lwl in m) / 100) * (B in m) / sqrt((gm in m))) s
    examples:
      - {given: {B: 20}, with: {d: 5, gm: 4, lwl: 100}, expect: 8.44000 s}
  - name: roll_angle(d as m, kg as m, gm as m, lwl as m, block as number)
    title: angle of roll to windward
    paragraph: "1"
    define:
      k(lwl as m): if sharp_bilges then 0.7 else roll_factor_k(100 * bilge_keel_area / (lwl * B))
      r(d as m, kg as m): 0.73 + 0.6 * (kg / d - 1)
    value: >
      109 deg * k(lwl) * roll_factor_x1(B / d) * roll_factor_x2(block)
      * sqrt(r(d, kg) * roll_factor_s(roll_period(d, gm, lwl)))
    examples:
      - given: {B: 20, sharp_bilges: no, bilge_keel_area: 40}
        with: {d: 5, kg: 7.5, gm: 4, lwl: 100, block: 0.6}
        expect: 22.18552 deg
        why: k = 0.88, X1 = 0.8, X2 = 0.95, r = 1.03, and s = 0.08992 at T = 8.44 s
      - given: {B: 20, sharp_bilges: yes}
        with: {d: 5, kg: 7.5, gm: 4, lwl: 100, block: 0.6}
        expect: 17.64757 deg

requirements:
  - id: weather-criterion
    title: Weather criterion
    paragraph: "1"
    summary: In each loading condition, area b is at least area a. The heel in steady wind is at most
      16 degrees, and at most 80% of the angle of deck edge immersion unless timber is on deck.
    applies: {when: intact_code_applies}
    for_each: condition in intact_conditions
    complete: intact_conditions_complete
    check: >
      condition.weather_area_b >= condition.weather_area_a
      and condition.steady_wind_heel <= 16 deg
      and (if condition.timber_on_deck then yes
           else condition.steady_wind_heel <= 80% * condition.deck_edge_angle)
    departure: The Administration may accept model tests for the wind lever or the angle of roll, and
      a lower wind pressure for a ship in restricted service.
    examples:
      - {given: {like: ship, intact_conditions: [{like: limit}]}, expect: pass}
      - {given: {like: ship, intact_conditions: [{like: limit, area_b: 0.0499}]}, expect: fail}
      - {given: {like: ship, intact_conditions: [{like: limit, deck_edge_angle: 19.99}]}, expect: fail}
      - given: {like: ship, intact_conditions: [{like: limit, deck_edge_angle: 9, timber: yes}]}
        expect: pass
      - given: {like: ship, intact_conditions: [{like: limit, steady_wind_heel: 16.01, timber: yes}]}
        expect: fail
      - {given: {L: 24, intact_conditions: [{like: limit}]}, expect: unknown}
      - {given: {L: 23.9}, expect: not-applicable}

example_data:
  ship: {L: 24, intact_conditions_complete: yes}
  limit: {area_a: 0.05, area_b: 0.05, steady_wind_heel: 16, deck_edge_angle: 20}
