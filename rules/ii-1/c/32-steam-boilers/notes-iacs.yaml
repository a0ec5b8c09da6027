notes:
  - id: iacs-sc232
    requirements: [boiler-feed-water-systems]
    when: laid >= 1984-09-01
    text: "Guidance, IACS UI SC232: where two or more boilers are each large enough, one feed pipe to
      each boiler gives the required redundancy of piping."
