facts:
  cargo_holds:
    kind: list
    definition: Her dry cargo holds, bar any that lie wholly above the freeboard deck. Write `[]`
      if she has none.
    cite: SOLAS II-1/25.2
    fields:
      depth: {unit: m, range: [0.5 m, 60 m], definition: Its mean depth above the inner bottom.,
              depends_on: [depth, double_bottom_height]}
      accesses: {kind: count, range: [0, 20], definition: How many means of access lead into it.,
                 depends_on: []}
      low_alarm:
        unit: m
        range: [0 m, 20 m]
        may_be_none: yes
        depends_on: [double_bottom_height]
        definition: The height of water above the inner bottom that sets off its first alarm.
          Write `none` if it has no such alarm.
      high_alarm:
        unit: m
        range: [0 m, 20 m]
        may_be_none: yes
        depends_on: [double_bottom_height]
        definition: The same for its second alarm.
      bilge_alarm:
        kind: yes/no
        depends_on: []
        definition: Whether a level sensor in its bilge well, with an alarm on the bridge, stands
          in for the first alarm.
        cite: SOLAS II-1/25-1
  single_hold:
    kind: yes/no
    depends_on: []
    definition: Whether she has just one cargo hold below the freeboard deck. Holds count as one
      unless a bulkhead that is watertight up to that deck parts them.
    cite: SOLAS II-1/25.2
  hold_above_freeboard_deck:
    kind: yes/no
    label: a hold above the freeboard deck
    depends_on: []
    definition: Whether she also has a dry cargo hold, such as an enclosed vehicle deck, that lies
      wholly above the freeboard deck.
    cite: SOLAS II-1/25-1
  water_detector_alternative:
    kind: choice
    label: alternative to water level detectors
    depends_on: []
    definition: What frees a single hold of regulation 25. Side compartments must be watertight, run
      the hold's length on both sides, and reach from the inner bottom to the freeboard deck.
    cite: SOLAS II-1/25.4
    options:
      none: {names: ["no"]}
      side compartments: {names: [double sides, wing tanks]}
      regulation XII/12: {names: [XII/12]}
  first_survey_since_2007:
    kind: date
    definition: When her first intermediate or renewal survey after 1 January 2007 was held.
    cite: SOLAS II-1/23-3.1
  cargo_area_tanks:
    kind: list
    definition: The cargo, ballast and other tanks in her cargo area and forward of it. Give a
      subdivision of a tank an entry of its own if it is 35 m long or more.
    cite: SOLAS II-1/3-6.3.2
    fields:
      length: {unit: m, range: [0.3 m, 150 m], definition: How far it runs along the ship.,
               depends_on: [length, subdivision_length]}
      obstructed:
        kind: yes/no
        depends_on: []
        definition: Whether a swash bulkhead or the like bars ready passage from one part to another.
      hatchways:
        kind: count
        range: [0, 20]
        depends_on: []
        definition: How many access hatchways it has, each with its ladder.
  horizontal_access_openings:
    kind: list
    definition: The hatches and manholes in decks, tank tops and stringers by which spaces in and
      forward of her cargo area are entered. One entry may stand for all of a pattern.
    cite: SOLAS II-1/3-6.5.1
    fields:
      length: {unit: mm, range: [100 mm, 5000 mm], definition: Its clear length., depends_on: []}
      width: {unit: mm, range: [100 mm, 5000 mm], definition: Its clear width., depends_on: []}
      coaming:
        unit: mm
        range: [0 mm, 4000 mm]
        depends_on: []
        definition: The height of its coaming. Write 0 if it has none.
      outside_steps: {kind: yes/no, definition: Whether the coaming has steps on the outside.,
                      depends_on: []}
  vertical_access_openings:
    kind: list
    definition: The manholes in swash bulkheads, floors, girders and web frames by which one passes
      through those spaces. One entry may stand for all of a pattern.
    cite: SOLAS II-1/3-6.5.2
    fields:
      width: {unit: mm, range: [100 mm, 5000 mm], definition: Its clear width., depends_on: []}
      height: {unit: mm, range: [100 mm, 5000 mm], definition: Its clear height., depends_on: []}
      sill:
        unit: mm
        range: [0 mm, 30000 mm]
        depends_on: []
        definition: The height of its lower edge above the bottom shell plating.
      footholds: {kind: yes/no, definition: Whether gratings or other footholds lead up to it.,
                  depends_on: []}
