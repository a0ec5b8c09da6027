notes:
  - id: iacs-sc184
    requirements: [propulsion-reliability]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC184: assume that no stored starting energy is left. An emergency
      generator that meets regulation 44 may be used. Without one, hand-started equipment should
      provide the starting energy within 30 minutes."
  - id: iacs-sc305
    requirements: [propulsion-reliability]
    when: as_of >= 2026-01-01 and delivered >= 2026-01-01
    text: "Guidance, IACS UI SC305, for contracts from 2026: one electric propulsion motor with one
      rotor is not reliable enough, even with two windings. Two rotors on one shaft are, if each is
      supplied and de-excited separately."
  - id: iacs-sc123
    requirements: [fuel-oil-service-tanks]
    when: laid >= 1998-07-01
    text: "Guidance, IACS UI SC123: the 8 hours apply to each tank, and a settling tank cannot replace
      a service tank. A diesel oil tank can replace the second heavy fuel oil tank if the plant runs
      on both fuels and changes over quickly."
