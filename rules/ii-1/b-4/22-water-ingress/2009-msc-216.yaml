regulation: II-1/22
title: Prevention and control of water ingress
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
paragraphs: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16", "17"]

requirements:
  - id: doors-closed-at-sea
    title: Watertight doors closed at sea
    paragraph: "1"
    also: ["3"]
    for_each: door in watertight_doors
    inspect: Watertight doors are kept closed at sea. A door is opened only for passage or for work
      close to it. It is kept ready to close, and is closed immediately afterwards.
  - id: wide-doors-closed
    title: Wide doors closed at sea
    paragraph: "2"
    for_each: door in watertight_doors
    where: door.width > 1.2 m
    inspect: A door over 1.2 m wide below the bulkhead or freeboard deck is opened at sea only
      briefly, and only as the Administration considers essential.
    examples:
      - {given: {watertight_doors: [{width: 1.201}]}, expect: review}
      - {given: {watertight_doors: [{width: 1.2}]}, expect: not-applicable}
  - id: doors-permitted-open
    title: Doors permitted to stay open
    paragraph: "4"
    for_each: door in watertight_doors
    inspect: A door that stays open at sea has the Administration's permission, as essential for
      machinery or for passengers. It is named in the stability information, and is ready to close.
  - id: portable-plates-in-place
    title: Portable plates in place at sea
    paragraph: "5"
    inspect: Before the ship leaves port, portable plates are refitted watertight, and doors that
      replace them are closed. They are opened at sea only in urgent necessity, at the master's
      discretion.
  - id: cargo-space-doors-closed
    title: Cargo space doors closed at sea
    paragraph: "6"
    applies: {types: [passenger ship]}
    for_each: door in watertight_doors
    where: door.use is "between cargo spaces"
    inspect: Doors and ramps between cargo spaces are closed before the voyage and stay closed. The
      log-book shows when they were opened and closed in port.
  - id: ports-closed-at-sea
    title: Ports and other openings closed at sea
    paragraph: "7"
    also: ["13"]
    inspect: Gangway, cargo and fuelling ports below the bulkhead deck are secured watertight before
      the ship leaves port. So are all other closures that must be kept closed at sea. The times of
      closing and opening are entered in the log-book.
  - id: loading-doors-closed
    title: Loading doors closed at sea
    paragraph: "8"
    also: ["9", "10"]
    inspect: Above the bulkhead deck, cargo loading doors, bow visors and ramps that serve as doors
      are closed and locked from berth to berth. If one cannot be operated at the berth, it is open
      only while the ship approaches or leaves the berth. The inner bow door always stays closed.
    departure: The Administration may allow the master to open particular shell doors or ramps at a
      safe anchorage, for the operation of the ship or for passengers.
  - id: loading-door-records
    title: Supervision and log of loading doors
    paragraph: "11"
    also: ["12"]
    inspect: The closing and opening of those doors is supervised and reported. Before departure, the
      log-book shows when they were last closed, and any opening at anchor.
    note: Paragraph 12 refers to paragraphs 13 and 14; Keelrule takes this to mean 8 and 10.
  - id: low-sidescuttles-locked
    title: Low sidescuttles locked at sea
    paragraph: "14"
    define:
      low_sill: 1.4 m + 2.5% * B
      limit: sidescuttle_limiting_draught
      tropical_limit: sidescuttle_tropical_limiting_draught
    for_each: sidescuttle in sidescuttles
    where: sidescuttle.sill_height < low_sill
    inspect: If any sill in a between-deck is less than 1.4 m + 2.5% of B above the water at
      departure, all sidescuttles there are locked from port to port, and the times are logged. A
      limiting draught that the Administration has set may be 0.3 m deeper in tropical zones.
    note: The sills listed are those that are this low at the deepest subdivision draught.
    check: >
      limit is none
      or limit <= ds + sidescuttle.sill_height - low_sill
      and (tropical_limit is none or tropical_limit <= limit + 0.3 m)
    examples:
      - {given: {breadth: 24, sidescuttles: [{sill_height: 1.999}]}, expect: review}
      - {given: {breadth: 24, sidescuttles: [{sill_height: 2}]}, expect: not-applicable}
      - given: {like: low, sidescuttle_limiting_draught: 5.2, sidescuttle_tropical_limiting_draught: 5.5}
        expect: review
      - {given: {like: low, sidescuttle_limiting_draught: 5.201}, expect: fail}
      - given: {like: low, sidescuttle_limiting_draught: 5, sidescuttle_tropical_limiting_draught: 5.301}
        expect: fail
      - given: {like: low, sidescuttle_limiting_draught: 5, sidescuttle_tropical_limiting_draught: none}
        expect: review
      - {given: {like: low, sidescuttle_limiting_draught: none}, expect: review}
  - id: sidescuttles-secured
    title: Inaccessible sidescuttles secured
    paragraph: "15"
    also: ["16"]
    for_each: sidescuttle in sidescuttles
    inspect: Sidescuttles and deadlights that are not accessible at sea are secured before the ship
      leaves port. Those in a space that is to carry cargo are locked before loading, and this is
      entered in the log-book.
  - id: chutes-closed
    title: Chutes closed when not in use
    paragraph: "17"
    for_each: chute in chutes
    inspect: The cover and the valve of each chute are closed and secured when it is not in use.
    examples:
      - {given: {chutes: [{name: Galley}]}, expect: review}
      - {given: {chutes: []}, expect: not-applicable}

example_data:
  low: {B: 24, ds: 6, sidescuttles: [{sill_height: 1.2}]}
