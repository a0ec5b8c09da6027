notes:
  - id: iacs-sc1
    requirements: [main-generating-sets]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC1: a shaft generator counts only if it holds its voltage, frequency and
      rated output in all weather, while manoeuvring and with the ship stopped."
  - id: iacs-sc83-and-sc151
    requirements: [main-power-arrangement]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC83 and SC151: each essential transformer has its own enclosure and
      circuits. The main switchboard stands near the generators, within the same A-60 boundaries."
  - id: iacs-sc136
    requirements: [main-busbar-sections]
    when: laid >= 1998-07-01
    text: "Guidance, IACS UI SC136: a disconnecting link or a switch may join the sections, but a bolted
      link may not."
  - id: iacs-sc157
    requirements: [continuity-of-main-power]
    when: laid >= 1998-07-01
    text: "Guidance, IACS UI SC157: where one generator normally runs alone, the standby set should be
      on the switchboard within 45 seconds, and preferably within 30. Load shedding should be automatic."
