regulation: II-1/20
title: Watertight integrity of passenger ships above the margin line
instrument: MSC.1(XLV)
source: The official Dutch text of 2006
basis: secondary
constructed: {keel: 1984-09-01, before: solas-2009}
applies: {types: [passenger ship]}
paragraphs: ["1", "2", "4", "5"]

example_data:
  first: {given: {keel: 1984-09-01}, expect: review}
  older: {given: {keel: 1984-08-31}, expect: not-applicable}

requirements:
  - id: water-spread-above-deck
    title: Spread of water above the bulkhead deck
    paragraph: "1"
    inspect: The ship has the measures that the Administration requires to limit the spread of water
      above the bulkhead deck. Partial bulkheads and webs are joined watertight to the shell and the
      deck. If one is not in line with the bulkhead below, the deck between them is watertight.
    examples: [like: first, like: older]
  - id: weather-deck-openings
    title: Openings in the weather deck
    paragraph: "2"
    inspect: The bulkhead deck, or a deck above it, is weathertight. Its exposed openings have high and
      strong coamings, and can be closed weathertight quickly. Freeing ports, open rails and scuppers
      clear the deck of water quickly in any weather.
    examples: [like: first, like: older]
  - id: shell-openings-above-deck
    title: Shell openings above the margin line
    paragraph: "4"
    also: ["5"]
    inspect: Sidescuttles, ports and other closures in the shell above the margin line are well built,
      and strong enough for their position. Below the first deck above the bulkhead deck, each
      sidescuttle has an inside deadlight that is easy to close watertight.
    examples: [like: first, like: older]
