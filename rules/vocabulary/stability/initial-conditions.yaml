# The intact ship at the three draughts, and the heeling moments after damage.
facts:
  displacement_ds:
    unit: t
    range: [10 t, 900000 t]
    in_thousands: yes
    label: displacement at ds
    depends_on: [hull_form, deepest_draught]
    definition: The intact displacement at the deepest subdivision draught.
    cite: SOLAS II-1/7-2.4
  displacement_dp:
    unit: t
    range: [10 t, 900000 t]
    in_thousands: yes
    label: displacement at dp
    depends_on: [hull_form, deepest_draught, light_service_draught]
    definition: The intact displacement at the partial subdivision draught.
    cite: SOLAS II-1/7-2.4
  displacement_dl:
    unit: t
    range: [10 t, 900000 t]
    in_thousands: yes
    label: displacement at dl
    depends_on: [hull_form, light_service_draught]
    definition: The intact displacement at the light service draught.
    cite: SOLAS II-1/7-2.4
  wind_area_ds:
    unit: m2
    range: [5 m2, 40000 m2]
    in_thousands: yes
    label: wind area at ds
    depends_on: [hull_form, deepest_draught]
    definition: The projected lateral area above the waterline, at the deepest subdivision draught.
    cite: SOLAS II-1/7-2.4.1.2
  wind_area_dp:
    unit: m2
    range: [5 m2, 40000 m2]
    in_thousands: yes
    label: wind area at dp
    depends_on: [hull_form, deepest_draught, light_service_draught]
    definition: The projected lateral area above the waterline, at the partial subdivision draught.
    cite: SOLAS II-1/7-2.4.1.2
  wind_area_dl:
    unit: m2
    range: [5 m2, 40000 m2]
    in_thousands: yes
    label: wind area at dl
    depends_on: [hull_form, light_service_draught]
    definition: The projected lateral area above the waterline, at the light service draught.
    cite: SOLAS II-1/7-2.4.1.2
  wind_lever_ds:
    unit: m
    range: [0.5 m, 60 m]
    label: wind lever at ds
    depends_on: [hull_form, deepest_draught]
    definition: From the centre of the wind area down to half the deepest subdivision draught.
    cite: SOLAS II-1/7-2.4.1.2
  wind_lever_dp:
    unit: m
    range: [0.5 m, 60 m]
    label: wind lever at dp
    depends_on: [hull_form, deepest_draught, light_service_draught]
    definition: From the centre of the wind area down to half the partial subdivision draught.
    cite: SOLAS II-1/7-2.4.1.2
  wind_lever_dl:
    unit: m
    range: [0.5 m, 60 m]
    label: wind lever at dl
    depends_on: [hull_form, light_service_draught]
    definition: From the centre of the wind area down to half the light service draught.
    cite: SOLAS II-1/7-2.4.1.2
  muster_deck_moment:
    unit: t*m
    range: [0 t*m, 100000 t*m]
    in_thousands: yes
    depends_on: [passengers, breadth]
    definition: The heeling moment of the passengers at 75 kg each and four to the square metre,
      crowded to one side of the muster decks. A ship of 2009 or later gives it only if it is used
      in place of the formula.
    cite: SOLAS II-1/7-2.4.1.1
    may_be_none: yes
    default: none
    default_text: From SOLAS 2009 on, the heeling moment of the passengers is that of the formula in
      regulation 7-2.4.1.1.
    default_when: regime is "solas-2009 or later"
  survival_craft_moment:
    unit: t*m
    range: [0 t*m, 100000 t*m]
    in_thousands: yes
    depends_on: [lifeboat_capacity, breadth]
    definition: The heeling moment with every davit-launched survival craft on one side swung out
      fully loaded. Write 0 if there are none.
    cite: SOLAS II-1/7-2.4.1.3
