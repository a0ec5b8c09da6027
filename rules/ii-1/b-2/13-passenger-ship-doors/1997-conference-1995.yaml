regulation: II-1/15
title: Watertight doors of passenger ships built before February 1992
instrument: 1995 Conference
source: The official Dutch text of 2006, and the UK's SI 1998/2514
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship], when: laid < 1992-02-01}
paragraphs: ["6.5"]

example_data:
  door: {design: power sliding, remote_control: yes, use: used at sea}
  ship: {keel: 1992-01-31, watertight_doors: [like: door]}

requirements:
  - id: older-doors-closed
    title: Older watertight doors kept closed at sea
    paragraph: "6.5"
    applies: {when: any(yes for door in watertight_doors)}
    inspect: Each door that does not meet regulations 15.6.1 to 15.6.4 of 1992 is closed before the
      voyage and stays closed. The log-book shows when it was opened and closed in port. To be opened
      at sea, a door must be a power-operated sliding door with remote indicators. It must close from
      the bridge within 60 s and against a list of 15°, and still work after side damage elsewhere.
    check: >
      all(door.design is "power sliding" and door.remote_control
          and all_doors_closing_time <= 60 s and door_design_list >= 15 deg
          for door in watertight_doors where door.use is one of ["used at sea", "normally closed"])
    examples:
      - {given: {like: ship, all_doors_closing_time: 60, door_design_list: 15}, expect: review}
      - {given: {like: ship, all_doors_closing_time: 60.1}, expect: fail}
      - {given: {like: ship, door_design_list: 14.9}, expect: fail}
      - {given: {keel: 1970, watertight_doors: [{like: door, design: hand sliding}]}, expect: fail}
      - given: {like: ship, watertight_doors: [{design: hinged, use: permanently closed}]}
        expect: review
      - {given: {like: ship, keel: 1992-02-01}, expect: not-applicable}
