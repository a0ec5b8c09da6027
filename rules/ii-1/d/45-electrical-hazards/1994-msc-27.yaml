regulation: II-1/45
title: Precautions against shock, fire and other hazards of electrical origin
instrument: MSC.27(61)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1994-10-01}
paragraphs: ["3.2-1", "4.3.1", "4.3.2.1", "4.3.2.2", "4.3.2.3"]

requirements:
  - id: tanker-earthed-systems
    title: Earthed distribution systems in tankers
    paragraph: "4.3"
    applies: {types: [tanker]}
    summary: In a tanker, an earthed alternating current network must be of 1,000 V or more, and earthed
      control circuits may pass at most 5 A through the hull.
    check: >
      (if earthed_network_voltage is none then yes else earthed_network_voltage >= 1000 V)
      and earthed_control_circuit_current <= 5 A
    examples:
      - {given: {earthed_network_voltage: 1 kV, earthed_control_circuit_current: 5 A}, expect: pass}
      - {given: {earthed_network_voltage: none, earthed_control_circuit_current: 0}, expect: pass}
      - {given: {earthed_network_voltage: 999 V}, expect: fail}
      - {given: {earthed_control_circuit_current: 5.02 A}, expect: fail}
      - {given: {keel: 1994-10-01}, expect: applies}
      - {given: {keel: 1994-09-30}, expect: not-applicable}
  - id: earthed-system-conditions
    title: Conditions for earthed distribution systems
    paragraph: "4.3.2.2"
    also: ["3.2-1", "4.3.2.1", "4.3.2.3"]
    applies: {when: hull_return_restricted}
    inspect: No current from a limited and locally earthed system can flow directly through a dangerous
      space. In a tanker that also holds for an earthed network, which must be of alternating current.
      A tanker's control circuits are earthed only for a technical or safety reason, and its earthed
      systems, other than intrinsically safe circuits, meet conditions approved by the Administration.
    examples:
      - {given: {keel: 1994-10-01}, expect: applies}
      - {given: {keel: 1994-09-30}, expect: not-applicable}
