regulation: II-1/7-2
title: The factor s
instrument: MSC.474(102)
source: Rules of the Russian Maritime Register of Shipping, 2024, part V, 2.5.5.3.4
basis: secondary
constructed: solas-2024

definitions:
  - name: >
      s_is_zero(final as yes/no, opening as yes/no, escape_route as yes/no,
      escape_hatch as yes/no, controls as yes/no, piping as yes/no)
    paragraph: "5.3.4"
    summary: On a passenger ship an immersed opening now counts at every stage.
    applies: {types: [passenger ship]}
    value: opening or final and escape_route or escape_hatch or controls or piping
    examples:
      - with: {final: n, opening: y, escape_route: n, escape_hatch: n, controls: n, piping: n}
        expect: yes
      - with: {final: n, opening: n, escape_route: y, escape_hatch: n, controls: n, piping: n}
        expect: no
      - with: {final: y, opening: n, escape_route: y, escape_hatch: n, controls: n, piping: n}
        expect: yes
      - given: {regime: solas-2020}
        with: {final: n, opening: y, escape_route: n, escape_hatch: n, controls: n, piping: n}
        expect: not-applicable
