# The formulas are older than the numbers of 1984, and regulation 8 needs F for earlier ships too.
# The Dutch text gives their conditions. They were read in Canada's Hull Construction Regulations.
regulation: II-1/6
title: Permissible length of compartments in passenger ships
instrument: SOLAS 1974
source: The official Dutch text of 2006, and Canada's Hull Construction Regulations
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["2.1", "2.2", "2.3", "3.1", "3.2", "3.3", "4.1", "4.2", "4.3", "4.4", "4.5",
             "5.1.1", "5.1.2", "5.2.1", "5.2.2", "5.2.3", "5.2.4", "5.2.5", "5.3", "5.4"]

define:
  M: machinery_volume
  P: accommodation_volume_below_deck
  V: volume_below_deck
  K: (0.056 * (Lw in m)) m3
  uses_factor_BB: special_subdivision_standard and special_standard_with_cargo
  KN: >
    if uses_factor_BB then 3.5 m3 * passengers + max(K - 3.5 m3, 0 m3) * berthed_passengers
    else K * passengers
  P1: min(KN, max(P + passenger_volume_above_deck, 2 / 3 * KN))
  factor_A: 58.2 / ((Lw in m) - 60) + 0.18
  factor_B: 30.3 / ((Lw in m) - 42) + 0.18
  factor_BB: 17.6 / ((Lw in m) - 33) + 0.20
  S: (3574 - 25 * (Lw in m)) / 13
  S1: (3712 - 25 * (Lw in m)) / 19
  # At the least length for each formula, `start` is 123 itself and no slope is left.
  factor_by_numeral(start as number, highest as number, lowest as number): >
    if Cs >= 123 then lowest else if Cs <= start then highest
    else interpolate(Cs, start -> highest, 123 -> lowest)
  interpolated_factor: factor_by_numeral(23, factor_A, factor_B)
  interpolated_factor_BB: >
    if Lw >= 131 m then factor_by_numeral(23, factor_A, factor_BB)
    else factor_by_numeral(S1, 1, factor_BB)

example_data:
  ordinary: {passengers: 500, special_subdivision_standard: no}
  special: {passengers: 500, special_subdivision_standard: yes}
  cargo: {like: special, special_standard_with_cargo: yes}
  volumes:
    {L: 100, passengers: 500, machinery_volume: 2400, accommodation_volume_below_deck: 1000,
     passenger_volume_above_deck: 5000, volume_below_deck: 17400}

definitions:
  - name: volumes_end_below_deck
    title: depth below the bulkhead deck at which M, P and V end
    paragraph: "3.1"
    value: margin_line_depth
    examples: [{expect: 0.076 m}]
  - name: calculated_criterion
    title: criterion of service numeral from the volumes
    paragraph: "3.1"
    also: ["3.2", "5.2.1"]
    constructed: any
    value: 72 * (M + 2 * max(P1, P)) / (V + max(P1 - P, 0 m3))
    examples:
      - {given: {like: volumes}, expect: 30, why: P1 is 2800 and 72 × 8000 / 19200 is 30}
      - given: {like: volumes, accommodation_volume_below_deck: 3000, volume_below_deck: 16800}
        expect: 36
        why: P exceeds P1, and 72 × 8400 / 16800 is 36
      - given: {like: volumes, passenger_volume_above_deck: 1000, volume_below_deck: 13400}
        expect: 32
        values: {P1: 2000 m3}
      - given: {like: volumes, passengers: 750, passenger_volume_above_deck: 1000}
        expect: 30
        values: {P1: 2800 m3}
        why: P1 is two thirds of KN, which is 4200
      - given: {like: [volumes, cargo], berthed_passengers: 100}
        expect: 24.784
        values: {KN: 1960 m3}
        why: 100 × 5.6 + 400 × 3.5 is 1960, and 72 × 6320 / 18360 is 24.784
      - given: {like: [volumes, cargo], L: 50, berthed_passengers: 100}
        expect: 23.405
        values: {KN: 1750 m3}
  - name: Cs
    title: criterion of service numeral
    paragraph: "3.1"
    constructed: any
    value: reconcile_max(criterion_of_service, calculated_criterion)
    examples:
      - {given: {criterion_of_service: 48}, expect: 48}
      - {given: {like: volumes}, expect: 30}
      - {given: {like: volumes, criterion_of_service: 25}, expect: 30}
      - {given: {like: volumes, criterion_of_service: 35}, expect: 35}
  - name: ordinary_factor
    title: factor of subdivision without the special standard
    paragraph: "4.1"
    also: ["2.3", "4.3", "4.4", "4.5"]
    value: >
      if Lw < 79 m or passengers <= min((Lw in m) ^ 2 / 650, 50) then 1
      else if Lw < 131 m then factor_by_numeral(S, 1, factor_B)
      else if Cs >= 45 and interpolated_factor <= 0.65 then min(interpolated_factor, 0.50)
      else interpolated_factor
    examples:
      - {given: {L: 78.9, passengers: 500, criterion_of_service: 130}, expect: 1}
      - {given: {L: 79, passengers: 500, criterion_of_service: 123}, expect: 0.99892}
      - {given: {L: 79, passengers: 500, criterion_of_service: 122.9}, expect: 1}
      - given: {L: 117, passengers: 500, criterion_of_service: 80}
        expect: 0.82878
        why: S is 49.923 and B is 0.584, so F is 1 − 0.416 × 30.077 / 73.077
      - {given: {L: 117, passengers: 500, criterion_of_service: 49.9}, expect: 1}
      - {given: {L: 130.9, passengers: 500, criterion_of_service: 123}, expect: 0.52083}
      - {given: {L: 131, passengers: 500, criterion_of_service: 123}, expect: 0.5}
      - {given: {L: 160, passengers: 500, criterion_of_service: 20}, expect: 0.762}
      - given: {L: 160, passengers: 500, criterion_of_service: 57}
        expect: 0.65143
        why: A is 0.762 and B is 0.43678
      - given: {L: 142, passengers: 500, criterion_of_service: 81.943455058}
        expect: 0.5
        why: the formula gives exactly 0.65
      - {given: {L: 200, passengers: 500, criterion_of_service: 45}, expect: 0.5}
      - {given: {L: 200, passengers: 500, criterion_of_service: 44.9}, expect: 0.54667}
      - {given: {L: 200, passengers: 500, criterion_of_service: 122}, expect: 0.37401}
      - {given: {L: 200, passengers: 50, criterion_of_service: 130}, expect: 1}
      - {given: {L: 200, passengers: 51, criterion_of_service: 130}, expect: 0.37177}
      - {given: {L: 130, passengers: 26, criterion_of_service: 130}, expect: 1}
      - {given: {L: 129.9, passengers: 26, criterion_of_service: 130}, expect: 0.52471}
  # Under 131 m the ordinary factor is over 0.50, so the last case gives the 0.50 of paragraph 5.2.4.
  - name: calculated_factor
    title: factor of subdivision from the formulas
    paragraph: "5.1.1"
    also: ["5.2.2", "5.2.3", "5.2.4", "5.2.5"]
    value: >
      if not special_subdivision_standard then ordinary_factor
      else if not special_standard_with_cargo then min(ordinary_factor, 0.50)
      else if Lw < 55 m then 1
      else if interpolated_factor_BB >= 0.50 then interpolated_factor_BB
      else min(ordinary_factor, 0.50)
    examples:
      - {given: {like: ordinary, L: 160, criterion_of_service: 23}, expect: 0.762}
      - {given: {like: special, L: 160, criterion_of_service: 23}, expect: 0.5}
      - {given: {like: special, L: 200, criterion_of_service: 123}, expect: 0.37177}
      - {given: {like: cargo, L: 54.9, criterion_of_service: 123}, expect: 1}
      - {given: {like: cargo, L: 55.1, criterion_of_service: 123}, expect: 0.99638}
      - {given: {like: cargo, L: 55, criterion_of_service: 122}, expect: 1}
      - given: {like: cargo, L: 97, criterion_of_service: 100}
        expect: 0.69350
        why: S1 is 67.737 and BB is 0.475, so F is 1 − 0.525 × 32.263 / 55.263
      - {given: {like: cargo, L: 97, criterion_of_service: 123}, expect: 0.5}
      - given: {like: cargo, L: 131, criterion_of_service: 73}
        expect: 0.68966
        why: A is 0.99972 and BB is 0.37959
      - {given: {like: cargo, L: 130.9, criterion_of_service: 73}, expect: 0.69030}
      - {given: {like: cargo, L: 160, criterion_of_service: 84}, expect: 0.50372}
      - {given: {like: cargo, L: 160, criterion_of_service: 85}, expect: 0.5}
      - {given: {like: cargo, L: 200, criterion_of_service: 123}, expect: 0.37177}
  - name: F
    title: factor of subdivision
    paragraph: "2.1"
    summary: If the stated factor and the calculated factor differ, the smaller one is used.
    value: reconcile_min(factor_of_subdivision, calculated_factor)
    examples:
      - {given: {factor_of_subdivision: 0.5}, expect: 0.5}
      - {given: {like: ordinary, L: 160, criterion_of_service: 23}, expect: 0.762}
      - given: {like: ordinary, L: 160, criterion_of_service: 58, factor_of_subdivision: 0.65}
        expect: 0.5
      - given: {like: ordinary, L: 160, criterion_of_service: 23, factor_of_subdivision: 0.5}
        expect: 0.5
      - given: {like: ordinary, L: 160, factor_of_subdivision: 1}
        expect: unknown
        why: no numeral gives more than 0.762 at this length

requirements:
  - id: efficient-subdivision
    paragraph: "1"
    not_modelled: The rules on the permissible length of compartments are not included for ships
      built before 1 September 1984.

other_paragraphs:
  - paragraphs: ["2.2", "3.3"]
    definition: The factor falls as the ship gets longer and carries more passengers. Volumes are
      taken up to the margin line that is used for the floodable length.
  - paragraphs: ["4.2", "5.1.2"]
    permission: The Administration may allow up to 0.40 for a machinery compartment, or more than
      0.50 for a compartment of a ship under 91.5 m. Record it as a ruling on `floodable-length`.
  - paragraphs: "5.3"
    elsewhere: The permeabilities of the special standard are under regulation 5.4.
  - paragraphs: "5.4"
    permission: The Administration may release a ship from the special standard. Enter
      `special_subdivision_standard` as no.

notes:
  - id: stated-factor-too-high
    warning: yes
    when: factor_of_subdivision > calculated_factor + 0.005
    text: The stated factor of subdivision is higher than regulation 6 allows for the ship's length
      and service. The calculated factor is used. Check the approved subdivision calculation.
  - id: stated-factor-too-low
    warning: yes
    when: factor_of_subdivision < calculated_factor - 0.005
    text: The stated factor of subdivision is lower than the factor that regulation 6 gives. The
      stated factor is used, because it is the stricter one. Check whether the special standard of
      subdivision applies.
  - id: stated-criterion-differs
    warning: yes
    when: abs(criterion_of_service - calculated_criterion) > 0.5
    text: The stated criterion of service numeral differs from the numeral that the volumes give.
      The greater one is used. Check the volumes, which are measured up to the margin line.
  # The proportions in these two warnings are not law.
  - id: few-lifeboats-without-the-special-standard
    warning: yes
    when: >
      type is "passenger ship" and regime is "before solas-2009" and not special_subdivision_standard
      and persons >= 200 and lifeboat_capacity < 50% * persons and F > 0.50
    text: The ship has lifeboats for less than half of the persons on board, but is not entered as
      under the special standard of subdivision. That standard normally requires a factor of 0.50 or
      less (II-1/6.5). Check the certificate.
  - id: waterline-length-far-from-length
    warning: yes
    when: deepest_waterline_length > 1.25 * L or deepest_waterline_length < 0.8 * L
    text: The length at the deepest subdivision load line is very different from the load line
      length. Check both, because the first sets the limits for a passenger ship built before 2009.
  - id: old-part-b-after-domestic-service
    warning: yes
    when: >
      type is "passenger ship" and regime is "before solas-2009"
      and converted_to_international is not none
    text: The ship entered international service before 2009. That date sets its damage stability
      standard, but the keel date is used for doors, bulkheads, openings and ro-ro rules. Ask the
      Administration whether it applied those of the later date.

equivalent_mutants:
  "factor_by_numeral: Cs <= start with <": The slope begins at the highest factor.
  "ordinary_factor: 50 raised in min((Lw in m)^2 / 650, 50)": Passengers are whole numbers.
  "calculated_factor: Lw < 55 m with <=": BB is 1 at 55 m.
  "calculated_factor: interpolated_factor_BB >= 0.50 with >": Both cases give 0.50 there.
