facts:
  topside_and_hopper_tanks:
    kind: yes/no
    depends_on: []
    definition: Whether a bulk carrier has a single deck, with topside tanks and hopper side tanks
      in her cargo spaces.
    cite: SOLAS II-1/3-10.1
  lifting_appliances:
    kind: list
    definition: Her cranes, derricks and other load-handling gear, those for stores, hoses and the
      engine room included, and any anchor handling winches. Leave out launching appliances under
      the LSA Code, and gear built into hatch covers.
    cite: SOLAS II-1/3-13
    fields:
      installed:
        kind: date
        definition: When it was installed. For a ship laid before 2026, take the day on which it
          was to be delivered to her by contract.
  first_renewal_survey_since_2026:
    kind: date
    definition: When her first renewal survey from 1 January 2026 was completed, or is booked to be.
    cite: SOLAS II-1/3-13
