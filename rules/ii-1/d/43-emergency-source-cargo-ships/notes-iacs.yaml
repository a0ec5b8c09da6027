notes:
  - id: iacs-sc6-and-sc290
    requirements: [emergency-source-inclination]
    when: type is one of ["gas carrier", "chemical tanker"]
    text: "Guidance, IACS UI SC6 and SC290: the IGC Code (2.7.2.2, formerly 2.9.2.2) and the IBC Code
      (2.9.3.2) add their own requirements for emergency power. Keelrule does not assess them."
