facts:
  topside_and_hopper_tanks:
    kind: yes/no
    label: single deck with topside and hopper side tanks
    depends_on: []
    definition: Whether a bulk carrier has a single deck, with topside tanks and hopper side tanks
      in the cargo spaces.
    cite: SOLAS II-1/3-10.1
  lifting_appliances:
    kind: list
    definition: The cranes, derricks and other load-handling equipment, including those for stores,
      hoses and the engine room, and any anchor handling winches. Leave out launching appliances
      under the LSA Code, and gear built into hatch covers.
    cite: SOLAS II-1/3-13
    fields:
      installed:
        kind: date
        definition: When it was installed. For a ship with a keel laid before 2026, use the
          contractual date of its delivery to the ship.
  first_renewal_survey_since_2026:
    kind: date
    definition: The actual or planned completion date of the first renewal survey on or after 1
      January 2026.
    cite: SOLAS II-1/3-13
