regulation: II-1/1
title: Application
instrument: MSC.216(82)
source: MSC.194(80), annex 2
basis: text
paragraphs: ["1.1", "1.2", "1.3.1", "1.3.2", "1.3.3", "1.3.4", "2", "3", "4", "5"]

other_paragraphs:
  - paragraphs: "1.1"
    scope: Ships laid from 1 January 2009. This is the regime `solas-2009`.
  - paragraphs: ["1.2", "1.3.1"]
    definition: A ship is constructed when its keel is laid, or it is at a similar stage of
      construction. This is
      `keel_date`.
  - paragraphs: "1.3.2"
    definition: A rule for all ships applies whenever they were built.
  - paragraphs: "1.3.3"
    scope: A cargo ship converted to a passenger ship counts as constructed on the day the work
      begins. This is `converted_to_passenger`.
  - paragraphs: ["1.3.4", "3"]
    elsewhere: Repairs and alterations, and the A/R test for a cargo ship, are assessed by `keelrule
      audit`.
  - paragraphs: "2"
    scope: Older ships stay under the earlier text of the chapter. These are the regimes before
      `solas-2009`.
  - paragraphs: "4"
    permission: The Administration may exempt a ship on sheltered voyages within 20 miles of land.
      Record it as a ruling under II-1/1.4.
  - paragraphs: "5"
    permission: The Administration may exempt a special trade passenger ship that meets the 1971
      Agreement and its 1973 Protocol. Record it as a ruling under II-1/1.5.
