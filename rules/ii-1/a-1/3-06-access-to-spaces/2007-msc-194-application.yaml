regulation: II-1/3-6
title: Application of the requirements for access
instrument: MSC.194(80) annex 1
basis: text

definitions:
  - name: access_rules_apply
    title: The ship is an oil tanker of 500 GT or more, or a bulk carrier of 20,000 GT or more, laid
      from 2006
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
