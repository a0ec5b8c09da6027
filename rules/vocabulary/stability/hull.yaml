# The hull and its arrangement. docs/reference/stability/hulls.md gives the format of each section.
facts:
  hull:
    kind: section
    depends_on: []
    definition: The shape of the watertight hull, as a mesh, a GHS file, a table of offsets or a box.
  lengthen:
    kind: section
    label: new midbody
    depends_on: []
    definition: A parallel midbody that is inserted in the hull, with any new rooms and openings in it.
  frames:
    kind: section
    label: frame spacing
    depends_on: []
    definition: The frame spacings, so that a position along the ship may be a frame number.
  rooms:
    kind: section
    depends_on: []
    definition: The watertight spaces of the hull, as a list or as the name of a spreadsheet.
  openings:
    kind: section
    depends_on: []
    definition: The openings that are not watertight, as a list or as the name of a spreadsheet. An
      empty list states that there are none.
    cite: SOLAS II-1/7-2.5
  cross_flooding_connections:
    kind: section
    label: cross-flooding connections
    depends_on: []
    definition: Each pair of rooms that a duct or pipe joins, with the time to equalize.
    cite: SOLAS II-1/7-2.2
  escape_routes:
    kind: section
    depends_on: []
    definition: Points on the horizontal evacuation routes of the bulkhead deck, and its vertical
      escape hatches.
    cite: SOLAS II-1/7-2.5
  controls:
    kind: section
    label: watertight controls
    depends_on: []
    definition: The positions from which watertight doors, valves and equalization devices are operated.
    cite: SOLAS II-1/7-2.5.3
  profile:
    kind: section
    label: wind profile
    depends_on: []
    definition: The outline of the ship seen from the side, with its deckhouses and deck cargo.
  kg_ds:
    unit: m
    range: [0 m, 60 m]
    label: KG at ds
    depends_on: []
    definition: The height of the centre of gravity above the baseline at the deepest subdivision
      draught, corrected for free surfaces.
    cite: SOLAS II-1/5-1.4
  kg_dp:
    unit: m
    range: [0 m, 60 m]
    label: KG at dp
    depends_on: []
    definition: The height of the centre of gravity above the baseline at the partial subdivision
      draught, corrected for free surfaces.
    cite: SOLAS II-1/5-1.4
  kg_dl:
    unit: m
    range: [0 m, 60 m]
    label: KG at dl
    depends_on: []
    definition: The height of the centre of gravity above the baseline at the light service draught,
      corrected for free surfaces.
    cite: SOLAS II-1/5-1.4
