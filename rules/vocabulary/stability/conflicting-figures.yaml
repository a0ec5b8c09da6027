# Stability figures that no ship of these dimensions can have, in the direction that would pass a
# criterion. The proportions are not law, and lie well outside real ships.
notes:
  # A box of sea water has 1.025 t/m3. The rest allows for a hull that is longer than L.
  - id: intact-displacement-too-large
    sets_aside: [intact_conditions]
    when: >
      any(condition.displacement > 1.3 t/m3 * L * B * condition.draught
          for condition in intact_conditions)
    text: The displacement of an intact condition is too large for its draught, and the length and
      breadth of the ship. Correct one of them.
  - id: initial-displacement-too-large
    sets_aside: [displacement_ds, displacement_dp, displacement_dl]
    when: >
      max(displacement_ds, displacement_dp, displacement_dl) > 1.3 t/m3 * L * B * ds
    text: The displacement at ds, dp or dl is too large for the length, breadth and draught. Correct
      one of them.
  - id: damage-displacement-too-large
    sets_aside: [damage_results]
    when: any(case.displacement > 1.3 t/m3 * L * B * ds for case in damage_results)
    text: The displacement of a damage result is too large for the length, breadth and draught.
      Correct one of them.

  # The lever is least where the wind area is a rectangle over the whole length of the ship.
  - id: intact-wind-lever-too-short
    sets_aside: [intact_conditions]
    when: >
      any(condition.wind_lever < condition.draught / 3 + condition.wind_area / (3 * L)
          for condition in intact_conditions)
    text: The wind lever of an intact condition is too short for its wind area and draught. Measure
      it from half the draught, not from the waterline.
  - id: initial-wind-lever-too-short
    sets_aside: [wind_lever_ds, wind_lever_dp, wind_lever_dl]
    when: >
      wind_lever_ds < ds / 3 + wind_area_ds / (3 * L)
      or wind_lever_dp < dl / 3 + wind_area_dp / (3 * L)
      or wind_lever_dl < dl / 3 + wind_area_dl / (3 * L)
    text: The wind lever at ds, dp or dl is too short for the wind area and the draught. Measure it
      from half the draught, not from the waterline.
  - id: damage-wind-lever-too-short
    sets_aside: [damage_results]
    when: any(case.wind_lever < ds / 6 + case.wind_area / (3 * L) for case in damage_results)
    text: The wind lever of a damage result is too short for its wind area and the draught. Measure
      it from half the draught, not from the waterline.

  # KG and GM add up to KB and BM. BM is about B²/12d for a box.
  - id: metacentre-too-low
    sets_aside: [intact_conditions]
    when: >
      type is "passenger ship"
      and any(condition.kg + condition.gm < condition.draught / 2 + B ^ 2 / (40 * ds)
              for condition in intact_conditions)
    text: The KG and GM of an intact condition add up to too little for a ship of this breadth.
      Measure KG from the baseline, not from the waterline.
  - id: intact-areas-do-not-add-up
    sets_aside: [intact_conditions]
    when: >
      any(condition.area_30_to_40 > 0 m*rad
          and abs(condition.area_to_30 + condition.area_30_to_40 - condition.area_to_40)
            > 0.002 m*rad + 2% * condition.area_to_40
          for condition in intact_conditions)
    text: In an intact condition, the areas to 30 degrees and from 30 to 40 degrees do not add up to
      the area to 40 degrees. Correct one of them.
  - id: intact-crowding-less-than-muster
    sets_aside: [intact_crowding_moment]
    when: intact_crowding_moment < 0.9 * muster_deck_moment
    text: The crowding moment of the intact ship is less than the moment on the muster decks, although
      those decks are open to the passengers too. Correct one of them.
  # A ship that can carry timber on deck may have the lower limit of the Code.
  - id: gm-limit-below-the-intact-code
    sets_aside: [gm_limits]
    when: >
      intact_code_applies
      and any(point.gm < (if type is one of ["passenger ship", "tanker", "container ship"]
                          then 0.15 m else 0.10 m) for point in gm_limits)
    text: A limit of GM is below the minimum of the 2008 IS Code, which is 0.15 m, or 0.10 m with
      timber on deck. The limits must cover the intact criteria too. Correct them.
