regulation: II-1/41
title: Main source of electrical power and lighting systems
instrument: MSC.57(67)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1998-07-01}
paragraphs: ["5.1.1", "5.1.2", "5.1.3", "5.2"]

requirements:
  - id: continuity-of-main-power
    title: Continuity of supply and load shedding
    paragraph: "5.1.1"
    also: ["5.1.2", "5.1.3"]
    inspect: If propulsion and steering depend on the main source, their supply and that of the safety
      services continues, or is restored immediately, when a running generator is lost. Load shedding
      or an equivalent protects the generators from sustained overload. Required busbar sections are
      joined by circuit breakers or other approved means.
    examples:
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}
  - id: main-busbar-sections
    title: Subdivision of the main busbars
    paragraph: "5.1.3"
    summary: If propulsion depends on the main source of electrical power, the main busbar must be in
      at least two parts, whatever the installed power.
    check: if propulsion_needs_main_power then main_busbar_sections >= 2 else yes
    examples:
      - {given: {main_busbar_sections: 2}, expect: pass}
      - {given: {main_busbar_sections: 1, propulsion_needs_main_power: no}, expect: pass}
      - {given: {main_busbar_sections: 1, propulsion_needs_main_power: yes}, expect: fail}
      - {given: {keel: 1998-07-01}, expect: applies}
      - {given: {keel: 1998-06-30}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "5.2"
    scope: The limit of 3 MW in paragraph 4 does not apply to ships built from 1 July 1998.
