regulation: II-1/42
title: Emergency source of electrical power in passenger ships
instrument: MSC.27(61)
source: The treaty's text, consolidated to April 2015
basis: text
paragraphs: ["3.3"]

other_paragraphs:
  - paragraphs: "3.3"
    elsewhere: For ships built from 1 October 1994, regulation 44.2.1 protects the stored starting
      energy instead. See `emergency-starting-arrangements`.
