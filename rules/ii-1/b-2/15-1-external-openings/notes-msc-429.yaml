# The note extends paragraphs 1 to 3 to ships whose damage calculation is under another instrument.
regulation: II-1/15-1
title: Explanatory notes on external openings
cite_as: MSC.429(98)/Rev.2, note to II-1/15-1.{paragraph}
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
applies: {types: [cargo ship], when: other_damage_standard is not "none"}
paragraphs: ["1", "2", "3"]

requirements:
  - id: external-openings
    title: External openings below the damage waterline
    paragraph: "1"
    also: ["2"]
    guidance_for: solas-2009
    inspect: Under the damage stability standard of the ship, each external opening that is below a
      final waterline, and leads to a space assumed intact, is watertight. Each has an indicator on
      the bridge, except cargo hatch covers. Air pipes do not count as such openings.
    examples:
      - {given: {type: oil tanker, other_damage_standard: MARPOL}, expect: review}
      - {given: {type: container ship}, expect: not-applicable}
  - id: external-opening-locks
    title: Locks on shell openings
    paragraph: "3"
    guidance_for: solas-2009
    inspect: Shell openings within the vertical extent of damage in the damage stability standard of
      the ship are locked against unauthorised use, if they are accessible at sea.

notes:
  - id: air-pipes-are-not-external-openings
    requirements: [external-openings]
    when: regime is "solas-2020 or later" and type is "cargo ship" and index_applies
    text: Air pipes do not count as external openings here, and their closing devices count as
      weathertight only (MSC.429(98)/Rev.2, note to II-1/15-1.1).
