regulation: II-1/22
title: Explanatory notes on keeping water out
cite_as: "MSC.429(98)/Rev.2, note to II-1/22.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
paragraphs: [general, "3", "7"]

requirements:
  - id: watertight-hatches-closed
    title: Watertight hatches shut at sea
    paragraph: "7"
    guidance_for: solas-2009
    inspect: Every hatch that her damage calculations take as watertight, above the bulkhead or
      freeboard deck or below it, is secured before she sails and kept shut.

other_paragraphs:
  - paragraphs: general
    definition: A port is any berth or sheltered place where she may load or discharge.
  - paragraphs: "3"
    permission: On a cargo ship the Administration authorises the opening of doors as it sees fit.
