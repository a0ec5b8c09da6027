# Regulations 8, 9.8 and 12.2 hold every stage to their limit, which is the same as holding the
# least.
regulation: II-1/7-2
title: The factor s of a named damage result
instrument: MSC.216(82)
basis: text
constructed: solas-2009

define:
  intact_displacement(at_ds as yes/no, at_dp as yes/no): >
    if at_ds then displacement_ds else if at_dp then displacement_dp else displacement_dl
  heeling_moment(at_ds as yes/no, at_dp as yes/no): >
    if at_ds then greatest_heeling_moment(wind_area_ds, wind_lever_ds)
    else if at_dp then greatest_heeling_moment(wind_area_dp, wind_lever_dp)
    else greatest_heeling_moment(wind_area_dl, wind_lever_dl)

definitions:
  - name: >
      s_factor(final as yes/no, at_ds as yes/no, at_dp as yes/no,
      heel as deg, gz_max as m, range as deg, roro_space as yes/no)
    title: s
    paragraph: "1.1"
    summary: s is s_final times s_mom at the final stage, and s_intermediate at the stages that
      count before it.
    value: >
      if final then s_final(heel, gz_max, range, roro_space)
        * s_mom(gz_max, intact_displacement(at_ds, at_dp), heeling_moment(at_ds, at_dp))
      else if stages_count then s_intermediate(heel, gz_max, range)
      else 1
    examples:
      - given: {type: cruise ship, passengers: 2000, B: 28, survival_craft_moment: 0,
                displacement_dp: 20000, wind_area_dp: 4903, wind_lever_dp: 15}
        with: {final: y, at_ds: n, at_dp: y, heel: 0, gz_max: 0.09, range: 16, roro_space: n}
        expect: 0.492384
        why: s_final is the fourth root of 0.75, and s_mom is 0.05 × 20,000 / 1,890
      - given: {type: cruise ship}
        with: {like: stage}
        expect: 0.809107
      - {given: {type: bulk carrier, regime: solas-2009}, with: {like: stage}, expect: 1}

example_data:
  stage: {final: n, at_ds: y, at_dp: n, heel: 12, gz_max: 0.03, range: 5, roro_space: n}
