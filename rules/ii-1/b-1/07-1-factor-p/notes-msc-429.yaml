regulation: II-1/7-1
title: Explanatory notes to regulation 7-1
cite_as: "MSC.429(98)/Rev.2, note to II-1/7-1.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2, as the Russian Maritime Register of Shipping prints it
basis: text
constructed: solas-2020
applies: {when: index_applies}
paragraphs: ["1.1", "1.2"]

requirements:
  - id: pipes-at-zone-limits
    title: Pipes near the limits of zones
    paragraph: "1.1"
    guidance_for: solas-2009
    inspect: A pipe or valve that cannot count as part of a transverse bulkhead, and could cause
      progressive flooding, has a zone of its own in which that flooding is calculated.
      Alternatively, it is in a gap between zones that contributes nothing to A.
  - id: penetration-planes
    title: Planes from which b is measured
    paragraph: "1.2"
    guidance_for: solas-2009
    inspect: Each plane follows the outermost part of its bulkhead up to 12.5 m above ds, and is at
      most twice as far from the shell at one end as at the other. Where the bulkhead meets the
      waterline within a zone, b is 0 there.
    check: all(plane.greatest_distance <= 2 * plane.least_distance for plane in penetration_planes)
    examples:
      - given: {type: ferry, penetration_planes: [{greatest_distance: 3, least_distance: 1.5}]}
        expect: review
      - given: {type: ferry, penetration_planes: [{greatest_distance: 3, least_distance: 1.499}]}
        expect: fail
