regulation: II-1/45
title: Precautions against shock, fire and other hazards of electrical origin
instrument: MSC.27(61)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1994-10-01}
applies: {types: [tanker]}
paragraphs: ["3.2-1", "4.3.1", "4.3.2.1", "4.3.2.2", "4.3.2.3"]

requirements:
  - id: tanker-earthed-systems
    title: Earthed distribution systems in tankers
    paragraph: "4.3"
    summary: In a tanker, an earthed alternating current network must be of 1,000 V or more, and earthed
      control circuits may pass at most 5 A through the hull.
    check: >
      (earthed_network_voltage is none or earthed_network_voltage >= 1000 V)
      and earthed_control_circuit_current <= 5 A
    examples:
      - {given: {earthed_network_voltage: 1 kV, earthed_control_circuit_current: 5 A}, expect: pass}
      - {given: {earthed_network_voltage: none, earthed_control_circuit_current: 0}, expect: pass}
      - {given: {earthed_network_voltage: 999 V}, expect: fail}
      - {given: {earthed_control_circuit_current: 5.02 A}, expect: fail}
      - {given: {keel: 1994-10-01}, expect: applies}
      - {given: {keel: 1994-09-30}, expect: not-applicable}
  - id: earthed-system-conditions
    title: Conditions for earthed systems
    paragraph: "4.3.2.2"
    also: ["3.2-1", "4.3.2.1", "4.3.2.3"]
    inspect: Apart from intrinsically safe circuits, each earthed system meets the conditions that the
      Administration has approved. Control circuits are earthed only for a technical or safety reason.
      No current from a local or high voltage earthed system can flow directly through a dangerous
      space.
    examples:
      - {given: {keel: 1994-10-01}, expect: applies}
      - {given: {keel: 1994-09-30}, expect: not-applicable}
