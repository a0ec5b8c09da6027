regulation: II-1/45
title: Precautions against shock, fire and other hazards of electrical origin
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["1.1", "1.2", "1.3", "2", "3.1", "3.2", "3.3", "4.1", "4.2", "5.1", "5.2", "5.3", "5.4",
             "5.5", "5.6", "6.1", "6.2", "7", "8", "9.1", "9.2", "9.3", "12"]

definitions:
  - name: hull_return_restricted
    title: The ship is a tanker, or another ship of 1,600 GT or more
    paragraph: "3.1"
    constructed: any
    value: type is "tanker" or gross_tonnage >= 1600 GT

requirements:
  - id: unearthed-equipment-voltage
    title: Voltage of equipment that is not earthed
    paragraph: "1.1"
    summary: Exposed metal parts must be earthed, unless the equipment is supplied at 50 V or less, or
      at 250 V or less by its own safety isolating transformer, or has double insulation.
    check: >
      (if highest_unearthed_voltage is none then yes else highest_unearthed_voltage <= 50 V)
      and (if highest_isolated_voltage is none then yes else highest_isolated_voltage <= 250 V)
    examples:
      - {given: {highest_unearthed_voltage: 50 V, highest_isolated_voltage: 250 V}, expect: pass}
      - {given: {highest_unearthed_voltage: 50.2 V}, expect: fail}
      - {given: {highest_isolated_voltage: 251 V}, expect: fail}
      - {given: {highest_unearthed_voltage: none, highest_isolated_voltage: none}, expect: pass}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: shock-protection
    title: Earthing, switchboard safety and insulation monitoring
    paragraph: "1.3"
    also: ["1.1", "1.2", "2", "3.2", "3.3", "4.2"]
    inspect: Equipment is safe to touch, and exposed metal is earthed where required. No
      autotransformer supplies the low voltage for unearthed equipment. Portable equipment for damp or
      confined spaces meets the Administration's conditions. Switchboards are guarded and safely
      accessible, with no dangerous live parts on the front and with insulating mats where needed.
      Insulated systems have continuous insulation monitoring. Any use of the hull as a conductor is
      approved, and final subcircuits have two wires.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: hull-return
    title: Hull return system of distribution
    paragraph: "3.1"
    applies: {when: hull_return_restricted}
    summary: A tanker may not use hull return at all. Another ship of 1,600 GT or more may not use it
      for power, heating or lighting.
    check: >
      if type is "tanker"
      then hull_return is not one of ["power or heating or lighting", "other circuits only"]
      else hull_return is not "power or heating or lighting"
    examples:
      - {given: {type: tanker, gt: 500, hull_return: not used}, expect: pass}
      - {given: {type: tanker, gt: 500, hull_return: other circuits only}, expect: fail}
      - {given: {type: tug, gt: 1600, hull_return: other circuits only}, expect: pass}
      - {given: {type: tug, gt: 1600, hull_return: lighting}, expect: fail}
      - {given: {type: tug, gt: 1599, hull_return: lighting}, expect: not-applicable}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: insulation-monitoring-current
    title: Circulation current of insulation level monitoring devices
    paragraph: "3.2.3"
    applies: {when: hull_return_restricted}
    summary: Where hull return is restricted, insulation monitoring may pass at most 30 mA through
      the hull.
    check: insulation_monitoring_current <= 30 mA
    examples:
      - {given: {type: tug, gt: 1600, insulation_monitoring_current: 30 mA}, expect: pass}
      - {given: {type: tanker, gt: 500, insulation_monitoring_current: 30.2 mA}, expect: fail}
      - {given: {type: tug, gt: 1599}, expect: not-applicable}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: tanker-earthed-systems
    title: Earthed distribution systems in tankers
    paragraph: "4.1"
    applies: {types: [tanker]}
    summary: A tanker may not have an earthed distribution system.
    check: earthed_network_voltage is none
    departure: The Administration may allow an earthed neutral from 3,000 V, if no resulting current
      can flow through a dangerous space.
    departure_if: earthed_network_voltage is none or earthed_network_voltage >= 3000 V
    examples:
      - {given: {earthed_network_voltage: none}, expect: pass}
      - {given: {earthed_network_voltage: 3000 V}, expect: fail}
      - {given: {earthed_network_voltage: 3000 V}, ruling: yes, expect: exempt}
      - {given: {earthed_network_voltage: 2999 V}, ruling: yes, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: cables-and-wiring
    title: Cables and wiring
    paragraph: "5"
    inspect: Cables are flame retardant as installed, well supported and free from chafing. Metal
      sheaths and armour are continuous and earthed, and joints keep the cable's properties. Essential
      and emergency cables avoid galleys, laundries, category A machinery spaces, other high fire risk
      areas and bulkheads that a fire could heat, where practicable. Fire pump cables that cross such
      areas are fire resistant. Cables in hazardous areas have the precautions that the Administration
      requires.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: circuit-protection
    title: Protection of circuits and lighting fittings
    paragraph: "6"
    also: ["7", "8"]
    inspect: Every circuit, except those of the steering gear, has overload as well as short circuit
      protection, and the overload setting is marked at the device. Lamps do not overheat their cables
      or surroundings. Circuits that end in a bunker or cargo space can be isolated from outside by a
      multipole switch.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: accumulator-batteries
    title: Accumulator batteries
    paragraph: "9"
    inspect: Batteries are properly housed. Battery rooms are properly constructed and ventilated, and
      contain no source of ignition. A battery in sleeping quarters is hermetically sealed, as the
      Administration requires.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: hazardous-space-equipment
    title: Electrical equipment where flammable mixtures may collect
    paragraph: "10"
    basis: unconfirmed
    inspect: Battery rooms, paint lockers, acetylene stores, the hazardous spaces of a tanker and
      similar spaces contain only electrical equipment that is essential, cannot ignite the mixture,
      suits the space and is certified for it.
    note: The wording for ships built before 1 January 2007 was not available. This follows the later
      wording, and includes the hazardous spaces of tankers.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
  - id: distribution-by-fire-zone
    title: Distribution systems and main vertical zones
    paragraph: "12"
    applies: {types: [passenger ship]}
    inspect: A fire in one main vertical zone does not cut off essential safety services in another.
      It is enough that main and emergency feeders cross each zone as far apart as practicable, both
      vertically and horizontally.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}

notes:
  - id: unearthed-voltage-before-1998
    requirements: [unearthed-equipment-voltage]
    when: laid < 1998-07-01
    text: The limit of 50 V is that of the consolidated text. It is believed to have been 55 V before
      July 1998 (not verified). Ask the Administration about equipment between the two.
