regulation: II-1/15-1
title: External openings in cargo ships
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
constructed: solas-2009
applies: {types: [cargo ship]}
paragraphs: ["1", "2", "3", "4"]

# Paragraphs 1 to 3 depend on the damage calculation, so they apply only where regulation 4.1 requires one.
requirements:
  - id: external-openings
    title: External openings below the damage waterline
    paragraph: "1"
    also: ["2"]
    applies: {when: index_applies}
    inspect: Each external opening that is below a final damage waterline, and leads to a space
      assumed intact, is watertight. Each has an indicator on the bridge, except cargo hatch covers.
    examples:
      - {given: {type: container ship, length: 80}, expect: review}
      - {given: {type: container ship, length: 79.99}, expect: not-applicable}
      - {given: {type: cruise ship}, expect: not-applicable}
  - id: external-opening-locks
    title: Locks on shell openings
    paragraph: "3"
    applies: {when: index_applies}
    inspect: Shell openings below the deck that limits the damage are locked against unauthorised
      use, if they are accessible at sea.
  - id: external-opening-notices
    title: Notices on external closing appliances
    paragraph: "4"
    inspect: Each other external closure that stays closed at sea has a notice that says so. Closely
      bolted manholes need none.
