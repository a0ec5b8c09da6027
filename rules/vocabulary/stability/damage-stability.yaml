facts:
  other_damage_standard:
    kind: choice
    depends_on: [type, converted_to_passenger]
    definition: The other IMO instrument whose damage stability standard a cargo ship is shown to
      meet. A dry cargo ship is taken to have none.
    cite: SOLAS II-1/4.1
    default: none
    default_text: A cargo ship that is not a tanker, offshore supply vessel or special purpose ship
      meets no other damage stability standard, such as that of a B-60 or B-100 freeboard.
    default_when: >
      type is not one of ["tanker", "offshore supply vessel", "special purpose ship"]
    options:
      none: {names: ["no", "false"]}
      another instrument: {names: ["yes", "true"]}
      MARPOL Annex I: {is: another instrument, names: [MARPOL, MARPOL I, MARPOL 73/78]}
      IBC Code: {is: another instrument, names: [IBC, BCH, BCH Code]}
      IGC Code: {is: another instrument, names: [IGC, GC, GC Code]}
      OSV Guidelines: {is: another instrument, names: [OSV, OSV Code, A.469(XII)]}
      SPS Code: {is: another instrument, names: [SPS, A.534(13)]}
      Load Lines regulation 27:
        is: another instrument
        names: [load lines, load line, ICLL, ICLL 27, ICLL regulation 27, B-60, B-100]
  deck_cargo:
    kind: yes/no
    label: intended for deck cargo
    depends_on: [type]
    definition: Whether the ship is intended to carry cargo on deck, such as containers or timber. A
      container ship always is.
    cite: SOLAS II-1/4.2.1.2.4
  type_b_freeboard:
    kind: yes/no
    label: type B freeboard
    depends_on: [type, hull_form, deepest_draught]
    definition: Whether the ship has a type B freeboard that is not reduced.
    cite: SOLAS II-1/4.1, footnote
  attained_index:
    kind: number
    range: [0, 1]
    symbol: A
    depends_on: [damage_calculation]
    definition: The attained subdivision index of the approved calculation.
    cite: SOLAS II-1/7.1
    names: [attained subdivision index]
  attained_index_ds:
    kind: number
    range: [0, 1]
    symbol: As
    label: partial index at ds
    depends_on: [damage_calculation]
    definition: The partial index at the deepest subdivision draught.
    cite: SOLAS II-1/7.1
  attained_index_dp:
    kind: number
    range: [0, 1]
    symbol: Ap
    label: partial index at dp
    depends_on: [damage_calculation]
    definition: The partial index at the partial subdivision draught.
    cite: SOLAS II-1/7.1
  attained_index_dl:
    kind: number
    range: [0, 1]
    symbol: Al
    label: partial index at dl
    depends_on: [damage_calculation]
    definition: The partial index at the light service draught.
    cite: SOLAS II-1/7.1
  reduced_n:
    kind: count
    range: [0, 50000]
    label: reduced N
    definition: The lesser N that the Administration allows in the 2009 formula for R.
    cite: SOLAS II-1/6.2.4
    ruling: reduced_n
    may_be_none: yes
    default: none
    default_text: The Administration has not allowed a reduced N in the formula for R.
