regulation: II-1/3-6
title: Access to spaces in and forward of the cargo area
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
applies: {types: [oil tanker, bulk carrier], when: access_rules_apply}
paragraphs: ["1.1", "1.2", "2.1", "2.2", "2.3", "3.1", "3.2", "3.3", "4.1", "4.2", "5.1", "5.2", "5.3"]

define:
  small_tanker: type is "oil tanker" and deadweight < 5000 t

requirements:
  - id: access-for-inspection
    title: Means of access for inspection
    paragraph: "2.1"
    also: ["2.2", "2.3"]
    inspect: Each space has sound, surveyed means of access for close-up inspection and gauging, to
      the technical provisions of MSC.133(76). Any portable ones are allowed by the Administration,
      have fixed supports, and can be rigged by the crew.
    departure: The Administration may allow portable means where fixed ones would be damaged or
      cannot be fitted.
    examples:
      - {given: {type: oil tanker, keel: 2006-01-01, gt: 500}, expect: review}
      - {given: {type: oil tanker, keel: 2005-12-31, gt: 500}, expect: not-applicable}
  - id: access-from-open-deck
    title: Safe access from the open deck
    paragraph: "3.1"
    inspect: Holds, tanks and cofferdams are entered straight from the open deck, and can be seen
      throughout. Double bottoms and forward ballast tanks may be entered from a space that is not
      meant for oil or hazardous cargo.
  - id: tank-hatchways
    title: Hatchways of each tank
    paragraph: "3.2"
    summary: A tank has two hatchways with ladders if it is 35 m long or more, or hard to pass
      through. Any other tank has one.
    for_each: tank in cargo_area_tanks
    check: tank.hatchways >= (if tank.length >= 35 m or tank.obstructed then 2 else 1)
    examples:
      - {given: {cargo_area_tanks: [{length: 35, hatchways: 2}]}, expect: pass}
      - {given: {cargo_area_tanks: [{length: 35, obstructed: no, hatchways: 1}]}, expect: fail}
      - {given: {cargo_area_tanks: [{length: 34.99, obstructed: no, hatchways: 1}]}, expect: pass}
      - {given: {cargo_area_tanks: [{length: 20, obstructed: yes, hatchways: 1}]}, expect: fail}
      - {given: {cargo_area_tanks: [{length: 20, obstructed: no, hatchways: 0}]}, expect: fail}
      - {given: {cargo_area_tanks: [{length: 20, hatchways: 1}]}, expect: unknown}
  - id: hold-accesses
    title: Means of access to each hold
    paragraph: "3.3"
    summary: Each cargo hold has two means of access.
    for_each: hold in cargo_holds
    check: hold.accesses >= 2
    examples:
      - {given: {cargo_holds: [{accesses: 2}]}, expect: pass}
      - {given: {cargo_holds: [{accesses: 2}, {accesses: 1}]}, expect: fail}
      - {given: {cargo_holds: []}, expect: not-applicable}
  - id: access-layout
    title: Layout of hatchways and ladders
    paragraph: "3.2"
    also: ["3.3", "5.1"]
    inspect: The accesses of a tank or hold lie as far apart as they can, a hold's as a rule
      diagonally. A person in breathing apparatus can use each ladder, a casualty can be hoisted
      out, and a ladder in a cargo hatch ends close to the coaming.
  - id: structure-access-manual
    title: Ship structure access manual
    paragraph: "4.1"
    inspect: An approved, current manual is on board. For each space it has plans of the access and
      the critical areas, instructions for upkeep, rafting and portable gear, a list of that gear,
      and the records of inspection.

  - id: horizontal-access-openings
    paragraph: "5.1"
    summary: A horizontal access opening is at least 600 mm by 600 mm clear.
    for_each: opening in horizontal_access_openings
    check: opening.length >= 600 mm and opening.width >= 600 mm
    departure: &small-tankers
      On an oil tanker under 5,000 t deadweight, the Administration may approve a smaller
      opening if a person can pass and a casualty be brought out (paragraph 5.3).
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
    title: Steps on high access coamings
    paragraph: "5.1"
    summary: An access hatch whose coaming is over 900 mm high has steps on the outside.
    for_each: opening in horizontal_access_openings
    where: opening.coaming > 900 mm
    check: opening.outside_steps
    examples:
      - {given: {horizontal_access_openings: [{coaming: 901, outside_steps: yes}]}, expect: pass}
      - {given: {horizontal_access_openings: [{coaming: 901, outside_steps: no}]}, expect: fail}
      - {given: {horizontal_access_openings: [{coaming: 900}]}, expect: not-applicable}
  - id: vertical-access-openings
    paragraph: "5.2"
    summary: A vertical access opening is at least 600 mm by 800 mm clear.
    note: The text does not say which side is the longer, so we accept either.
    for_each: opening in vertical_access_openings
    check: >
      min(opening.width, opening.height) >= 600 mm and max(opening.width, opening.height) >= 800 mm
    departure: *small-tankers
    departure_if: small_tanker
    examples:
      - {given: {vertical_access_openings: [{width: 600, height: 800}, {width: 800, height: 600}]}, expect: pass}
      - {given: {vertical_access_openings: [{width: 599, height: 900}]}, expect: fail}
      - {given: {vertical_access_openings: [{width: 799, height: 799}]}, expect: fail}
      - given: {type: ore carrier, vertical_access_openings: [{width: 550}]}
        ruling: yes
        expect: fail
  - id: access-opening-sills
    title: Sills of vertical access openings
    paragraph: "5.2"
    summary: A vertical access opening starts at most 600 mm above the bottom shell, or has footholds.
    for_each: opening in vertical_access_openings
    check: opening.sill <= 600 mm or opening.footholds
    examples:
      - {given: {vertical_access_openings: [{sill: 600, footholds: no}]}, expect: pass}
      - {given: {vertical_access_openings: [{sill: 601, footholds: no}]}, expect: fail}
      - {given: {vertical_access_openings: [{sill: 900, footholds: yes}]}, expect: pass}

other_paragraphs:
  - paragraphs: "1.1"
    scope: Oil tankers from 500 GT and bulk carriers from 20,000 GT, laid from 2006. This is the
      definition `access_rules_apply`.
  - paragraphs: "1.2"
    not_modelled: It keeps oil tankers laid from October 1994 to 2004 under the old regulation 12-2,
      whose text we do not hold.
  - paragraphs: "4.2"
    definition: A critical structural area is one that calculation or service shows to need watching.
  - paragraphs: "5.3"
    permission: Smaller openings on oil tankers under 5,000 t deadweight. Record it as a ruling.

notes:
  - id: bulk-carrier-for-access
    requirements: [access-for-inspection, tank-hatchways, hold-accesses, horizontal-access-openings,
                   vertical-access-openings]
    when: type is "bulk carrier" and not topside_and_hopper_tanks
    text: Regulation 3-6 takes its bulk carriers from regulation IX/1, which we do not hold. We apply
      it to every bulk carrier, whatever the shape of her holds.

equivalent_mutants:
  "tank-hatchways: 2 lowered in if tank.length >= 35 m or tank.obstructed then 2 else 1":
    Hatchways come in whole numbers, so 1.98 asks for two as well.
  "tank-hatchways: 1 lowered in if tank.length >= 35 m or tank.obstructed then 2 else 1":
    Hatchways come in whole numbers, so 0.99 asks for one as well.
