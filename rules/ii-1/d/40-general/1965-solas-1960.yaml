regulation: II-1/40 to 45
title: Electrical installations of ships built before September 1984
cite_as: Earlier law on the subject of SOLAS II-1, part D
instrument: SOLAS 1960
basis: unconfirmed
constructed: {before: 1984-09-01}

requirements:
  - id: electrical-before-1984
    title: Electrical installations of ships built before September 1984
    paragraph: all
    not_modelled: The main and emergency electrical installations must meet the Convention as it
      stood when the ship was built. That text is not included.
    examples:
      - {given: {keel: 1984-08-31}, expect: applies}
      - {given: {keel: 1984-09-01}, expect: not-applicable}
