facts:
  subdivision_freeboard:
    unit: mm
    range: [50 mm, 30000 mm]
    in_thousands: yes
    depends_on: [hull_form, deepest_draught]
    definition: The freeboard to the highest subdivision load line on the safety certificate, from
      the
      same deck line as the load line freeboard.
    cite: SOLAS II-1/18.4
  load_line_freeboard:
    unit: mm
    range: [50 mm, 30000 mm]
    in_thousands: yes
    depends_on: [hull_form]
    definition: The freeboard to the deepest salt-water load line that the strength of the ship and
      the Load Lines
      Convention allow.
    cite: SOLAS II-1/18.5
