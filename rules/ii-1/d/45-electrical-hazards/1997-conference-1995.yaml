regulation: II-1/45
title: Precautions against shock, fire and other hazards of electrical origin
instrument: 1995 Conference
source: The treaty's text, consolidated to April 2015
basis: text
applies: {types: [ro-ro passenger ship]}
paragraphs: ["5.3"]

requirements:
  - id: public-address-cabling
    title: Cabling for emergency alarms and public address systems
    paragraph: "5.3"
    due: 1998-07-01
    inspect: Cabling for emergency alarms and public address systems that was installed from 1 July
      1998 is approved by the Administration, whatever the age of the ship.
    examples:
      - {given: {keel: 1975}, as_of: 1998-07-01, expect: review}
      - {given: {keel: 1975}, as_of: 1998-06-30, expect: not-due}
