# Certificates give L, and rarely Ls. On real hulls Ls is a few per cent longer than L, so these
# bounds are wide. A result that rests on one of them says so.
assumptions:
  - id: subdivision-length-near-length
    fact: subdivision_length
    when: length > 0 m
    at_least: 0.9 * length
    at_most: 1.25 * length
    text: The subdivision length, Ls, is between 0.9 and 1.25 times the length, L.
  - id: length-near-subdivision-length
    fact: length
    when: subdivision_length > 0 m
    at_least: subdivision_length / 1.25
    at_most: subdivision_length / 0.9
    text: The length, L, is between 0.8 and 1.11 times the subdivision length, Ls.
