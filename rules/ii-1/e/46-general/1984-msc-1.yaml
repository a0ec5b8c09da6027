regulation: II-1/46
title: General
instrument: MSC.1(XLV)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1984-09-01}
applies: {types: [cargo ship], when: unattended_machinery_spaces}
paragraphs: ["1", "2", "3"]

requirements:
  - id: unattended-operation
    title: Fitness to operate with periodically unattended machinery spaces
    paragraph: all
    inspect: The ship is as safe as with a manned engine room, also while it manoeuvres. The equipment
      is reliable, and has regular inspections and routine tests. A document on board shows that the
      ship is fit for unattended operation.
    examples:
      - {given: {unattended_machinery_spaces: yes}, expect: review}
      - {given: {unattended_machinery_spaces: no}, expect: not-applicable}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
