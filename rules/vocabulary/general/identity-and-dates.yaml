facts:
  name:
    kind: text
    definition: The name of the ship, or its yard number. It only heads the report.
    names: [ship, vessel, ship name, vessel name]
  imo:
    kind: text
    label: IMO number
    definition: The seven-digit identification number of the ship.
    names: [imo number, imo no]
  international_voyages:
    kind: yes/no
    depends_on: []
    definition: Whether the ship sails between a country of the Convention and a port outside it.
    cite: SOLAS I/2(d)
    names: [international]
  great_lakes_only:
    kind: yes/no
    label: trading on the Great Lakes only
    depends_on: []
    definition: Whether the ship stays on the Great Lakes and the upper St Lawrence.
    cite: SOLAS I/3(b)
    default: no
    default_text: The ship does not trade on the Great Lakes only.
  certified_under_own_code:
    kind: yes/no
    label: certified under its own code
    depends_on: []
    definition: Whether a high-speed craft or a drilling unit is certified under the code for its
      type.
  contract_date:
    kind: date
    label: contract
    definition: When the building contract was placed. Write `none` if there was no contract.
    cite: SOLAS II-1/1.1.1.1.1
    names: [contract, contracted, ordered, order date, building contract date, date of contract]
    may_be_none: yes
    not_after: delivery_date
    moves_as_of: yes
  keel_date:
    kind: date
    label: keel laid
    definition: When the keel was laid, or when 50 t or 1% of the structure, if less, was assembled.
    cite: SOLAS II-1/1.1.2
    names: [keel, keel laid, date keel laid, keel laid date, keel laying date, laid down]
    not_after: [delivery_date, converted_to_passenger, converted_to_international]
    moves_as_of: yes
  delivery_date:
    kind: date
    label: delivered
    definition: When the yard delivered the ship, or plans to.
    cite: SOLAS II-1/1.1.1.1.3
    names: [delivery, delivered, built, year built, year of build, delivery year, due or delivered]
    moves_as_of: yes
  converted_to_passenger:
    kind: date
    label: conversion to a passenger ship begun
    definition: When work began to convert a cargo ship into a passenger ship.
    cite: SOLAS II-1/1.1.3.4
    may_be_none: yes
    default: none
    default_text: The ship was not converted from a cargo ship to a passenger ship.
    not_after: conversion_completed
    moves_as_of: yes
  converted_to_international:
    kind: date
    label: conversion to international service begun
    definition: When work began to bring a passenger ship that never held a SOLAS certificate from
      domestic into international service.
    cite: MSC.429(98)/Rev.2, note to II-1/1.3, paragraph 5
    may_be_none: yes
    default: none
    default_text: The ship was not converted from domestic to international service.
    not_after: conversion_completed
    moves_as_of: yes
  conversion_completed:
    kind: date
    definition: When either conversion was finished. It takes the place of the delivery date.
    may_be_none: yes
    moves_as_of: yes
  imposed_regime:
    kind: regime
    definition: The regime that the Administration applies to the ship, whatever its dates.
    ruling: regime
  delivery_originally_due:
    kind: date
    label: delivery first due
    definition: The date first agreed, where the Administration accepts that delivery was delayed
      for reasons beyond the control of the builder and the owner.
    cite: MSC.1/Circ.1247
    ruling: delayed_delivery
    may_be_none: yes
    default: none
    default_text: The Administration has not accepted an earlier date for a delayed delivery.
    not_after: delivery_date
