# Only the ramps are amended here. The other paragraphs keep their 2009 versions.
regulation: II-1/17-1
title: Integrity of the hull and superstructure of ro-ro passenger ships
instrument: MSC.474(102)
basis: unconfirmed
constructed: solas-2024
applies: {types: [ro-ro passenger ship]}

requirements:
  - id: vehicle-ramp-closures
    title: Closures of vehicle ramps
    paragraph: "1.2"
    for_each: access in ro_ro_accesses
    where: access.vehicle_ramp
    inspect: The opening of each ramp to a space below the bulkhead deck closes weathertight, with
      an alarm and an indicator on the bridge. It closes watertight if the attained index counts
      that deck as a watertight boundary (regulation 7-2.6).
    examples:
      - {given: {ro_ro_accesses: [{vehicle_ramp: yes}]}, expect: review}
      - {given: {regime: solas-2020}, expect: not-applicable}
