regulation: II-1/25
title: Entries in the log-book of passenger ships
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "3"]

requirements:
  - id: ports-closed-at-sea
    title: Ports and other openings closed at sea
    paragraph: "2"
    inspect: Gangway, cargo and coaling ports below the margin line are secured watertight before the
      ship leaves port. So are the hinged doors, portable plates and sidescuttles that must stay
      closed at sea. The log-book shows the times of closing and opening.
    examples:
      - {given: {keel: 1970}, expect: review}
      - {given: {keel: 2009-01-01}, expect: not-applicable}
  - id: closure-drill-records
    title: Records of watertight door drills and inspections
    paragraph: "3"
    inspect: The log-book shows a drill and an inspection in every week, with any defect that was
      found. It shows a complete drill before each voyage of more than a week.

other_paragraphs:
  - paragraphs: "1"
    scope: It applies to passenger ships of every age.
