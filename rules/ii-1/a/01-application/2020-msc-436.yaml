# MSC.436(99) replaced the wording of MSC.421(98) for this regulation, from the same day.
regulation: II-1/1
title: Application
instrument: MSC.436(99)
source: Regulation 1 as of 2024, in the Russian Register's guidelines on chapter II-1
basis: text
paragraphs: ["1.1.1", "1.1.2", "2"]

other_paragraphs:
  - paragraphs: "1.1.1"
    scope: Parts B, B-1, B-2 and B-4 apply by the dates of contract, keel laying and delivery. This
      is the regime `solas-2020`.
  - paragraphs: ["1.1.2", "2"]
    scope: Older ships stay under the earlier text of the chapter. Regulations 8-1.3 and 19-1 also
      apply to them.
