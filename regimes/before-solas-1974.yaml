regimes:
  - id: before-solas-1974
    title: Before SOLAS 1974
    summary: Keel laid before 25 May 1980. Keelrule identifies these ships, but their rules are not
      included.
    regulation: I/2
    paragraph: (l)
    instrument: SOLAS 1960
    basis: text
