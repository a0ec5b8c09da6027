facts:
  superstructure_air_pipes:
    kind: list
    definition: The air pipes that end inside a superstructure, or lead out through its side.
    cite: SOLAS II-1/17.3
    fields:
      clearance:
        unit: m
        range: [-20 m, 60 m]
        label: height of the open end above the water
        depends_on: [hull_form, deepest_draught]
        definition: The height of the open end above the waterline, with the ship heeled towards it.
      heel:
        unit: deg
        range: [0 deg, 60 deg]
        label: angle of heel used for that height
        depends_on: []
        definition: The angle of heel at which the clearance was calculated. Use 15°, or the
          greatest heel during flooding if that is more.
      through_side:
        kind: yes/no
        label: leads out through the side
        depends_on: []
        definition: Whether it discharges through the side of the superstructure.
        default: no
        default_text: An air pipe does not lead out through the side unless it is marked so.
      oil_tank:
        kind: yes/no
        label: serves an oil tank
        depends_on: []
        definition: Whether the tank that it vents holds oil.
  greatest_intermediate_heel:
    unit: deg
    range: [0 deg, 60 deg]
    depends_on: [damage_calculation]
    definition: The greatest heel in any intermediate stage of flooding, by direct calculation.
    cite: SOLAS II-1/17.3
  doors_above_bulkhead_deck:
    kind: list
    label: doors above the bulkhead deck
    definition: The doors in watertight boundaries above a passenger ship's bulkhead deck.
    cite: MSC.429(98)/Rev.2, notes to II-1/17
    fields:
      immersion:
        kind: choice
        depends_on: [damage_calculation]
        definition: Whether the door is immersed in the damage cases that contribute to the attained
          index. It is `immersed` at a final or intermediate waterline, and `intermittent` only
          within the required range of stability beyond one.
        options: {immersed: {}, intermittent: {}, dry: {}}
      design:
        kind: choice
        label: type of door
        depends_on: []
        definition: Whether the door is sliding or hinged.
        options: {sliding: {}, hinged: {}}
      remote_control:
        kind: yes/no
        label: closed from the bridge
        depends_on: []
        definition: Whether it can be closed from the bridge. A sliding door counts only if it is
          driven by power.
      rated_head:
        label: head for which the door is designed and tested
        unit: m
        range: [0 m, 50 m]
        depends_on: []
        definition: The head of water that it was both designed and tested for.
      flooding_head:
        unit: m
        range: [0 m, 50 m]
        label: head of water after damage
        depends_on: [damage_calculation]
        definition: The greatest head of water on it in those damage cases.
      design_list:
        unit: deg
        range: [0 deg, 60 deg]
        label: list against which it closes
        depends_on: []
        definition: The greatest list, to either side, at which it can be closed remotely.

  ro_ro_accesses:
    kind: list
    label: accesses from ro-ro spaces
    definition: The stairs, lifts, hatches and ramps that lead directly from a ro-ro space to a
      space below the bulkhead deck.
    cite: SOLAS II-1/17-1.1.1
    fields:
      lowest_point:
        unit: m
        range: [0 m, 30 m]
        label: height of the lowest point above the bulkhead deck
        depends_on: [depth]
        definition: The height of the opening's lowest point above the bulkhead deck.
      vehicle_ramp:
        kind: yes/no
        depends_on: []
        definition: Whether it is a ramp for vehicles.
  goods_vehicle_doors:
    kind: yes/no
    label: doors at any level between goods vehicle spaces
    depends_on: []
    definition: Whether the ship carries goods vehicles with accompanying personnel, and has
      watertight doors between cargo spaces at a level that only regulation 14 allows (regulation 16
      before 2009).
    cite: SOLAS II-1/14.2
  goods_vehicle_spaces:
    kind: list
    definition: The spaces in which goods vehicles can be stowed.
    cite: SOLAS II-1/14.2
    fields:
      deck_area:
        unit: m2
        range: [1 m2, 30000 m2]
        in_thousands: yes
        depends_on: [hull_form]
        definition: The deck area available for the stowage of goods vehicles.
      clear_height:
        unit: m
        range: [1 m, 15 m]
        depends_on: []
        definition: The clear height at the stowage position or at the entrance, whichever is less.
