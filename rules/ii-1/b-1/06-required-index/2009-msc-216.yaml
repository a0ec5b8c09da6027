regulation: II-1/6
title: Required subdivision index R
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2.1", "2.2", "2.3", "2.4"]

define:
  R0: 1 - 128 / ((Ls in m) + 152)
  N2: max(persons - N1, 0)
  N: if reduced_n is none then N1 + 2 * N2 else max(reduced_n, N1 + N2)

definitions:
  - name: R
    title: required index
    paragraph: "2.1"
    summary: R of a cargo ship with an Ls over 100 m is 1 − 128 / (Ls + 152).
    applies: {types: [cargo ship], subdivision_length: {over: 100 m}}
    value: 1 - 128 / ((Ls in m) + 152)
    examples:
      - {given: {Ls: 150}, expect: 0.576159}
      - {given: {Ls: 100.01}, expect: applies}
      - {given: {Ls: 100}, expect: not-applicable}
  # Regulation 4.1 sets the lower limit by L, and Ls may be a little under L.
  - name: R
    title: required index
    paragraph: "2.2"
    summary: R of a cargo ship with an Ls up to 100 m is reduced from the formula for longer ships.
    applies: {types: [cargo ship], subdivision_length: {at_most: 100 m}}
    value: 1 - 1 / (1 + (Ls in m) / 100 * R0 / (1 - R0))
    examples:
      - {given: {Ls: 90}, expect: 0.444926}
      - {given: {Ls: 100}, expect: 0.492063, why: both formulas give 1 - 128/252 here}
      - {given: {Ls: 100.01}, expect: not-applicable}
  - name: R
    title: required index
    paragraph: "2.3"
    summary: R of a passenger ship depends on Ls and on N, which counts persons without a lifeboat
      place twice.
    also: ["2.4"]
    applies: {types: [passenger ship]}
    value: 1 - 5000 / ((Ls in m) + 2.5 * N + 15225)
    examples:
      - {given: {Ls: 200, persons: 2200, N1: 750}, expect: 0.796334, values: {N: 3650}}
      - {given: {Ls: 200, persons: 700, N1: 750}, expect: 0.710983, values: {N: 750}}
      - {given: {Ls: 200, persons: 2200, N1: 750, reduced_n: 3000}, expect: 0.781897}
      - given: {Ls: 200, persons: 2200, N1: 750, reduced_n: 1000}
        expect: 0.761051
        why: N may not fall below N1 + N2, which is 2,200

requirements:
  - id: attained-index
    title: Attained subdivision index
    paragraph: "1"
    summary: The attained index A is at least the required index R.
    applies: {when: index_applies}
    check: A >= R
    departure: Regulation 4.2 allows the Administration to accept another method that gives the same
      degree of safety.
    examples:
      - {given: {type: container ship, Ls: 168, A: 0.6}, expect: pass, values: {R: 0.6}}
      - {given: {type: container ship, Ls: 168, A: 0.5999}, expect: fail}
      - {given: {type: container ship, length: 79}, expect: not-applicable}
  - id: partial-indices
    title: Partial subdivision indices
    paragraph: "1"
    summary: Each partial index is at least 0.9 R on a passenger ship, and 0.5 R on a cargo ship.
    applies: {when: index_applies}
    define:
      least_partial_index: (if type is "passenger ship" then 0.9 else 0.5) * R
    check: As >= least_partial_index and Ap >= least_partial_index and Al >= least_partial_index
    departure: Regulation 4.2 allows the Administration to accept another method that gives the same
      degree of safety.
    examples:
      - {given: {type: container ship, Ls: 168, As: 0.3, Ap: 0.3, Al: 0.3}, expect: pass}
      - {given: {type: container ship, Ls: 168, As: 0.9, Ap: 0.9, Al: 0.299}, expect: fail}
      - given: {type: cruise ship, Ls: 275, persons: 3800, N1: 3800, As: 0.72, Ap: 0.72, Al: 0.72}
        expect: pass
        values: {R: 0.8}
      - {given: {type: cruise ship, Ls: 275, persons: 3800, N1: 3800, As: 0.719}, expect: fail}

notes:
  - id: short-subdivision-length
    requirements: [attained-index]
    when: regime is "solas-2009" and type is "cargo ship" and L >= 80 m and Ls < 80 m
    text: The 2009 text gives no R for an Ls under 80 m, although the index applies because of L.
      Keelrule uses the formula for 80 m to 100 m, as the 2020 text does.
