notes:
  - id: iacs-sc10-and-sc11
    requirements: [cables-and-wiring]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC10 and SC11: test single cables to IEC 60332-1-2. Test bunches to IEC
      60332-3-22, or fit fire stops or coating. High fire risk areas include most cargo spaces, vehicle
      spaces, spaces with flammable liquids, and pantries with cooking appliances."
