# MGN 671 has no note on this regulation.
regulation: II-1/25-10
title: External openings in cargo ships
instrument: MSC.19(58)
source: MSC.19(58)
basis: text
constructed: {from: solas-1992, before: solas-2009}
applies: {types: [cargo ship], when: part_b1_applies}
paragraphs: ["1", "2", "3", "4", "5"]

requirements:
  - id: external-openings
    title: External openings below the damage waterline
    paragraph: "1"
    also: ["2"]
    inspect: Each external opening that is below a final damage waterline, and leads to a space
      assumed intact, is watertight. Each has an indicator on the bridge, except cargo hatch covers.
    examples:
      - {given: {type: container ship, keel: 1992-02-01, Ls: 100.01}, expect: review}
      - {given: {type: container ship, keel: 1992-01-31, Ls: 200}, expect: not-applicable}
      - {given: {type: container ship, keel: 1995, Ls: 100}, expect: not-applicable}
      - {given: {type: container ship, keel: 1998-07-01, Ls: 80}, expect: review}
      - {given: {type: container ship, keel: 2009-01-01, Ls: 200}, expect: not-applicable}
  - id: external-opening-locks
    title: Locks on shell openings
    paragraph: "3"
    inspect: Shell openings below the deck that limits the damage are locked against unauthorised
      use, if they are accessible at sea.
  - id: shell-openings-closed
    title: Shell openings closed at sea
    paragraph: "3"
    inspect: Shell openings below the deck that limits the vertical extent of damage stay closed at
      sea.
    departure: Regulation 25-10.4 allows the Administration to let the master open named doors,
      where the operation of the ship needs it and the ship's safety is not impaired.
  - id: external-opening-notices
    title: Notices on external closing appliances
    paragraph: "5"
    inspect: Each other external closure that stays closed at sea has a notice that says so. Closely
      bolted manholes need none.

other_paragraphs:
  - paragraphs: "4"
    permission: Named doors may be opened at sea. Record it as a ruling on `shell-openings-closed`.
