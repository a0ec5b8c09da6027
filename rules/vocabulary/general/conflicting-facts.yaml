# Each of these values is plausible alone, and would excuse a ship from a rule or lower its limit.
# The proportions are not law. They lie far outside any real ship, and catch a misplaced decimal
# point.
notes:
  - id: breadth-out-of-proportion
    sets_aside: [breadth, length, subdivision_length, length_overall]
    when: length_overall > 25 * B or min(L, Ls) < B
    text: The breadth is out of proportion to the length. Correct one of them.
  - id: lengths-out-of-proportion
    sets_aside: [length, subdivision_length]
    when: L > 1.5 * Ls or Ls > 1.5 * L
    text: The length, L, and the subdivision length, Ls, are too far apart for one ship. Correct one of
      them.
  - id: depth-out-of-proportion
    sets_aside: [depth]
    when: length_overall > 80 * depth or deepest_draught > depth
    text: The depth is too small for the length or the draught. Correct one of them.
  - id: tonnage-out-of-proportion
    sets_aside: [gross_tonnage, length, subdivision_length, length_overall]
    when: >
      (gross_tonnage in GT) < (length_overall in m) ^ 2 / 100
      or (gross_tonnage in GT) > (min(L, Ls) in m) ^ 3
    text: The gross tonnage is out of proportion to the length. Correct one of them.
  - id: deadweight-out-of-proportion
    sets_aside: [deadweight]
    when: >
      type is "tanker"
      and (deadweight < 1 t or (deadweight in t) < (gross_tonnage in GT) / 20
        or (deadweight in t) < (length_overall in m) ^ 2 / 100)
    text: The deadweight is too small for a tanker of this size. Correct it.
  - id: nobody-on-board
    sets_aside: [persons]
    when: type is "passenger ship" and persons < 1
    text: A passenger ship cannot have no persons on board. Enter the number that it is certified
      for.

  - id: tanker-without-tanks
    sets_aside: [cargo_area_tanks]
    when: type is "oil tanker" and not any(yes for tank in cargo_area_tanks)
    text: The ship is an oil tanker, but its list of cargo area tanks is empty. Enter the tanks.
  - id: bulk-carrier-without-holds
    sets_aside: [cargo_holds]
    when: type is "bulk carrier" and not any(yes for hold in cargo_holds)
    text: The ship is a bulk carrier, but its list of cargo holds is empty. Enter the holds.
  - id: doors-not-listed
    sets_aside: [watertight_doors]
    when: >
      not any(yes for door in watertight_doors)
      and (all_doors_closing_time > 0 s or shaft_tunnel_doors > 0
        or any(bulkhead.doors > 0 for bulkhead in machinery_bulkheads))
    text: Other facts show that the ship has watertight doors, but their list is empty. Enter the
      doors.
  - id: cross-flooding-denied
    sets_aside: [cross_flooding_devices]
    when: not cross_flooding_devices and cross_flooding_time > 1 min
    text: The ship has a cross-flooding time, but no cross-flooding devices. Correct one of them.
  - id: passengers-without-a-moment
    sets_aside: [muster_deck_moment]
    when: muster_deck_moment < 0.075 t * passengers * 0.5 m
    text: The heeling moment is too small for this number of passengers crowded to one side. Correct
      one of them.
  - id: crowding-areas-on-the-centreline
    sets_aside: [crowding_areas]
    when: moment_of_crowding_areas(yes) < 0.075 t * passengers * 0.5 m
    text: The deck areas for crowding give almost no heeling moment. Enter only the areas towards one
      side, each with its distance from the centreline.
  - id: waterline-out-of-proportion
    sets_aside: [intact_conditions]
    when: any(condition.waterline_length > 1.5 * L for condition in intact_conditions)
    text: The waterline length of an intact condition is too great for the length of the ship. Correct
      one of them.
  - id: timber-on-another-ship
    sets_aside: [intact_conditions]
    when: >
      any(condition.timber_on_deck for condition in intact_conditions)
      and (type is "passenger ship" or passengers > 12 or converted_to_passenger is not none
        or type is "tanker" and type is not "combination carrier")
    text: An intact condition has timber on deck, but the criteria for timber are not for a passenger
      ship or a tanker. Correct the ship type or the condition.
  - id: deck-cargo-denied
    sets_aside: [deck_cargo]
    when: not deck_cargo and any(condition.timber_on_deck for condition in intact_conditions)
    text: An intact condition has timber on deck, but the ship is not intended for deck cargo. Correct
      one of them.
  - id: portion-smaller-than-its-spaces
    sets_aside: [permeability_portions]
    when: any(part.passenger_volume + part.cargo_volume > part.volume for part in permeability_portions)
    text: The spaces in a portion of the floodable length calculation have more volume than the whole
      portion. Correct the volumes.

  - id: generator-denied
    sets_aside: [emergency_power_source]
    when: >
      emergency_power_source is "battery"
      and (emergency_generator_starting_time > 0 s or emergency_generator_starts > 0
        or emergency_fuel_flashpoint > 0 degC or emergency_fuel_flashpoint <= 0 degC)
    text: The emergency source is given as a battery, but other facts describe an emergency generator.
      Correct one of them.
  - id: cabins-denied
    sets_aside: [cabin_lighting_duration]
    when: cabin_lighting_duration is none and berthed_passengers > 0
    text: The ship has berthed passengers, but `none` for the cabin lighting means that it has no
      cabins. Write 0 if the lighting is not fitted.
  - id: low-flashpoint-fuel-denied
    sets_aside: [low_flashpoint_fuel]
    when: not low_flashpoint_fuel and low_flashpoint_conversion is not none
    text: The ship has a date of conversion to low-flashpoint fuel, but does not use such fuel. Correct
      one of them.
