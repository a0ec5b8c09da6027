regulation: II-1/8-1
title: Compliance dates for existing passenger ships
instrument: 1995 Conference
source: The official Dutch text of 2006, and the UK's SI 1998/2514
basis: secondary
constructed: {before: solas-2009}
applies: {types: [passenger ship]}

definitions:
  - name: upgrade_date
    title: date set by A/Amax
    paragraph: all
    value: >
      if a_over_amax < 85% then 1998-10-01
      else if a_over_amax < 90% then 2000-10-01
      else if a_over_amax < 95% then 2002-10-01
      else if a_over_amax < 97.5% then 2004-10-01
      else 2005-10-01
    examples:
      - {given: {a_over_amax: 84.9}, expect: 1998-10-01}
      - {given: {a_over_amax: 85}, expect: 2000-10-01}
      - {given: {a_over_amax: 89.9}, expect: 2000-10-01}
      - {given: {a_over_amax: 90}, expect: 2002-10-01}
      - {given: {a_over_amax: 94.9}, expect: 2002-10-01}
      - {given: {a_over_amax: 95}, expect: 2004-10-01}
      - {given: {a_over_amax: 97.4}, expect: 2004-10-01}
      - {given: {a_over_amax: 97.5}, expect: 2005-10-01}
  # A passenger ship is surveyed every twelve months, on a day that is not known here.
  - name: periodical_survey_after(day as date)
    title: first periodical survey after that date
    paragraph: all
    value: between(day + 1 day, day + 12 months)
