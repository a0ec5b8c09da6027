regulation: II-1/9
title: Explanatory notes on bottom damage
cite_as: MSC.429(98)/Rev.2, note to II-1/9.{paragraph}
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2
basis: text
constructed: solas-2020
applies: {except_types: [tanker]}
paragraphs: ["6", "8"]

requirements:
  - id: bottom-damage-calculation
    title: Scope of the bottom damage calculation
    paragraph: "8"
    also: ["6"]
    guidance_for: solas-2009
    applies: {when: must_show_bottom_damage}
    inspect: The damage cases cover every draught and trim of the attained index, or of the limiting
      curves if no index applies. Adjacent spaces within the extent of damage are flooded, except
      small wells. Only boundaries of verified strength are counted.
