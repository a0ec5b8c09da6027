# These interpret regulation 43 too.
notes:
  - id: iacs-sc3-and-sc152
    requirements: [emergency-source-location]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC3 and SC152: at sea the emergency generator feeds other circuits only in
      a blackout, for a test or while load is transferred. Use in port calls for load shedding, a low
      fuel alarm, fire detection, a continuous rating and written instructions."
  - id: iacs-sc124
    requirements: [blackout-recovery-time]
    when: laid >= 1998-07-01
    text: "Guidance, IACS UI SC124: assume that only the emergency generator can be started. The 30
      minutes end when the energy to start the propulsion is available or, on a steamship, when the
      first boiler is lit."
  - id: iacs-sc186
    requirements: [emergency-battery-voltage]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC186: if the battery feeds its load through a converter, measure the
      voltage on the load side."
