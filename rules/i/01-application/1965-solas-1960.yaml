regulation: I/1
title: Which ships the Convention binds
instrument: SOLAS 1960
source: Chapter I, consolidated to 2015
basis: text

definitions:
  - name: on_international_voyages
    paragraph: (a)
    value: international_voyages
  - name: of_a_kind_covered
    regulation: I/3
    paragraph: (a)
    value: >
      type is not one of
        ["warship", "unpropelled ship", "primitive wooden ship", "pleasure yacht", "fishing vessel"]
    examples:
      - {given: {type: fishing vessel}, expect: no}
      - {given: {type: tug}, expect: yes}
  - name: large_enough
    regulation: I/3
    paragraph: (a)(ii)
    value: type is not "cargo ship" or gross_tonnage >= 500 GT
    examples:
      - {given: {type: tug, gross_tonnage: 499}, expect: no}
      - {given: {type: tug, gross_tonnage: 500}, expect: yes}
      - {given: {type: tug}, expect: unknown}
      - {given: {type: ferry, gross_tonnage: 100}, expect: yes}
  - name: beyond_the_great_lakes
    regulation: I/3
    paragraph: (b)
    value: not great_lakes_only
  - name: convention_applies
    title: The Convention binds her
    paragraph: (a)
    value: of_a_kind_covered and large_enough and on_international_voyages and beyond_the_great_lakes
    examples:
      - {given: {type: cruise ship}, expect: yes}
      - {given: {type: cruise ship, international_voyages: no}, expect: no}
      - {given: {type: bulk carrier, gross_tonnage: 20000, great_lakes_only: yes}, expect: no}
  - name: chapter_applies
    title: Chapter II-1 binds her
    paragraph: (a)
    value: >
      convention_applies
      and not (type is one of ["high-speed craft", "drilling unit"] and certified_under_own_code)
    examples:
      - {given: {type: high-speed passenger craft}, expect: unknown}
      - {given: {type: high-speed passenger craft, certified_under_own_code: yes}, expect: no}

notes:
  - id: own-code
    when: type is one of ["high-speed craft", "drilling unit"]
    text: High-speed craft and drilling units have codes of their own, which this rulebook does not
      hold (unconfirmed). Say with `certified_under_own_code` whether she is certified under one.
  - id: few-passengers
    warning: yes
    when: type is "passenger ship" and passengers <= 12
    text: She is typed as a passenger ship, and judged as one, but carries no more than 12
      passengers. If that is all she is certified for, give her type as a cargo ship.
  - id: passengers-outside-the-convention
    warning: yes
    when: type is one of ["pleasure yacht", "fishing vessel"] and passengers > 12
    text: Her type puts her outside the Convention, but she carries more than 12 passengers. If she
      does so in trade, give her type as a passenger ship.
