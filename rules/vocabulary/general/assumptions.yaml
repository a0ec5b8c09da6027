# An assumption stands in only for a fact that is left out, and a report prints it where it counted.
# The typical ones are used only when asked for.
assumptions:
  - id: international-voyages
    fact: international_voyages
    value: yes
    text: The ship is on international voyages.
  - id: delivered-within-ten-years
    fact: delivery_date
    at_most: keel_date + 10 years
    text: The ship was delivered within ten years of its keel date.
  - id: conversion-completed-within-five-years
    fact: conversion_completed
    when: converted_to_passenger is not none or converted_to_international is not none
    at_least: max(converted_to_passenger, converted_to_international)
    at_most: max(converted_to_passenger, converted_to_international) + 5 years
    text: The conversion was completed within five years of its start.

  - id: typical-keel
    typical: yes
    fact: keel_date
    at_least: delivery_date - 3 years
    text: The keel was laid at most three years before delivery.
  - id: typical-contract
    typical: yes
    fact: contract_date
    at_least: delivery_date - 5 years
    at_most: keel_date
    text: The contract was placed before the keel was laid, and at most five years before delivery.
  - id: typical-contract-from-keel
    typical: yes
    fact: contract_date
    at_least: keel_date - 3 years
    text: The contract was placed at most three years before the keel was laid.
  - id: typical-keel-from-contract
    typical: yes
    fact: keel_date
    when: contract_date is not none
    at_least: contract_date
    at_most: contract_date + 3 years
    text: The keel was laid at most three years after the contract was placed.
  - id: typical-delivery
    typical: yes
    fact: delivery_date
    at_most: keel_date + 3 years
    text: The ship was delivered at most three years after the keel was laid.
  - id: typical-delivery-from-contract
    typical: yes
    fact: delivery_date
    when: contract_date is not none
    at_most: contract_date + 5 years
    text: The ship was delivered at most five years after the contract was placed.
  - id: typical-length
    typical: yes
    fact: length
    at_least: 0.85 * length_overall
    text: L is from 0.85 to 1 of the length overall.
  - id: typical-subdivision-length
    typical: yes
    fact: subdivision_length
    at_least: 0.85 * length_overall
    text: Ls is from 0.85 to 1 of the length overall.
  - id: typical-tanker
    typical: yes
    fact: other_damage_standard
    when: type is "tanker"
    value: another instrument
    text: A tanker meets the damage stability standard of MARPOL or of its own code.

  - id: ro-ro-passenger-ship
    fact: type
    when: passengers > 12 or converted_to_passenger is not none
    replaces: [ro-ro cargo ship]
    value: ro-ro passenger ship
    text: A passenger ship with ro-ro spaces is a ro-ro passenger ship (SOLAS II-1/2.23).
  - id: ro-ro-spaces
    fact: type
    when: >
      any(yes for access in ro_ro_accesses) or any(yes for space in goods_vehicle_spaces)
      or any(case.roro_space for case in damage_results)
    replaces: [cruise ship, passenger-only ship]
    value: ro-ro passenger ship
    text: The ship file shows ro-ro spaces, so the ship is assessed as a ro-ro passenger ship (SOLAS
      II-1/2.23). If it has none, remove those entries.
  - id: passenger-ship
    fact: type
    when: passengers > 12 or converted_to_passenger is not none
    replaces: [cargo ship]
    value: passenger ship
    text: With more than 12 passengers, or after a conversion, the ship counts as a passenger ship
      (SOLAS I/2(f), II-1/1.1.3.4).
