regulation: II-1/48
title: Protection against flooding
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [cargo ship], when: unattended_machinery_spaces}
paragraphs: ["1", "2", "3"]

requirements:
  - id: unattended-flooding-protection
    title: Protection of unattended machinery spaces against flooding
    paragraph: all
    inspect: Bilge wells are monitored at normal trim and heel, and hold the normal drainage of an
      unattended period. If bilge pumps start automatically, unusually long or frequent running is
      indicated and oil pollution is prevented. The crew can reach the controls of sea inlets,
      underwater discharges and bilge injection in time, from above the flooded level if necessary.
    examples:
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
