regulation: II-1/55
title: Alternative design and arrangements
instrument: MSC.216(82) annex 3
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["1", "2.1", "2.2", "3", "4.1", "4.2", "5", "6"]

requirements:
  - id: alternative-design
    title: Alternative design and arrangements
    paragraph: "3"
    also: ["2.2", "4", "6"]
    applies: {when: alternative_machinery_design}
    inspect: The Administration has approved an engineering analysis of each alternative design. It
      names the installation, the requirements not met and the reason. It sets measurable criteria of
      equal safety, describes the design with its assumptions and restrictions, shows that the criteria
      are met, and assesses the risks. The approval is on board. The analysis was repeated and approved
      after any change in the assumptions or restrictions.
    note: "Record each requirement that the design replaces as an accepted equivalent, with `under: I/5`.
      Otherwise Keelrule assesses it against the regulation."
    examples:
      - {given: {alternative_machinery_design: yes}, expect: review}
      - {given: {alternative_machinery_design: no}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "1"
    scope: This states the purpose of the regulation.
  - paragraphs: "2.1"
    permission: A design may depart from parts C, D and E if it meets their intent and is as safe.
  - paragraphs: "5"
    scope: This is a duty of the Administration, to inform IMO. It asks nothing of a ship.
