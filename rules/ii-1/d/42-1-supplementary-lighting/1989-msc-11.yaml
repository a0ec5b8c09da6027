regulation: II-1/42-1
title: Supplementary emergency lighting for ro-ro passenger ships
instrument: MSC.11(55)
source: The treaty's text, consolidated to April 2015
basis: text
applies: {types: [ro-ro passenger ship]}
paragraphs: ["1", "2"]

define:
  supplementary_lighting_due: if laid < 1989-10-22 then 1990-10-22 else 1989-10-22

requirements:
  - id: supplementary-lighting-duration
    title: Duration of supplementary emergency lighting
    paragraph: "1"
    due: supplementary_lighting_due
    summary: Supplementary lighting in passenger public spaces and alleyways must work for three hours
      after all other power has failed.
    check: supplementary_lighting_duration >= 3 h
    departure: The Administration may accept another kind of lighting that is at least as effective.
    examples:
      - {given: {keel: 1975, supplementary_lighting_duration: 3 h}, expect: pass}
      - {given: {keel: 1975, supplementary_lighting_duration: 2.99 h}, expect: fail}
      - {given: {keel: 1989-10-21}, as_of: 1990-10-21, expect: not-due, values: {due: 1990-10-22}}
      - {given: {keel: 1989-10-22}, as_of: 1990-10-21, expect: unknown, values: {due: 1989-10-22}}
  - id: supplementary-lighting
    title: Supplementary emergency lighting and portable lamps
    paragraph: "2"
    also: ["1"]
    due: supplementary_lighting_due
    inspect: The lights show the way to the means of escape at any angle of heel. Their built-in
      batteries are kept charged, from the emergency switchboard where practicable, and are renewed
      within their service life. The failure of a lamp is immediately apparent. Crew alleyways,
      recreation rooms and occupied work spaces have either these lights or a portable rechargeable
      lamp.
    examples:
      - {given: {keel: 1989-10-21}, as_of: 1990-10-21, expect: not-due, values: {due: 1990-10-22}}
      - {given: {keel: 1989-10-22}, as_of: 1990-10-21, expect: review, values: {due: 1989-10-22}}
