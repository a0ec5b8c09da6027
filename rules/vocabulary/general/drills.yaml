facts:
  last_damage_control_drill:
    kind: date
    definition: The date of the last damage control drill in the log-book.
    cite: SOLAS II-1/19-1.2
  shore_based_support:
    kind: yes/no
    label: shore-based support
    depends_on: []
    definition: Whether the ship relies on a service ashore for stability advice after flooding.
    cite: SOLAS II-1/8-1.3
  last_shore_support_drill:
    kind: date
    definition: When a damage control drill last had the shore-based support assess a damage.
    cite: SOLAS II-1/19-1.5
  first_renewal_survey_since_2025:
    kind: date
    definition: When the first renewal survey after 1 January 2025 was completed, or is booked to
      be.
    cite: SOLAS II-1/8-1.3
  last_closure_drill:
    kind: date
    definition: When the crew last worked all watertight doors, sidescuttles and valves, and the
      closures of the scuppers and chutes.
    cite: SOLAS II-1/21.1
  last_closure_inspection:
    kind: date
    definition: When the watertight doors, their gear and indicators, and the valves that seal or
      cross-connect compartments were last inspected at sea.
    cite: SOLAS II-1/21.3
