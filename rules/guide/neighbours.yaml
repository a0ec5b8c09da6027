# Instruments that a reader of chapter II-1 must also check, and that Keelrule does not assess.
# Chapter XII and the two codes are named from memory; the others were read in their texts.
neighbours:
  - id: chapter-xii
    title: SOLAS chapter XII
    when: type is "bulk carrier" and convention_applies
    text: It has additional safety measures for bulk carriers. They include survival with a flooded
      hold (XII/4), water level detectors (XII/12) and pumping systems (XII/13).
    requirements: [water-level-detectors, water-level-alarm-heights, multiple-hold-detectors]
  - id: stockholm-agreement
    title: Stockholm Agreement
    when: type is "ro-ro passenger ship"
    text: It requires damage stability with water on the ro-ro deck, on regular voyages to or from
      ports in north-west Europe and the Baltic Sea.
    requirements: [two-compartment-standard]
  - id: marpol-annex-i
    title: MARPOL Annex I
    when: type is "oil tanker"
    text: It sets the intact stability (regulation 27), damage stability (regulation 28) and double
      hull (regulation 19) of oil tankers.
    requirements: [attained-index]
  - id: ibc-code
    title: IBC Code
    when: type is "chemical tanker"
    text: It sets the damage stability and cargo tank location of chemical tankers. Ships built
      before July 1986 follow the BCH Code.
    requirements: [attained-index]
  - id: igc-code
    title: IGC Code
    when: type is one of ["gas carrier", "oil/gas carrier"]
    text: It sets the damage stability and cargo tank location of gas carriers. Ships built before
      July 1986 follow the older gas carrier codes.
    requirements: [attained-index]
