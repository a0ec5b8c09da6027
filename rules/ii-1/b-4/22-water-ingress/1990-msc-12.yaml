regulation: II-1/20-1
title: Closure of cargo loading doors
instrument: MSC.12(56)
source: MSC.12(56)
basis: text
constructed: {before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3", "4", "5"]

requirements:
  - id: loading-doors-closed
    title: Loading doors closed at sea
    paragraph: "2"
    also: ["3"]
    inspect: Above the margin line, each cargo loading door, bow visor or ramp that serves as a door is
      closed and locked from berth to berth. A door that cannot be operated at the berth may be open only
      close to the berth. The inner bow door stays closed even then.
    departure: The Administration may allow the master to open particular shell doors or ramps at a
      safe anchorage, for the operation of the ship or for passengers.
  - id: loading-door-records
    title: Supervision and log of loading doors
    paragraph: "4"
    also: ["5"]
    inspect: The closing and opening of those doors is supervised and reported. Before departure, the
      log-book shows when they were last closed, and any opening at anchor.
    examples:
      - {given: {keel: 1975}, as_of: 1990-04-29, expect: review, why: existing ships too}
      - {given: {keel: 1975}, as_of: 1990-04-28, expect: not-applicable}
      - {given: {keel: 2008-12-31}, expect: review}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
      - {given: {type: vehicle carrier, keel: 1995}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "1"
    scope: It applies to passenger ships of every age.
