# The terms of the trade, and Keelrule's own. `keelrule rules TERM` shows the meaning, and finds the
# `requirements` and all that the `instruments` wrote. The manual's glossary is written from this file.
glossary:
  # Names that the trade gives to standards
  - term: SOLAS 74
    names: [SOLAS 1974]
    meaning: The Convention as first adopted. For passenger ships it means the damage stability
      standard before SOLAS 90.
    instruments: [SOLAS 1974]
  - term: SOLAS 90
    names: [SOLAS 1990, residual stability standard]
    meaning: The residual stability standard of the old regulation 8, for passenger ships built from
      29 April 1990. Older ro-ro passenger ships were upgraded to it.
    instruments: [MSC.12(56)]
  - term: Part B-1 of 1992
    names: [SOLAS 92, SOLAS 1992, SOLAS 1998, old part B-1]
    meaning: The first probabilistic damage stability standard for cargo ships, in the old regulations
      25-1 to 25-10. It applied over 100 m in Ls from 1992, and from 80 m from 1998.
    instruments: [MSC.19(58)]
    requirements: [attained-index]
  - term: SOLAS 2009
    names: [harmonized SOLAS, harmonised SOLAS]
    meaning: Parts B to B-4 for ships built from 2009, with one probabilistic method for passenger
      ships and cargo ships.
    instruments: [MSC.216(82)]
  - term: SOLAS 2020
    meaning: The revision of parts B to B-4 for ships contracted from 2020. It raised the required
      index of passenger ships.
    instruments: [MSC.421(98)]
  - term: SOLAS 2024
    meaning: The amendments on watertight integrity and mooring, for ships contracted from 2024.
    instruments: [MSC.474(102)]
  - term: Two-compartment standard
    names: [two-compartment, 2-compartment]
    meaning: The ship must survive the flooding of any two adjacent main compartments.
    requirements: [two-compartment-standard]
  - term: Estonia amendments
    names: [1995 Conference, "1995 amendments"]
    meaning: The amendments of the 1995 Conference for new and existing ro-ro passenger ships.
    instruments: [1995 Conference]
  - term: Stockholm Agreement
    names: [Stockholm, water on deck]
    meaning: A regional standard for ro-ro passenger ships in north-west Europe and the Baltic Sea,
      with water on the ro-ro deck after damage. Keelrule does not assess it.
  - term: Safe return to port
    names: [SRtP]
    meaning: The essential systems of a large passenger ship must keep working when any one
      watertight compartment is flooded.
    requirements: [systems-after-flooding]
  - term: PSPC
    meaning: The IMO performance standards for protective coatings, of ballast tanks and of cargo oil
      tanks.
    requirements: [ballast-tank-coatings, double-side-skin-coatings, cargo-oil-tank-protection]
  - term: GBS
    names: [goal-based standards]
    meaning: The goal-based construction standards for bulk carriers and oil tankers of 150 m or more.
    requirements: [goal-based-structure, ship-construction-file]
  - term: PMA
    names: [permanent means of access]
    meaning: Permanent means of access, for inspecting the cargo area of oil tankers and bulk carriers.
    requirements: [access-for-inspection, structure-access-manual]
  - term: ETA
    names: [ETS, ETB, emergency towing booklet]
    meaning: Emergency towing arrangements. The procedure that every ship carries is often called the
      emergency towing booklet.
    requirements: [emergency-towing-arrangements, emergency-towing-design, emergency-towing-procedure]
  - term: WIDS
    names: [water ingress alarm, water ingress detection]
    meaning: A water ingress detection system in cargo holds. For bulk carriers it is required by
      regulation XII/12, which Keelrule does not assess.
    requirements: [water-level-detectors, multiple-hold-detectors]
  - term: IS Code
    names: [2008 IS Code, Intact Stability Code]
    meaning: The International Code on Intact Stability, 2008. Its part A is mandatory for ships built
      from 1 July 2010.
    instruments: [MSC.269(85)]
  - term: Noise Code
    meaning: The Code on noise levels on board ships.
    requirements: [noise-code]

  # Terms of the Convention
  - term: Administration
    meaning: The government of the flag State.
  - term: A/Amax
    meaning: A ratio that ranked existing ro-ro passenger ships, and set the date of each one's
      upgrade to SOLAS 90.
  - term: Attained subdivision index, A
    names: [attained index]
    meaning: The probability that the ship survives a collision, summed over its damage cases. It must
      not be less than the required index, R.
    requirements: [attained-index]
  - term: Required subdivision index, R
    names: [required index]
    meaning: The least attained index that is allowed. It depends on the length of a cargo ship, and
      mainly on the number of persons on a passenger ship.
    requirements: [attained-index]
  - term: Bulkhead deck
    meaning: The highest deck to which the watertight bulkheads are carried.
  - term: Constructed
    names: [built]
    meaning: A ship is constructed, or built, on the day that its keel is laid. Newer regulations also
      use the dates of the contract and of delivery.
  - term: Deterministic standard
    meaning: The ship must survive every damage of a stated extent.
  - term: Probabilistic standard
    meaning: Each damage is weighted by its probability, and the sum must reach a required index.
  - term: Equivalent
    meaning: Another arrangement that the Administration accepts as at least as effective.
  - term: Exemption
    meaning: A decision of the Administration that a ship need not meet a requirement. In a ship file,
      exemptions and equivalents are entered under `rulings`.
  - term: Length, L
    meaning: The length of the Load Lines Convention, as on the ship's certificates.
  - term: Subdivision length, Ls
    meaning: The greatest moulded length of the hull, at or below the decks that limit flooding.
  - term: Major character
    meaning: An alteration is of a major character if it is so large that the ship must meet the rules
      for new ships, as far as the Administration finds that reasonable.
  - term: Margin line
    meaning: A line at least 76 mm below the bulkhead deck at side, used by the rules before 2009.

  # Keelrule's own words
  - term: As-of date
    meaning: The day whose law is used. By default it is today, or the delivery date if that is later.
  - term: Regime
    meaning: The edition of parts B to B-4 that a ship's type and dates put it under.
  - term: Requirement
    meaning: One thing that a regulation demands. It keeps its id through all editions.
  - term: May apply
    meaning: Whether the requirement applies depends on data that has not been entered.
  - term: Not enough data
    names: [data needed]
    meaning: The result cannot be determined until more data is entered. Its code is `unknown`.
  - term: For survey
    meaning: A surveyor must inspect the item, and the survey result decides it. Its code is `review`.
  - term: Not included
    meaning: The regulation applies, but Keelrule does not have its text. A survey result decides it.
      Its code is `not-modelled`.
  - term: Secondary source
    meaning: The rule was written from a summary or a translation of the official text.
  - term: Text not verified
    meaning: The rule could not be compared with any source. Its code is `unconfirmed`.
