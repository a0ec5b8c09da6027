# FICTIONAL. Nobody has proposed or adopted this. It shows how a draft is written.
instrument: Fictional draft
basis: unconfirmed

requirements:
  # The id exists, so this is a new version of it. Other ships stay under the built-in one.
  - id: attained-index
    regulation: II-1/6
    paragraph: "1"
    summary: With 1,000 persons or more, the attained index is at least 0.02 above R.
    constructed: solas-2009
    applies: {types: [passenger ship], persons: {at_least: 1000}}
    define:
      raised_index: R + 0.02
    check: A >= raised_index
    departure: Regulation 4.2 allows the Administration to accept another method that gives the
      same degree of safety.
    examples:
      - given: {Ls: 275, persons: 3800, N1: 3800, A: 0.82}
        expect: pass
        values: {raised_index: 0.82}
      - {given: {Ls: 275, persons: 3800, N1: 3800, A: 0.8199}, expect: fail}
      - {given: {persons: 1000}, expect: applies}
      - {given: {persons: 999}, expect: not-applicable}

  # A new id is a new requirement. With `due`, ships in service get time to comply.
  - id: towing-pennant
    regulation: II-1/3-4
    paragraph: "3"
    title: Towing pennant kept ready
    applies: {types: [container ship, ro-ro ship], gross_tonnage: {at_least: 25000 GT}}
    inspect: A towing pennant is kept ready for use at the bow.
    due: 2032-01-01
    examples:
      - {given: {gross_tonnage: 25000}, as_of: 2031-12-31, expect: not-due}
      - {given: {gross_tonnage: 25000}, as_of: 2032-01-01, expect: review}
      - {given: {gross_tonnage: 24999}, expect: not-applicable}
