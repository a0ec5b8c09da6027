regulation: II-1/3-6
title: Access to and within spaces in, and forward of, the cargo area
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
applies: {types: [oil tanker, bulk carrier]}
paragraphs: ["1.1", "1.2", "2.1", "2.2", "2.3", "3.1", "3.2", "3.3", "4.1", "4.2", "5.1", "5.2", "5.3"]

define:
  small_tanker: type is "oil tanker" and deadweight < 5000 t

requirements:
  - id: access-for-inspection
    title: Means of access to cargo and other spaces
    paragraph: "2.1"
    also: ["2.2", "2.3"]
    applies: {when: access_rules_apply}
    inspect: Each space has sound, surveyed means of access for close-up inspection and thickness
      measurement, to the technical provisions of MSC.133(76). Any portable means are allowed by the
      Administration, have fixed supports, and can be rigged by the crew.
    departure: The Administration may allow portable means where fixed ones would be damaged or
      cannot be fitted.
    examples:
      - {given: {type: oil tanker, keel: 2006-01-01, gt: 500}, expect: review}
      - {given: {type: oil tanker, keel: 2005-12-31, gt: 500}, expect: not-applicable}
  - id: access-from-open-deck
    title: Safe access from the open deck
    paragraph: "3.1"
    applies: {when: access_rules_apply}
    inspect: Holds, tanks and cofferdams are entered directly from the open deck, and can be
      inspected throughout. Double bottoms and forward ballast tanks may be entered from a space
      that is not meant for oil or hazardous cargo.
  - id: tank-hatchways
    title: Access hatchways and ladders of tanks
    paragraph: "3.2"
    applies: {when: access_rules_apply}
    summary: A tank needs two hatchways with ladders if it is 35 m long or more, or is divided by
      swash bulkheads or similar obstructions. Any other tank needs one.
    for_each: tank in cargo_area_tanks
    check: >
      if tank.length >= 35 m then tank.hatchways >= 2
      else if tank.obstructed then tank.hatchways >= 2 else tank.hatchways >= 1
    examples:
      - {given: {cargo_area_tanks: [{length: 35, hatchways: 2}]}, expect: pass}
      - {given: {cargo_area_tanks: [{length: 35, obstructed: no, hatchways: 1}]}, expect: fail}
      - {given: {cargo_area_tanks: [{length: 34.99, obstructed: no, hatchways: 1}]}, expect: pass}
      - {given: {cargo_area_tanks: [{length: 20, obstructed: yes, hatchways: 1}]}, expect: fail}
      - {given: {cargo_area_tanks: [{length: 20, obstructed: yes, hatchways: 2}]}, expect: pass}
      - {given: {cargo_area_tanks: [{length: 20, obstructed: no, hatchways: 0}]}, expect: fail}
      - {given: {cargo_area_tanks: [{length: 20, hatchways: 1}]}, expect: unknown}
  - id: hold-accesses
    title: Means of access to cargo holds
    paragraph: "3.3"
    applies: {when: access_rules_apply}
    summary: Each cargo hold needs two means of access.
    for_each: hold in cargo_holds
    check: hold.accesses >= 2
    examples:
      - {given: {cargo_holds: [{accesses: 2}]}, expect: pass}
      - {given: {cargo_holds: [{accesses: 2}, {accesses: 1}]}, expect: fail}
      - {given: {cargo_holds: []}, expect: not-applicable}
  - id: access-layout
    title: Arrangement of access hatchways and ladders
    paragraph: "3.2"
    also: ["3.3", "5.1"]
    applies: {when: access_rules_apply}
    inspect: The accesses to a tank or hold are as far apart as practicable, and in a hold normally
      diagonally opposite. A person in breathing apparatus can use each ladder, and an injured person
      can be lifted out. A ladder in a cargo hatch ends close to the coaming.
  - id: structure-access-manual
    title: Ship structure access manual
    paragraph: "4.1"
    applies: {when: access_rules_apply}
    inspect: An approved, current manual is on board. For each space it has plans of the access and
      the critical areas, instructions for maintenance, rafting and portable equipment, a list of
      that equipment, and the inspection records.

  - id: horizontal-access-openings
    title: Access through horizontal openings
    paragraph: "5.1"
    applies: {when: access_rules_apply}
    summary: A horizontal access opening must be at least 600 mm by 600 mm clear.
    for_each: opening in horizontal_access_openings
    check: opening.length >= 600 mm and opening.width >= 600 mm
    departure: On an oil tanker under 5,000 t deadweight, the Administration may approve a smaller
      opening if a person can pass and an injured person can be removed.
    departure_if: small_tanker
    examples:
      - {given: {horizontal_access_openings: [{length: 600, width: 600}]}, expect: pass}
      - {given: {horizontal_access_openings: [{length: 599, width: 800}]}, expect: fail}
      - {given: {horizontal_access_openings: [{length: 800, width: 599}]}, expect: fail}
      - given: {type: oil tanker, deadweight: 4999, horizontal_access_openings: [{width: 550}]}
        ruling: yes
        expect: exempt
      - given: {type: oil tanker, deadweight: 5000, horizontal_access_openings: [{width: 550}]}
        ruling: yes
        expect: fail
  - id: access-coaming-steps
    title: Steps on access hatch coamings
    paragraph: "5.1"
    applies: {when: access_rules_apply}
    summary: An access hatch with a coaming over 900 mm high needs steps on the outside.
    for_each: opening in horizontal_access_openings
    where: opening.coaming > 900 mm
    check: opening.outside_steps
    examples:
      - {given: {horizontal_access_openings: [{coaming: 901, outside_steps: yes}]}, expect: pass}
      - {given: {horizontal_access_openings: [{coaming: 901, outside_steps: no}]}, expect: fail}
      - {given: {horizontal_access_openings: [{coaming: 900}]}, expect: not-applicable}
  - id: vertical-access-openings
    title: Access through vertical openings
    paragraph: "5.2"
    applies: {when: access_rules_apply}
    summary: A vertical access opening must be at least 600 mm by 800 mm clear.
    note: The regulation does not say which side is the longer, so Keelrule accepts either.
    for_each: opening in vertical_access_openings
    check: >
      if opening.width >= 800 mm then opening.height >= 600 mm
      else opening.width >= 600 mm and opening.height >= 800 mm
    departure: On an oil tanker under 5,000 t deadweight, the Administration may approve a smaller
      opening if a person can pass and an injured person can be removed.
    departure_if: small_tanker
    examples:
      - {given: {vertical_access_openings: [{width: 600, height: 800}, {width: 800, height: 600}]}, expect: pass}
      - {given: {vertical_access_openings: [{width: 599, height: 900}]}, expect: fail}
      - {given: {vertical_access_openings: [{width: 900, height: 599}]}, expect: fail}
      - {given: {vertical_access_openings: [{width: 799, height: 799}]}, expect: fail}
      - given: {type: oil tanker, deadweight: 5000, vertical_access_openings: [{width: 550}]}
        ruling: yes
        expect: fail
  - id: access-opening-sills
    title: Height of vertical openings above the bottom
    paragraph: "5.2"
    applies: {when: access_rules_apply}
    summary: A vertical access opening must begin at most 600 mm above the bottom shell, or have
      footholds.
    for_each: opening in vertical_access_openings
    check: opening.sill <= 600 mm or opening.footholds
    examples:
      - {given: {vertical_access_openings: [{sill: 600, footholds: no}]}, expect: pass}
      - {given: {vertical_access_openings: [{sill: 601, footholds: no}]}, expect: fail}
      - {given: {vertical_access_openings: [{sill: 900, footholds: yes}]}, expect: pass}

  # The first wording of this regulation, and the old regulation 12-2, had the same requirements.
  - {same_as: tank-hatchways, instrument: MSC.134(76), applies: {when: access_rules_of_2005_apply}}
  - {same_as: hold-accesses, instrument: MSC.134(76), applies: {when: access_rules_of_2005_apply}}
  - {same_as: access-layout, instrument: MSC.134(76), applies: {when: access_rules_of_2005_apply}}
  - {same_as: horizontal-access-openings, instrument: MSC.134(76), applies: {when: access_rules_of_2005_apply}}
  - {same_as: access-coaming-steps, instrument: MSC.134(76), applies: {when: access_rules_of_2005_apply}}
  - {same_as: vertical-access-openings, instrument: MSC.134(76), applies: {when: access_rules_of_2005_apply}}
  - {same_as: access-opening-sills, instrument: MSC.134(76), applies: {when: access_rules_of_2005_apply}}
  - same_as: horizontal-access-openings
    regulation: II-1/12-2
    paragraph: all
    instrument: MSC.27(61)
    basis: secondary
    applies: {types: [oil tanker], when: tanker_access_rules_of_1994_apply}
  - same_as: vertical-access-openings
    regulation: II-1/12-2
    paragraph: all
    instrument: MSC.27(61)
    basis: secondary
    applies: {types: [oil tanker], when: tanker_access_rules_of_1994_apply}
  - same_as: access-opening-sills
    regulation: II-1/12-2
    paragraph: all
    instrument: MSC.27(61)
    basis: secondary
    applies: {types: [oil tanker], when: tanker_access_rules_of_1994_apply}

other_paragraphs:
  - paragraphs: "1.1"
    scope: Oil tankers from 500 GT and bulk carriers from 20,000 GT, laid from 2006. This is the
      definition `access_rules_apply`.
  - paragraphs: "1.2"
    elsewhere: Oil tankers laid from October 1994 to 2004 stay under the old regulation 12-2.
  - paragraphs: "4.2"
    definition: A critical structural area is one that calculation or service history shows to need
      monitoring.
  - paragraphs: "5.3"
    permission: Smaller openings may be approved on oil tankers under 5,000 t deadweight. Record
      this as an exemption.

notes:
  - id: spaces-without-hatches
    sets_aside: [horizontal_access_openings]
    when: >
      type is one of ["oil tanker", "bulk carrier"]
      and not any(yes for opening in horizontal_access_openings)
    text: Every oil tanker and bulk carrier has access hatches or manholes, but their list is empty.
      Enter the horizontal access openings.
  - id: bulk-carrier-without-tanks
    sets_aside: [cargo_area_tanks]
    when: >
      type is "bulk carrier" and type is not "oil tanker" and not any(yes for tank in cargo_area_tanks)
    text: The ship is a bulk carrier, but its list of cargo area tanks is empty. Enter the ballast
      tanks.
  - id: bulk-carrier-for-access
    requirements: [access-for-inspection, tank-hatchways, hold-accesses, horizontal-access-openings,
                   vertical-access-openings]
    when: type is "bulk carrier" and not topside_and_hopper_tanks
    text: Regulation 3-6 defines bulk carriers by regulation IX/1, which is not included. Keelrule
      applies it to every bulk carrier, whatever the shape of its holds.
