notes:
  - id: iacs-sc134
    requirements: [electrical-installations, main-generator-capacity, continuity-of-main-power]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC134: primary essential services run all the time for propulsion and
      steering, and are never shed. Secondary essential services, such as the windlass and the fire and
      bilge pumps, may be shed only if safety does not suffer. Habitability services may be shed."
