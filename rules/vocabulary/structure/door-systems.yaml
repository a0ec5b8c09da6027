facts:
  door_flow_head:
    unit: m
    range: [0 m, 30 m]
    label: head of flowing water against which doors close
    depends_on: []
    definition: The head above the sill, of water flowing through the opening, against which every
      power-operated watertight door is designed to close.
    cite: SOLAS II-1/13.5.2
  door_controls_distance_from_shell:
    unit: m
    range: [0 m, 65 m]
    may_be_none: yes
    label: distance of shared door controls from the shell
    depends_on: [breadth, deepest_draught]
    definition: The smallest distance from the shell of any power unit, pipe or cable whose damage
      would disable a watertight door in another part of the ship. Measure at right angles to the
      centreline, at the deepest subdivision draught. Write `none` if there is no such part.
    cite: SOLAS II-1/13.5.3
  door_power_system:
    kind: choice
    label: power system of the watertight doors
    depends_on: []
    definition: Whether the power-operated doors share one hydraulic system, or each has its own
      power unit.
    cite: SOLAS II-1/13.7.3
    options:
      centralized hydraulic: {names: [centralised hydraulic, central hydraulic]}
      independent hydraulic: {}
      independent electric: {names: [independent electrical]}
  door_power_sources:
    kind: count
    range: [0, 20]
    label: number of power sources for the watertight doors
    depends_on: []
    definition: The number of independent power sources that can each close all the doors at the
      same time. In a centralized hydraulic system, one source is a motor with its pump.
    cite: SOLAS II-1/13.7.3.1
  door_electrical_enclosures:
    kind: list
    label: electrical enclosures of watertight doors
    definition: The enclosures of the doors' electrical components below the bulkhead deck. Leave
      out any whose protection the Administration has accepted as equivalent.
    cite: SOLAS II-1/13.7.6
    fields:
      component:
        kind: choice
        depends_on: []
        definition: The component in the enclosure. Circuits count with the component that they serve.
        options:
          motor or control: {names: [motor, control]}
          position indicator: {names: [indicator]}
          warning signal: {names: [alarm]}
      water_protection:
        kind: choice
        label: degree of protection against water
        depends_on: []
        definition: The IP code of the enclosure. For a dual code such as IP66/IP68, enter the higher.
        options:
          below IPX6: {names: [IPX4, IPX5, IP44, IP54, IP55, IP65]}
          IPX6: {names: [IP56, IP66]}
          IPX7: {names: [IP57, IP67]}
          IPX8: {names: [IP58, IP68]}
