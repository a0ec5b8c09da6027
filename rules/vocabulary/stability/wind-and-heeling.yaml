# What heels the ship: wind and waves, passengers, turning and survival craft.
facts:
  intact_conditions:
    fields:
      timber_on_deck:
        kind: yes/no
        label: timber deck cargo
        names: [timber, timber_deck_cargo]
        definition: Whether the condition has a timber deck cargo that extends over the full breadth
          between the superstructures, and that is secured for large angles of heel.
        cite: 2008 IS Code, A 3.3
        default: no
        default_text: An intact condition has no timber deck cargo unless it is marked so.
      gz_max:
        unit: m
        range: [0 m, 15 m]
        label: maximum righting lever
        definition: The greatest righting lever before the flooding angle. It is needed only with
          timber on deck.
      waterline_length:
        unit: m
        range: [5 m, 500 m]
        names: [lwl]
        definition: The length of the ship at the waterline of this condition.
      block_coefficient:
        kind: number
        range: [0.2, 1]
        names: [cb]
        definition: The block coefficient at this draught.
      wind_area:
        unit: m2
        range: [5 m2, 40000 m2]
        in_thousands: yes
        definition: The projected lateral area above the waterline, with any deck cargo.
      wind_lever:
        unit: m
        range: [0.5 m, 60 m]
        definition: The height of the centre of the wind area above the centre of the underwater
          lateral area, or above half the mean draught.
      deck_edge_angle:
        unit: deg
        range: [0 deg, 180 deg]
        label: angle of deck edge immersion
        definition: The heel at which the edge of the weather deck reaches the water.
      steady_wind_heel:
        unit: deg
        range: [0 deg, 180 deg]
        label: heel in steady wind
        definition: The heel under the steady wind of the weather criterion. It is calculated from
          the GZ curve, the displacement, the wind area and the wind lever if they are given.
      weather_area_a:
        unit: m*rad
        range: [0.0001 m*rad, 10 m*rad]
        label: area a
        names: [area_a]
        depends_on: [bilge_keel_area, sharp_bilges]
        definition: The area between the gust lever and the GZ curve below it, from the end of the
          roll to windward.
      weather_area_b:
        unit: m*rad
        range: [0 m*rad, 10 m*rad]
        label: area b
        names: [area_b]
        definition: The area between the GZ curve and the gust lever below it, up to 50 degrees or
          the flooding angle.
      crowding_heel:
        unit: deg
        range: [0 deg, 180 deg]
        label: heel from crowding
        depends_on: [intact_crowding_moment]
        definition: The heel with the passengers crowded to one side. It is calculated from the GZ
          curve, the displacement and the crowding moment if they are given.
      turning_heel:
        unit: deg
        range: [0 deg, 180 deg]
        label: heel in a turn
        depends_on: [service_speed]
        definition: The heel under the turning moment of the IS Code. It is calculated from the GZ
          curve, the service speed, KG, the draught and the waterline length if they are given.
  bilge_keel_area:
    unit: m2
    range: [0 m2, 1000 m2]
    depends_on: [hull_form]
    definition: The total area of the bilge keels and of the side of any bar keel. Write 0 if there
      are none.
    cite: 2008 IS Code, A 2.3.4
  sharp_bilges:
    kind: yes/no
    depends_on: [hull_form]
    definition: Whether the hull has sharp bilges instead of round ones.
    cite: 2008 IS Code, A 2.3.4
  service_speed:
    unit: kn
    range: [1 kn, 70 kn]
    depends_on: [maximum_ahead_service_speed]
    not_above: maximum_ahead_service_speed
    definition: The speed in service, for the heel of a passenger ship in a turn.
    cite: 2008 IS Code, A 3.1.2
  intact_crowding_moment:
    unit: t*m
    range: [0 t*m, 100000 t*m]
    in_thousands: yes
    depends_on: [passengers, breadth, crowding_areas]
    label: crowding moment of the intact ship
    definition: The heeling moment of all passengers, at 75 kg each and four to the square metre,
      crowded to one side of the decks that are open to them.
    cite: 2008 IS Code, A 3.1.1
  crowding_areas:
    kind: list
    depends_on: [breadth]
    label: deck areas for crowding
    definition: The deck areas towards one side that passengers can use. The crowding moments are
      calculated from them, with the outermost areas filled first.
    cite: SOLAS II-1/7-2.4.1.1
    fields:
      area:
        unit: m2
        range: [0.1 m2, 20000 m2]
        in_thousands: yes
        definition: The free deck area.
      lever:
        unit: m
        range: [-35 m, 35 m]
        definition: The distance of its centre from the centreline, towards the crowded side.
      muster_deck:
        kind: yes/no
        label: on a muster deck
        definition: Whether the deck has a muster station. Only such decks count after damage.
        default: yes
        default_text: A deck area for crowding is on a muster deck unless it is marked otherwise.
  survival_craft:
    kind: list
    depends_on: [lifeboat_capacity, breadth]
    definition: Each lifeboat, rescue boat and davit-launched liferaft on the side that gives the
      greater heeling moment. The survival craft moment is calculated from them.
    cite: SOLAS II-1/7-2.4.1.3
    fields:
      mass:
        unit: t
        range: [0 t, 200 t]
        definition: The mass of the craft with its equipment, without persons.
      persons:
        kind: count
        range: [0, 1000]
        definition: The number of persons in it when it is fully loaded.
      stowed_lever:
        unit: m
        range: [0 m, 40 m]
        definition: Its distance from the centreline when it is stowed.
      launching_lever:
        unit: m
        range: [0 m, 45 m]
        definition: Its greatest distance from the centreline while it is launched.
  heeling_moment_shortfall:
    unit: t*m
    range: [0 t*m, 100000 t*m]
    derived: yes
    label: shortfall of the stated heeling moments
    definition: How far a stated crowding or survival craft moment is below the one that is
      calculated from the deck areas and the list of survival craft.
