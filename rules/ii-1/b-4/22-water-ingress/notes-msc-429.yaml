regulation: II-1/22
title: Explanatory notes on the prevention and control of water ingress
cite_as: "MSC.429(98)/Rev.2, note to II-1/22.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
paragraphs: [general, "3", "7"]

requirements:
  - id: watertight-hatches-closed
    title: Watertight hatches closed at sea
    paragraph: "7"
    guidance_for: solas-2009
    inspect: Every hatch that the damage stability calculations assume to be watertight is secured
      before the ship leaves port, and is kept closed. This applies above and below the bulkhead or
      freeboard deck.

other_paragraphs:
  - paragraphs: general
    definition: A port is any berth or sheltered place where the ship may load or discharge.
  - paragraphs: "3"
    permission: On a cargo ship the Administration authorises the opening of doors at its
      discretion.
