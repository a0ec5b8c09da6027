# The text of 1984 applies to passenger ships of every age, so this entry ends on that day.
regulation: II-1/24
title: Operation and inspection of watertight doors before September 1984
instrument: SOLAS 1974
basis: unconfirmed
constructed: {before: solas-2009}
applies: {types: [passenger ship]}

requirements:
  - id: [weekly-closure-drill, daily-door-operation, weekly-closure-inspection, closure-drill-records]
    paragraph: all
    not_modelled: The rules on drills, inspections and log entries for watertight closures are not
      included for dates before 1 September 1984.
