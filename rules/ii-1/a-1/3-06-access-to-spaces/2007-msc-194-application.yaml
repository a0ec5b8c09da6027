regulation: II-1/3-6
title: Which ships the rules on access bind
instrument: MSC.194(80) annex 1
basis: text

definitions:
  - name: access_rules_apply
    title: Regulation 3-6 binds her
    paragraph: "1.1"
    value: >
      laid >= 2006-01-01 and (
        type is "oil tanker" and gross_tonnage >= 500 GT
        or type is "bulk carrier" and gross_tonnage >= 20_000 GT)
    examples:
      - {given: {type: oil tanker, keel: 2006-01-01, gt: 500}, expect: yes}
      - {given: {type: oil tanker, keel: 2005-12-31, gt: 500}, expect: no}
      - {given: {type: oil tanker, keel: 2010, gt: 499}, expect: no}
      - {given: {type: ore carrier, keel: 2010, gt: 20000}, expect: yes}
      - {given: {type: ore carrier, keel: 2010, gt: 19999}, expect: no}
      - {given: {type: combination carrier, keel: 2010, gt: 19999}, expect: yes}
      - {given: {type: gas carrier, keel: 2010, gt: 90000}, expect: no}

requirements:
  - id: [access-from-open-deck, horizontal-access-openings, vertical-access-openings,
         access-opening-sills]
    regulation: II-1/12-2
    paragraph: all
    instrument: MSC.27(61)
    basis: unconfirmed
    constructed: {keel: 1994-10-01, before: solas-2009}
    applies: {types: [oil tanker], when: laid < 2005-01-01}
    not_modelled: Regulation 3-6.1.2 keeps her under the old regulation 12-2, whose text we do not hold.
    examples:
      - {given: {keel: 1994-09-30}, expect: not-applicable}
      - {given: {keel: 1994-10-01}, expect: not-modelled}
      - {given: {keel: 2004-12-31}, expect: not-modelled}
      - {given: {keel: 2005-01-01}, expect: not-applicable}
  - id: [access-for-inspection, access-from-open-deck, tank-hatchways, hold-accesses, access-layout,
         structure-access-manual, horizontal-access-openings, access-coaming-steps,
         vertical-access-openings, access-opening-sills]
    paragraph: "1"
    instrument: MSC.134(76)
    basis: unconfirmed
    constructed: {keel: 2005-01-01}
    applies:
      types: [oil tanker, bulk carrier]
      when: type is "oil tanker" or gross_tonnage >= 20_000 GT
    not_modelled: She falls under the first wording of regulation 3-6, which we do not hold. The 2007
      wording names no rule for a ship laid in 2005; ask her Administration which one it applies.
    examples:
      - {given: {type: oil tanker, keel: 2005-01-01}, expect: not-modelled}
      - {given: {type: oil tanker, keel: 2004-12-31}, expect: not-applicable}
      - {given: {type: ore carrier, keel: 2005, gt: 20000}, expect: not-modelled}
      - {given: {type: ore carrier, keel: 2005, gt: 19999}, expect: not-applicable}
