# A short file takes over everything from its base. That would pass an altered ship on the figures
# of the old one, so each kind of change says what it puts out of date.
question: alteration

audit:
  of_this_work: [subdivision_impact, major_character, newer_damage_rules_impracticable]

  changes:
    - {fact: altered, because: she is altered}

    - fact: main_dimensions_changed
      because: her main dimensions change
      watches: [length, subdivision_length, breadth, depth]
      outdates: [findings, lightship_displacement, lightship_lcg, lightship_vcg, lightship_draught,
                 light_service_draught, displacement_ds, displacement_dp, displacement_dl,
                 wind_area_ds, wind_area_dp, wind_area_dl, wind_lever_ds, wind_lever_dp,
                 wind_lever_dl, waterplane_area, deck_edge_immersion_angle, factor_of_subdivision,
                 machinery_volume, accommodation_volume_below_deck, passenger_volume_above_deck,
                 volume_below_deck, subdivision_freeboard, load_line_freeboard]
      rise_with_it: [gross_tonnage, deadweight]
    - because: her length changes
      watches: [length, subdivision_length]
      rise_with_it: [length, subdivision_length, length_overall, main_vertical_zones]
    - because: her main dimensions change
      watches: [length, subdivision_length, breadth, depth]
      outdates: &stability
        [attained_index, attained_index_ds, attained_index_dp, attained_index_dl, subdivision,
         fore_end_s, a_over_amax, cross_flooding_time, greatest_intermediate_heel, trim_gap,
         damage_results, damage_results_complete, gm_ds, gm_dp, gm_dl, gm_limits,
         intact_conditions, intact_conditions_complete, loading_conditions]

    - fact: boundaries_changed
      because: her subdivision changes
      watches: [subdivision.zones, subdivision.collision_bulkhead, collision_bulkhead_distance,
                double_bottom_height]
      outdates: &damage
        [findings, attained_index, attained_index_ds, attained_index_dp, attained_index_dl,
         subdivision, fore_end_s, a_over_amax, cross_flooding_time, greatest_intermediate_heel,
         damage_results, damage_results_complete, gm_ds, gm_dp, gm_dl, gm_limits]
    - because: her subdivision changes
      when: subdivision_impact is "affected"
      outdates: *damage
    - fact: draught_or_limits_changed
      because: her draught or her stability limits change
      watches: [deepest_draught, gm_ds, gm_dp, gm_dl, gm_limits, trim_limit_aft, trim_limit_forward]
      outdates: &calculated
        [attained_index, attained_index_ds, attained_index_dp, attained_index_dl, subdivision,
         fore_end_s, a_over_amax, damage_results, damage_results_complete, index-up-to-date,
         stability-information]
    - because: what her damage calculation rests on changes
      watches: [light_service_draught, permeabilities, cross_flooding_devices]
      outdates: *calculated
    - because: her deepest draught changes
      watches: [deepest_draught]
      outdates: [intact_conditions_complete, displacement_ds, displacement_dp, wind_area_ds,
                 wind_area_dp, wind_lever_ds, wind_lever_dp, subdivision_freeboard,
                 deck_edge_immersion_angle]
      rise_with_it: [deadweight]
    - fact: index_changed
      because: her index changes
      watches: &index
        [attained_index, attained_index_ds, attained_index_dp, attained_index_dl, subdivision]
      outdates: *index

    - fact: lightship_changed
      because: her lightship changes
      watches: [lightship_displacement, lightship_lcg, lightship_vcg, weights_added,
                weights_removed]
    - because: her lightship is past the limits for an inclining
      when: >
        altered and (not lightship_within_limits
          or regime is "solas-2020 or later" and not vcg_within_limit)
      outdates: *calculated
    - because: her stability information is out of date
      when: altered and not stability_information_holds
      outdates: [intact_conditions, intact_conditions_complete, loading_conditions,
                 stability-information]

    - fact: persons_changed
      because: the number on board changes
      watches: [passengers, persons]
      outdates: [findings]
      rise_with_it: [passengers, persons]
    # More passengers crowd to one side, which can only lower s.
    - because: the number of passengers changes
      watches: [passengers]
      outdates: [muster_deck_moment, damage_results_complete]
      fall_with_it: [attained_index, attained_index_ds, attained_index_dp, attained_index_dl]
    - because: her lifeboats change
      watches: [lifeboat_capacity]
      outdates: [survival_craft_moment]

    - fact: type_changed
      because: her type changes
      watches: [type]
      outdates: [findings, other_damage_standard, type_b_freeboard, permeabilities]
    - {because: her type changes, watches: [type], outdates: *stability}
    - because: she becomes a passenger ship
      watches: [converted_to_passenger]
      outdates: [passengers, persons, lifeboat_capacity, other_damage_standard,
                 converted_to_international, lightship_displacement, lightship_lcg, lightship_vcg]
    - because: she counts as a new ship
      watches: &conversions [converted_to_passenger, converted_to_international]
      outdates: [findings, imposed_regime, conversion_completed, reduced_n, inclining_dispensation]
    - {because: she counts as a new ship, watches: *conversions, outdates: *stability}
    - {because: her regime changes, watches: [regime], outdates: *damage}

    - fact: building_dates_changed
      because: her building dates change
      watches: [contract_date, keel_date, delivery_date]

  # What is left out when she is tried against the rules for a new ship. A damage calculation holds
  # only for its own method, and the rules on A/R and on passenger ships say what she must keep.
  not_as_new: [imposed_regime, delivery_originally_due, reduced_n, attained_index,
               attained_index_ds, attained_index_dp, attained_index_dl, damage_results,
               damage_results_complete, permeabilities, trim_gap, trim_step, cross_flooding_time]

notes:
  - id: building-dates-changed
    warning: yes
    when: altered and building_dates_changed
    text: The two files give different building dates. An alteration changes none of them, and the
      day she leaves the repair yard is not a delivery. Her regime may be wrong.
  - id: work-before-delivery
    warning: yes
    when: altered and before.delivery_date > as_of
    text: The work is dated before her delivery. Check the day on which it began.
  - id: subdivision-said-to-be-unchanged
    warning: yes
    when: subdivision_impact is "none" and (main_dimensions_changed or boundaries_changed)
    text: "`subdivision_impact` is `none`, but her dimensions or boundaries change. The figures
      govern."
