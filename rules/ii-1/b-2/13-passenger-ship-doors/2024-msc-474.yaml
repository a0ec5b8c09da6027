regulation: II-1/13
title: Openings in a passenger ship's watertight boundaries
instrument: MSC.474(102)
basis: unconfirmed
constructed: solas-2024
applies: {types: [passenger ship]}

requirements:
  - id: door-console-in-safety-centre
    title: Door console in the safety centre
    paragraph: all
    for_each: door in watertight_doors
    where: door.design is "power sliding"
    inspect: The door console is in the safety centre, with a second on the bridge if that is a
      separate space. Any stability computer on board receives the status of each door.
    examples:
      - {given: {watertight_doors: [{design: power sliding}]}, expect: review}
      - {given: {contract: 2023-12-31, delivery: 2027}, expect: not-applicable}
