notes:
  - id: iacs-sc251
    requirements: [unattended-flooding-protection]
    when: delivered >= 2013-01-01
    text: "Guidance, IACS UI SC251, for contracts from 2013: an emergency bilge suction valve needs no
      such control if it is normally shut, has a non-return device, and lies inboard of a shell valve
      that has one."
