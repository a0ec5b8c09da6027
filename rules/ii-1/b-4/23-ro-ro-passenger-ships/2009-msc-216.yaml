regulation: II-1/23
title: Special requirements for ro-ro passenger ships
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [ro-ro passenger ship]}
paragraphs: ["1", "2", "3", "4", "5", "6", "7", "8", "9"]

requirements:
  - id: ro-ro-space-watch
    title: Surveillance of ro-ro spaces
    paragraph: "1"
    inspect: While the ship is under way, patrols or cameras watch the vehicle spaces continuously for
      shifting vehicles and for passengers.
    examples:
      - {given: {type: ro-ro passenger ship}, expect: review}
      - {given: {type: cruise ship}, expect: not-applicable}
      - {given: {type: vehicle carrier}, expect: not-applicable}
  - id: ro-ro-door-procedures
    title: Procedures for shell and loading doors
    paragraph: "2"
    inspect: Written procedures for closing and securing every door that could flood a vehicle space
      are posted on board.
  - id: ro-ro-accesses-closed
    title: Accesses from the ro-ro deck closed at sea
    paragraph: "3"
    also: ["4", "5", "6"]
    inspect: Accesses and ramps from the ro-ro deck to below the bulkhead deck are closed from berth
      to berth. The closing is supervised, reported and entered in the log-book before the ship
      leaves the berth.
    departure: The Administration may allow some accesses to be opened at sea, only long enough to
      pass through or for essential work.
  - id: ro-ro-bulkheads-secured
    title: Ro-ro deck bulkheads secured at sea
    paragraph: "7"
    also: ["8"]
    inspect: The bulkheads that are assumed to confine sea water on the ro-ro deck are in place and
      secured from berth to berth.
    departure: The Administration may allow some accesses in them to be opened at sea, only long
      enough to pass through or for essential work.
  - id: ro-ro-passenger-access
    title: Passenger access to the ro-ro deck
    paragraph: "9"
    inspect: While the ship is under way, no passenger enters an enclosed ro-ro deck without the
      express consent of the master or the designated officer.
