regulation: II-1/12-2
title: Access to spaces in the cargo area of oil tankers
instrument: MSC.27(61)
source: The United Kingdom's SI 1997/1509, regulation 26, and Hong Kong's Cap. 369S, regulation 10A
basis: secondary
paragraphs: [all]

# The sizes of openings did not change later, so they stand once, in 2007-msc-194.yaml.
definitions:
  - name: tanker_access_rules_of_1994_apply
    title: The ship is an oil tanker laid from October 1994 to the end of 2004
    paragraph: all
    value: type is "oil tanker" and 1994-10-01 <= laid < 2005-01-01
    examples:
      - {given: {type: oil tanker, keel: 1994-09-30}, expect: no}
      - {given: {type: oil tanker, keel: 1994-10-01}, expect: yes}
      - {given: {type: oil tanker, keel: 2004-12-31}, expect: yes}
      - {given: {type: oil tanker, keel: 2005-01-01}, expect: no}
      - {given: {type: ore carrier, keel: 2000}, expect: no}

requirements:
  - id: access-from-open-deck
    title: Safe access from the open deck
    paragraph: all
    applies: {types: [oil tanker], when: tanker_access_rules_of_1994_apply}
    inspect: Tanks, cofferdams and other spaces in the cargo area are entered directly from the open
      deck, and can be inspected throughout. A double bottom may be entered from a well ventilated
      pump-room, deep cofferdam or pipe tunnel. A person in breathing apparatus can use each ladder,
      and an injured person can be lifted out.
