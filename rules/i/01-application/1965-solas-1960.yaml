regulation: I/1
title: Application of the Convention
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
    title: The Convention applies
    paragraph: (a)
    value: of_a_kind_covered and large_enough and on_international_voyages and beyond_the_great_lakes
    examples:
      - {given: {type: cruise ship}, expect: yes}
      - {given: {type: cruise ship, international_voyages: no}, expect: no}
      - {given: {type: bulk carrier, gross_tonnage: 20000, great_lakes_only: yes}, expect: no}
  - name: chapter_applies
    title: Chapter II-1 applies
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
    text: High-speed craft and drilling units have codes of their own, which are not included (text
      not verified). Enter whether the ship is certified under one (`certified_under_own_code`).
  - id: few-passengers
    warning: yes
    when: type is "passenger ship" and passengers <= 12
    text: The ship is entered and assessed as a passenger ship, but carries no more than 12
      passengers. If it is certified for no more, enter a cargo ship type.
  - id: passengers-outside-the-convention
    warning: yes
    when: type is one of ["pleasure yacht", "fishing vessel"] and passengers > 12
    text: The Convention does not apply to this ship type, but the ship carries more than 12
      passengers. If it does so in trade, enter a passenger ship type.
