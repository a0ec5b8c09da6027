regulation: II-1/45
title: Precautions against shock, fire and other hazards of electrical origin
instrument: MSC.170(79)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 2007-01-01}
paragraphs: ["10", "11"]

requirements:
  - id: hazardous-space-equipment
    title: Electrical equipment where flammable mixtures may collect
    paragraph: "10"
    inspect: Battery rooms, paint lockers, acetylene stores and similar spaces contain only electrical
      equipment that is essential, cannot ignite the mixture, suits the space and is certified for it.
    examples:
      - {given: {keel: 2007-01-01}, expect: applies}
      - {given: {keel: 2006-12-31}, expect: not-applicable}
  - id: tanker-hazardous-locations
    title: Electrical equipment in hazardous locations of tankers
    paragraph: "11"
    applies: {types: [tanker]}
    inspect: Equipment and cables in hazardous locations meet a standard that IMO accepts. Where no such
      standard covers the location, the Administration has accepted a risk assessment.
    examples:
      - {given: {keel: 2007-01-01}, expect: applies}
      - {given: {keel: 2006-12-31}, expect: not-applicable}
