regulation: II-1/7-3
title: Explanatory notes to regulation 7-3
cite_as: "MSC.429(98)/Rev.2, note to II-1/7-3.{paragraph}"
instrument: MSC.421(98)
source: MSC.429(98)/Rev.2, as the Russian Maritime Register of Shipping prints it
basis: text
constructed: solas-2020
paragraphs: ["2", "3"]

other_paragraphs:
  - paragraphs: "2"
    elsewhere: The figures for timber and wood chips are in `index-cargo-permeabilities`.
  - paragraphs: "3"
    permission: Other permeabilities are for a plain and large gap between the table and the ship,
      and the Administration decides each case.
