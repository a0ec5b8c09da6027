regulation: II-1/3-8
title: Towing and mooring equipment
instrument: MSC.194(80) annex 1
source: MSC.194(80), annex 1
basis: text
constructed: {keel: 2007-01-01}
paragraphs: ["1", "2", "3", "4"]

requirements:
  - id: towing-and-mooring-equipment
    title: Towing and mooring equipment
    paragraph: "2"
    also: ["3", "4"]
    inspect: The equipment for normal towing and mooring has enough safe working load, and meets the
      rules of the Administration or its recognized organization. Each fitting is marked with its
      limits, which allow for the strength of its attachment to the hull.
    examples:
      - {given: {keel: 2007-01-01}, expect: review}
      - {given: {keel: 2006-12-31}, expect: not-applicable}

other_paragraphs:
  - paragraphs: "1"
    scope: Ships laid from 2007. Emergency towing arrangements fall under regulation 3-4 instead.
