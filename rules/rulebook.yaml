rulebook:
  version: "2026.12"
  reviewed: 2026-12-21
  not_covered:
    - The IGF Code, and amendments to parts C to F after April 2015 other than the steering gear
      trials of MSC.365(93)
    - The codes and standards that the regulations call up, and flag or regional rules such as the
      Stockholm Agreement
  # A ruling that names one of these under `under` needs no provision in the regulation itself.
  general_powers:
    I/4: Exemption for one exceptional voyage, or for a ship with novel features
    I/5: A fitting or arrangement that is at least as effective
    II-1/1.4:
      text: Exemption for sheltered voyages within 20 miles of land
      chapters: [II-1]
    II-1/1.5:
      text: Exemption for special trade passenger ships
      chapters: [II-1]
      when: type is "passenger ship" and type is not "cruise ship"
