regulation: II-1/3-6
title: Access to and within spaces in the cargo area of oil tankers and bulk carriers
instrument: MSC.134(76)
source: The regulation as first adopted, which IACS UI SC190 quotes in full
basis: text

# Paragraphs 3.2, 3.3 and 5 did not change later, so they stand once, in 2007-msc-194.yaml.
definitions:
  - name: access_rules_of_2005_apply
    title: The ship is an oil tanker of 500 GT or more, or a bulk carrier of 20,000 GT or more, laid
      from 2005
    paragraph: "1.1"
    value: >
      laid >= 2005-01-01 and (
        type is "oil tanker" and gross_tonnage >= 500 GT
        or type is "bulk carrier" and gross_tonnage >= 20_000 GT)
    examples:
      - {given: {type: oil tanker, keel: 2005-01-01, gt: 500}, expect: yes}
      - {given: {type: oil tanker, keel: 2004-12-31, gt: 500}, expect: no}
      - {given: {type: oil tanker, keel: 2005, gt: 499}, expect: no}
      - {given: {type: ore carrier, keel: 2005, gt: 20000}, expect: yes}
      - {given: {type: ore carrier, keel: 2005, gt: 19999}, expect: no}

requirements:
  - id: access-for-inspection
    title: Means of access to cargo and other spaces
    paragraph: "2.1"
    also: ["2.2", "2.3"]
    applies: {types: [oil tanker, bulk carrier], when: access_rules_of_2005_apply}
    inspect: Each space in the cargo area has sound, permanent means of access for close-up inspection
      and thickness measurement, to the technical provisions of MSC.133(76). Any portable means are
      allowed by the Administration, have fixed supports, and can be rigged by the crew.
    departure: The Administration may allow portable means where fixed ones would be damaged or
      cannot be fitted.
    note: The Administration may have applied the later wording instead (MSC/Circ.1107).
  - id: access-from-open-deck
    title: Safe access from the open deck
    paragraph: "3.1"
    applies: {types: [oil tanker, bulk carrier], when: access_rules_of_2005_apply}
    inspect: Holds, tanks and cofferdams in the cargo area are entered directly from the open deck, and
      can be inspected throughout. A double bottom may be entered from a space that is not meant for oil
      or hazardous cargo.
  - id: structure-access-manual
    title: Ship structure access manual
    paragraph: "4.1"
    applies: {types: [oil tanker, bulk carrier], when: access_rules_of_2005_apply}
    inspect: An approved, current manual is on board. For each space in the cargo area it has plans of
      the access and the critical areas, instructions for maintenance, rafting and portable equipment, a
      list of that equipment, and the inspection records.
