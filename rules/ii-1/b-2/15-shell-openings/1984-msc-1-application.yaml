regulation: II-1/17
title: The ships to which the rules on shell openings apply
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}

definitions:
  - name: shell_opening_rules_apply
    title: Regulation 17 on shell openings applies
    paragraph: "1"
    summary: Regulation 17 applies to passenger ships, below the margin line.
    value: type is "passenger ship"
    examples:
      - {given: {type: ferry}, expect: yes}
      - {given: {type: container ship}, expect: no}
