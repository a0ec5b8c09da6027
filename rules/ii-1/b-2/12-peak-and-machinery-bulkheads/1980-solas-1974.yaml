regulation: II-1/9
title: Peak bulkheads in ships built before September 1984
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: 1984-09-01}
applies: {when: regime is "before solas-2009"}

example_data:
  last: {given: {keel: 1984-08-31}, expect: applies}
  newer: {given: {keel: 1984-09-01}, expect: not-applicable}

requirements:
  - id: [collision-bulkhead-position, collision-bulkhead-steps, machinery-and-afterpeak-bulkheads,
         stern-tubes]
    paragraph: all
    cite_as: SOLAS II-1/9, as numbered in 1974
    applies: {types: [passenger ship]}
    not_modelled: The rules on the peak and machinery space bulkheads of passenger ships are not
      included for ships built before 1 September 1984.
    examples: [like: last, like: newer]
  - id: [collision-bulkhead-extension, bulkhead-extension-position]
    paragraph: all
    cite_as: SOLAS II-1/9, as numbered in 1974
    applies: {types: [passenger ship], when: long_forward_superstructure}
    not_modelled: The rules on the extension of the collision bulkhead in a long forward
      superstructure are not included for ships built before 1 September 1984.
    examples: [like: last, like: newer]
  - id: [collision-bulkhead-openings, collision-bulkhead-pipes, forepeak-valve-type,
         forepeak-valve-position, forepeak-valve-fitting]
    paragraph: all
    regulation: II-1/15
    applies: {types: [passenger ship]}
    not_modelled: The rules on openings and pipes in the collision bulkhead of passenger ships are
      not included for ships built before 1 September 1984.
    examples: [like: last, like: newer]
  - id: [collision-bulkhead-position, collision-bulkhead-openings]
    paragraph: all
    regulation: II-1/11
    applies: {types: [cargo ship]}
    not_modelled: The rules on the collision bulkhead of cargo ships are not included for ships
      built before 1 September 1984.
    examples: [like: last, like: newer]
