# The name of a ship's damage stability standard, for the head of a report. The first that holds
# is the ship's. The requirements decide every verdict; this only names them.
damage_standards:
  - id: own-code
    title: The code for this type of craft, if it is certified under one
    when: type is one of ["high-speed craft", "drilling unit"]
  - id: probabilistic-2020
    title: SOLAS 2020, probabilistic
    cite: II-1/6 to 7-3, MSC.421(98)
    when: regime is "solas-2020 or later" and index_applies
  - id: probabilistic-2009
    title: SOLAS 2009, probabilistic
    cite: II-1/6 to 7-3, MSC.216(82)
    when: regime is "solas-2009" and index_applies
  - id: solas-90
    title: SOLAS 90
    cite: II-1/8, MSC.12(56)
    when: regime is "solas-1990"
  - id: upgraded-to-solas-90
    title: SOLAS 90, by upgrading
    cite: II-1/8-1, 1995 Conference
    when: type is "ro-ro passenger ship" and as_of >= 1997-07-01
  - id: solas-74
    title: SOLAS 74, deterministic
    cite: II-1/8, SOLAS 1974
    when: type is "passenger ship" and regime is "solas-1974"
  - id: earlier-convention
    title: That of a convention before SOLAS 1974
    when: type is "passenger ship"
  - id: part-b-1-of-1992
    title: Part B-1 of 1992, probabilistic
    cite: II-1/25-1 to 25-10, MSC.19(58)
    when: part_b1_applies
  - id: tanker-instruments
    title: That of MARPOL Annex I, the IBC Code or the IGC Code
    when: type is "tanker" and (other_damage_standard is not "none" or regime is "before solas-1992")
  - id: another-instrument
    title: That of another IMO instrument
    when: under_another_standard
  - id: none
    title: None under chapter II-1
    when: "yes"
