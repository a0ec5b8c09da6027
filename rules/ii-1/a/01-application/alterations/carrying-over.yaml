# A short file takes over everything from its base, which would pass an altered ship on the figures
# of the old one. Each fact therefore names under `depends_on` what it is measured or calculated
# from: other facts, or the kinds of change that `counts_as` defines here. `outdates` is for the
# rest: survey results, rulings, and figures that replace each other.
question: alteration

audit:
  of_this_work: [subdivision_impact, major_character, newer_damage_rules_impracticable]

  # These are the initial conditions of the index. With them, a new midbody is enough to calculate A.
  assumed_unchanged:
    - work: [lengthen]
      despite: [hull_form, boundaries]
      facts: [kg_ds, kg_dp, kg_dl, gm_ds, gm_dp, gm_dl, light_service_draught, lightship_draught]
      text: The lengthened ship is taken with the same light draughts, and the same KG or GM, as
        before. When they are known, enter

  changes:
    - {fact: altered, because: the ship is altered}

    - because: the length changes
      watches: [length, subdivision_length]
      rise_with_it: [length, subdivision_length, length_overall, main_vertical_zones]
    - fact: main_dimensions_changed
      because: the main dimensions change
      watches: [length, subdivision_length, breadth, depth, lengthen]
      counts_as: [hull_form, damage_calculation, intact_calculation]
      outdates: [findings]
      rise_with_it: [gross_tonnage, deadweight]
    - because: the hull form changes
      watches: [hull]
      counts_as: [hull_form, damage_calculation, intact_calculation]
      outdates: [findings]

    - fact: boundaries_changed
      because: the subdivision changes
      watches: [subdivision.zones, subdivision.collision_bulkhead, collision_bulkhead_distance,
                double_bottom_height, rooms, frames]
      counts_as: [boundaries, damage_calculation]
      outdates: [findings]
    - because: the subdivision changes
      when: subdivision_impact is "affected"
      counts_as: [boundaries, damage_calculation]
      outdates: [findings]
    - because: the deepest subdivision draught changes
      watches: [deepest_draught]
      rise_with_it: [deadweight]
    - fact: draught_or_limits_changed
      because: the draught or the stability limits change
      watches: [deepest_draught, gm_ds, gm_dp, gm_dl, kg_ds, kg_dp, kg_dl, gm_limits,
                trim_limit_aft, trim_limit_forward]
      counts_as: [damage_calculation]
      outdates: [index-up-to-date, stability-information]
    - because: the input of the damage calculation changes
      watches: [light_service_draught, permeabilities, cross_flooding_devices, openings,
                cross_flooding_connections, escape_routes, controls, profile]
      counts_as: [damage_calculation]
      outdates: [index-up-to-date, stability-information]
    - {because: the GM or KG at ds changes, watches: [gm_ds, kg_ds], outdates: [gm_ds, kg_ds]}
    - {because: the GM or KG at dp changes, watches: [gm_dp, kg_dp], outdates: [gm_dp, kg_dp]}
    - {because: the GM or KG at dl changes, watches: [gm_dl, kg_dl], outdates: [gm_dl, kg_dl]}
    - fact: index_changed
      because: the attained index changes
      watches: [attained_index, attained_index_ds, attained_index_dp, attained_index_dl, subdivision]
      outdates: [attained_index, attained_index_ds, attained_index_dp, attained_index_dl, subdivision]

    - fact: lightship_changed
      because: the lightship changes
      watches: [lightship_displacement, lightship_lcg, lightship_vcg, weights_added,
                weights_removed]
    - because: the lightship change exceeds the limits for a new inclining test
      when: >
        altered and (not lightship_within_limits
          or regime is "solas-2020 or later" and not vcg_within_limit)
      counts_as: [lightship, damage_calculation]
      outdates: [index-up-to-date, stability-information]
    - because: the stability information is out of date
      when: altered and not stability_information_holds
      counts_as: [intact_calculation]
      outdates: [stability-information]

    - fact: persons_changed
      because: the number of persons on board changes
      watches: [passengers, persons]
      outdates: [findings]
      rise_with_it: [passengers, persons]
    # More passengers crowd to one side, which can only lower s.
    - because: the number of passengers changes
      watches: [passengers]
      fall_with_it: [attained_index, attained_index_ds, attained_index_dp, attained_index_dl]

    - fact: type_changed
      because: the ship type changes
      watches: [type]
      counts_as: [damage_calculation, intact_calculation]
      outdates: [findings]
    - because: the ship becomes a passenger ship
      watches: [converted_to_passenger]
      outdates: [converted_to_international]
    - because: the ship counts as a new ship
      watches: [converted_to_passenger, converted_to_international]
      counts_as: [conversion, damage_calculation, intact_calculation]
      outdates: [findings, imposed_regime, conversion_completed, reduced_n, inclining_dispensation]
    - because: the regime changes
      watches: [regime]
      counts_as: [damage_calculation]
      outdates: [findings]

    - because: the electrical load changes
      watches: [length, subdivision_length, lengthen, passengers, persons, type, converted_to_passenger]
      counts_as: [electrical_load]

    - fact: building_dates_changed
      because: the building dates change
      watches: [contract_date, keel_date, delivery_date]

  # These are left out when the ship is tried against the rules for a new ship. A damage calculation
  # is valid only for its own method, and the rules on A/R and on passenger ships say what must be kept.
  not_as_new: [imposed_regime, delivery_originally_due, reduced_n, attained_index,
               attained_index_ds, attained_index_dp, attained_index_dl, damage_results,
               damage_results_complete, permeabilities, trim_gap, trim_step, cross_flooding_time]

notes:
  - id: building-dates-changed
    warning: yes
    when: altered and building_dates_changed
    text: The two files give different building dates. An alteration changes none of them, and the
      day on which a ship leaves the repair yard is not a delivery. The regime may be wrong.
  - id: work-before-delivery
    warning: yes
    when: altered and before.delivery_date > as_of
    text: The work is dated before the delivery of the ship. Check the day on which it began.
  - id: subdivision-said-to-be-unchanged
    warning: yes
    when: subdivision_impact is "none" and (main_dimensions_changed or boundaries_changed)
    text: "`subdivision_impact` is `none`, but the dimensions or the watertight boundaries change.
      The assessment follows the figures."
