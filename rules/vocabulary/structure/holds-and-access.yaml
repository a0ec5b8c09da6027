facts:
  cargo_holds:
    kind: list
    definition: The dry cargo holds, except any that are entirely above the freeboard deck. Write
      `[]` if there are none.
    cite: SOLAS II-1/25.2
    fields:
      depth: {unit: m, range: [0.5 m, 60 m], definition: Its mean depth above the inner bottom.,
              depends_on: [depth, double_bottom_height]}
      accesses:
        kind: count
        range: [0, 20]
        label: number of means of access
        definition: How many means of access lead into it.
        depends_on: [length, subdivision_length]
      low_alarm:
        unit: m
        range: [0 m, 20 m]
        may_be_none: yes
        label: height of the lower alarm
        depends_on: [double_bottom_height]
        definition: The height of water above the inner bottom that activates its first alarm. Write
          `none` if it has no such alarm.
      high_alarm:
        unit: m
        range: [0 m, 20 m]
        may_be_none: yes
        label: height of the upper alarm
        depends_on: [double_bottom_height]
        definition: The height of water above the inner bottom that activates its second alarm.
          Write `none` if it has no such alarm.
      bilge_alarm:
        kind: yes/no
        depends_on: []
        definition: Whether a level sensor in its bilge well, with an alarm on the bridge, replaces
          the first alarm.
        cite: SOLAS II-1/25-1
  single_hold:
    kind: yes/no
    depends_on: []
    definition: Whether the ship has only one cargo hold below the freeboard deck. Holds count as
      one unless they are separated by a bulkhead that is watertight up to that deck.
    cite: SOLAS II-1/25.2
  hold_above_freeboard_deck:
    kind: yes/no
    label: a hold above the freeboard deck
    depends_on: []
    definition: Whether the ship also has a dry cargo hold, such as an enclosed vehicle deck, that
      is entirely above the freeboard deck.
    cite: SOLAS II-1/25-1
  water_detector_alternative:
    kind: choice
    label: alternative to water level detectors
    depends_on: []
    definition: The arrangement that makes water level detectors unnecessary under regulation 25.
      Side compartments must be watertight, extend along the whole hold on both sides, and reach
      from the inner bottom to the freeboard deck.
    cite: SOLAS II-1/25.4
    options:
      none: {names: ["no"]}
      side compartments: {names: [double sides, wing tanks]}
      regulation XII/12: {names: [XII/12]}
  first_survey_since_2007:
    kind: date
    definition: The date of the first intermediate or renewal survey after 1 January 2007.
    cite: SOLAS II-1/23-3.1
  cargo_area_tanks:
    kind: list
    definition: The cargo, ballast and other tanks in the cargo area and forward of it. List a
      subdivision of a tank separately if it is 35 m long or more.
    cite: SOLAS II-1/3-6.3.2
    fields:
      length: {unit: m, range: [0.3 m, 150 m], definition: Its length in the fore and aft direction.,
               depends_on: [length, subdivision_length]}
      obstructed:
        kind: yes/no
        depends_on: []
        definition: Whether a swash bulkhead or a similar obstruction prevents easy passage from one
          part to another.
      hatchways:
        kind: count
        range: [0, 20]
        label: number of access hatchways
        depends_on: []
        definition: How many access hatchways it has, each with its ladder.
  horizontal_access_openings:
    kind: list
    definition: The hatches and manholes in decks, tank tops and stringers by which spaces in and
      forward of the cargo area are entered. One entry may represent all openings of the same
      design.
    cite: SOLAS II-1/3-6.5.1
    fields:
      length:
        unit: mm
        range: [100 mm, 5000 mm]
        label: clear length
        definition: Its clear length.
        depends_on: []
      width:
        unit: mm
        range: [100 mm, 5000 mm]
        label: clear width
        definition: Its clear width.
        depends_on: []
      coaming:
        unit: mm
        range: [0 mm, 4000 mm]
        label: height of the coaming
        depends_on: []
        definition: The height of its coaming. Write 0 if it has none.
      outside_steps:
        kind: yes/no
        label: steps on the outside of the coaming
        definition: Whether the coaming has steps on the outside.
        depends_on: []
  vertical_access_openings:
    kind: list
    definition: The manholes in swash bulkheads, floors, girders and web frames that give passage
      through the spaces in and forward of the cargo area. One entry may represent all openings of
      the same design.
    cite: SOLAS II-1/3-6.5.2
    fields:
      width:
        unit: mm
        range: [100 mm, 5000 mm]
        label: clear width
        definition: Its clear width.
        depends_on: []
      height:
        unit: mm
        range: [100 mm, 5000 mm]
        label: clear height
        definition: Its clear height.
        depends_on: []
      sill:
        unit: mm
        range: [0 mm, 30000 mm]
        label: height of the lower edge above the bottom shell
        depends_on: []
        definition: The height of its lower edge above the bottom shell plating.
      footholds: {kind: yes/no, definition: Whether gratings or other footholds lead up to it.,
                  depends_on: []}
