# One entry for each annex that has a date of its own. `unconfirmed` names the dates that are
# not verified in a source. If an entry has no `source`, its own text was not available.
instruments:
  - id: SOLAS 1960
    title: The Convention of 1960, which here represents all law before 1974
    adopted: 1960-06-17
    in_force: 1965-05-26
    unconfirmed: [adopted, in_force]
  - id: SOLAS 1974
    title: The Convention as first adopted
    adopted: 1974-11-01
    in_force: 1980-05-25
  - id: MSC.1(XLV)
    title: The 1981 amendments, with a new chapter II-1
    adopted: 1981-11-20
    in_force: 1984-09-01
  - id: MSC.6(48)
    title: The 1983 amendments
    adopted: 1983-06-17
    in_force: 1986-07-01
  - id: MSC.11(55)
    title: The April 1988 amendments
    adopted: 1988-04-21
    in_force: 1989-10-22
  - id: MSC.12(56)
    title: Residual stability of passenger ships, cargo doors, lightweight surveys
    adopted: 1988-10-28
    in_force: 1990-04-29
    source: The resolution's text
  - id: 1988 Conference
    title: The amendments on the global maritime distress and safety system
    adopted: 1988-11-09
    in_force: 1992-02-01
    unconfirmed: [adopted, in_force]
    source: The treaty's text, consolidated to April 2015
  - id: MSC.13(57)
    title: The 1989 amendments
    adopted: 1989-04-11
    in_force: 1992-02-01
    unconfirmed: [adopted]
  - id: MSC.19(58)
    title: Part B-1, the probabilistic method for cargo ships
    adopted: 1990-05-25
    in_force: 1992-02-01
    source: The resolution's text
  - id: MSC.26(60)
    title: The April 1992 amendments
    adopted: 1992-04-10
    in_force: 1994-10-01
  - id: MSC.27(61)
    title: The December 1992 amendments
    adopted: 1992-12-11
    in_force: 1994-10-01
  - id: MSC.31(63)
    title: The May 1994 amendments, with emergency towing arrangements on tankers
    adopted: 1994-05-23
    in_force: 1996-01-01
    unconfirmed: [adopted]
    source: A circular of the Netherlands Shipping Inspection, of 21 November 1995
  - id: 1995 Conference
    title: Resolution 1 of the Conference, on ro-ro passenger ships
    adopted: 1995-11-29
    in_force: 1997-07-01
    unconfirmed: [in_force]
  - id: MSC.47(66)
    title: Part B-1 extended to cargo ships from 80 m
    adopted: 1996-06-04
    in_force: 1998-07-01
    unconfirmed: [adopted]
  - id: MSC.57(67)
    title: The December 1996 amendments
    adopted: 1996-12-05
    in_force: 1998-07-01
    unconfirmed: [adopted, in_force]
  - id: MSC.65(68)
    title: The June 1997 amendments
    adopted: 1997-06-04
    in_force: 1999-07-01
    unconfirmed: [adopted, in_force]
  - id: MSC.69(69)
    title: The 1998 amendments
    adopted: 1998-05-18
    in_force: 2002-07-01
    unconfirmed: [adopted, in_force]
  - id: MSC.99(73)
    title: The December 2000 amendments
    adopted: 2000-12-05
    in_force: 2002-07-01
    unconfirmed: [in_force]
  - id: MSC.134(76)
    title: The December 2002 amendments
    adopted: 2002-12-12
    in_force: 2004-07-01
    unconfirmed: [adopted, in_force]
  - id: MSC.151(78)
    title: The May 2004 amendments
    adopted: 2004-05-20
    in_force: 2006-01-01
    unconfirmed: [adopted, in_force]
  - id: MSC.170(79)
    title: The December 2004 amendments
    adopted: 2004-12-09
    in_force: 2006-07-01
    unconfirmed: [adopted, in_force]
  - id: MSC.194(80) annex 1
    title: Part A-1 restated; water level detectors
    adopted: 2005-05-20
    in_force: 2007-01-01
    source: The resolution's text
  - id: MSC.194(80) annex 2
    title: First adoption of parts A to B-4; company and owner numbers
    adopted: 2005-05-20
    in_force: 2009-01-01
    source: The resolution's text
  - id: MSC.195(80)
    title: The company's number on the certificates of the ISM Code
    adopted: 2005-05-20
    in_force: 2009-01-01
    source: The resolution's text
  - id: MSC.216(82) annex 1
    title: Protective coatings
    adopted: 2006-12-08
    in_force: 2008-07-01
    unconfirmed: [in_force]
    source: The treaty's text, consolidated to April 2015
  - id: MSC.216(82)
    title: Annex 2, which adopted parts A to B-4 again after MSC.194(80)
    adopted: 2006-12-08
    in_force: 2009-01-01
    source: The text of MSC.194(80), and the treaty's text consolidated to April 2015
  - id: MSC.216(82) annex 3
    title: Safe return to port; flooding detection
    adopted: 2006-12-08
    in_force: 2010-07-01
    unconfirmed: [in_force]
    source: The treaty's text, consolidated to April 2015
  - id: MSC.256(84)
    title: Emergency towing procedures; means of embarkation
    adopted: 2008-05-16
    in_force: 2010-01-01
    unconfirmed: [in_force]
    source: The treaty's text, consolidated to April 2015
  - id: MSC.269(85)
    title: The 2008 Intact Stability Code made mandatory
    adopted: 2008-12-04
    in_force: 2010-07-01
    unconfirmed: [in_force]
    source: The treaty's text, consolidated to April 2015
  - id: MSC.282(86)
    title: Asbestos
    adopted: 2009-06-05
    in_force: 2011-01-01
    unconfirmed: [adopted, in_force]
    source: The treaty's text, consolidated to April 2015
  - id: MSC.290(87)
    title: Goal-based construction standards
    adopted: 2010-05-21
    in_force: 2012-01-01
    unconfirmed: [adopted, in_force]
    source: The treaty's text, consolidated to April 2015
  - id: MSC.291(87)
    title: Corrosion protection of cargo oil tanks
    adopted: 2010-05-21
    in_force: 2012-01-01
    unconfirmed: [adopted, in_force]
    source: The treaty's text, consolidated to April 2015
  - id: MSC.325(90)
    title: Stability computer or shore support for passenger ships
    adopted: 2012-05-24
    in_force: 2014-01-01
    unconfirmed: [in_force]
    source: The treaty's text, consolidated to April 2015
  - id: MSC.338(91)
    title: Protection against noise
    adopted: 2012-11-30
    in_force: 2014-07-01
    unconfirmed: [adopted, in_force]
    source: The treaty's text, consolidated to April 2015
  - id: MSC.365(93)
    title: Steering gear trials at less than the deepest draught
    adopted: 2014-05-22
    in_force: 2016-01-01
    source: The amended paragraphs, as IACS UI SC242 and SC246 quote them
  - id: MSC.392(95)
    title: Part G, on ships using low-flashpoint fuels
    adopted: 2015-06-11
    in_force: 2017-01-01
    unconfirmed: [adopted]
    source: Excerpts of the Russian text of regulation 56, and summaries
  - id: MSC.409(97)
    title: Corrected application dates of the regulation on noise
    adopted: 2016-11-25
    in_force: 2020-01-01
    unconfirmed: [adopted, in_force]
  - id: MSC.421(98)
    title: The 2020 revision of parts B to B-4
    adopted: 2017-06-15
    in_force: 2020-01-01
    source: Excerpts of the wording, and summaries
  - id: MSC.436(99)
    title: Application; stability computer for existing passenger ships
    adopted: 2018-05-24
    in_force: 2020-01-01
    unconfirmed: [adopted, in_force]
    source: Excerpts of the wording, and summaries
  - id: MSC.474(102)
    title: Watertight integrity; towing and mooring
    adopted: 2020-11-11
    in_force: 2024-01-01
    source: Summaries by classification societies and flag States
  - id: MSC.482(103)
    title: Water level detectors on multiple hold cargo ships
    adopted: 2021-05-13
    in_force: 2024-01-01
    unconfirmed: [adopted]
    source: Summaries by classification societies and flag States
  - id: MSC.532(107)
    title: Lifting appliances and anchor handling winches
    adopted: 2023-06-08
    in_force: 2026-01-01
    unconfirmed: [adopted]
    source: Summaries by classification societies and flag States
  - id: MSC.549(108)
    title: Emergency towing arrangements on large ships other than tankers
    adopted: 2024-05-23
    in_force: 2028-01-01
    unconfirmed: [adopted]
    source: Summaries by classification societies and flag States
