# The wording was read in a translation. That MSC.57(67) introduced it was not confirmed.
regulation: II-1/17-1
title: Openings in the shell plating below the bulkhead deck or the freeboard deck
instrument: MSC.57(67)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1998-07-01, before: solas-2009}
paragraphs: [all]

definitions:
  - name: shell_opening_rules_apply
    title: Regulation 17 on shell openings applies
    paragraph: all
    summary: Regulation 17 applies to all ships, below the bulkhead deck of a passenger ship and the
      freeboard deck of a cargo ship.
    value: yes
    examples:
      - {given: {type: container ship, keel: 1998-07-01}, expect: yes}
      - {given: {type: container ship, keel: 1998-06-30}, expect: not-applicable}

requirements:
  - id: ports-closed-at-sea
    title: Ports and other openings closed at sea
    paragraph: all
    cite_as: SOLAS II-1/17.10.1 and 17-1
    applies: {types: [cargo ship]}
    inspect: Gangway and cargo ports below the freeboard deck are secured watertight before the ship
      leaves port, and stay closed at sea.
    examples:
      - {given: {keel: 1998-07-01}, expect: review}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
