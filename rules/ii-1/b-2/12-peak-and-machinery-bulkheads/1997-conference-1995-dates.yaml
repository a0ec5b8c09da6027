# Regulations 19.4 and 20-2.2.4 give existing ships the same date.
regulation: II-1/10
title: Compliance date for existing passenger ships
instrument: 1995 Conference
source: The official Dutch text of 2006
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship]}

definitions:
  - name: compliance_date_of_1997
    title: date of compliance with the 1995 amendments
    paragraph: "6"
    value: if laid < 1997-07-01 then periodical_survey_after(1997-07-01) else 1997-07-01
    examples:
      - {given: {keel: 1997-07-01}, expect: 1997-07-01}
      - {given: {keel: 1997-06-30}, expect: unknown}
