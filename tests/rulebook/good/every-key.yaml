# Uses nearly every key that a rule file can have.
instruments:
  - {id: Draft, title: A draft, adopted: 2027-06-01, in_force: 2030-01-01, unconfirmed: [adopted]}
units:
  cm: {is: 0.01 m, spellings: [centimetres]}
ambiguous_units: {ton: write t}

facts:
  cabins: {kind: count, range: [0, 900], definition: Cabins., default: 0, default_when: type is "tanker"}
  hull: {kind: choice, options: [single, double], definition: The hull., names: [skin]}
  remark: {kind: text, definition: Any remark.}
  hatches:
    kind: list
    definition: The hatches.
    default: []
    fields:
      coaming: {unit: cm, range: [0 cm, 300 cm], definition: Its height.}
      cover: {kind: choice, options: [steel, wood], definition: Its cover., default: steel}
  doors:
    fields:
      tested: {kind: date, definition: Its last test., may_be_none: yes}

assumptions:
  - {id: soon, fact: delivery, at_most: keel + 10 years, text: Delivered within ten years.}
  - {id: slim, typical: yes, fact: length, at_least: 0.85 * length_overall, text: Slim.}
  - {id: skin, fact: hull, when: type is "tanker", value: double, text: A double hull.}
  - {id: crowd, fact: type, when: persons > 500, replaces: [cargo ship], value: passenger ship, text: A crowd.}

regulation: "9"
title: Bottoms and openings
instrument: Second
basis: text
source: Made up
paragraphs: ["1", "2", "2.1", "3", "4", "5", "6"]
other_paragraphs:
  - {paragraphs: ["6"], definition: What a hatch is.}
define:
  h: clamp(B / 20, 760 mm, 2 m)

definitions:
  - name: share(size as m, day as date, wet as yes/no)
    paragraph: "5"
    value: if wet and day >= 2000-01-01 then interpolate(size, 50 m -> 2%, 150 m -> 1%) else 0
    examples:
      - {with: {size: 100 m, day: 2000-01-01, wet: yes}, expect: 1.5%}
      - {with: {size: 100 m, day: 1999-12-31, wet: yes}, expect: 0}
  - name: next_survey
    paragraph: "5"
    value: survey + 5 years
    examples:
      - {given: {survey: 2020-02-29}, expect: 2025-02-28}
      - {given: {}, expect: unknown}

requirements:
  - id: bottom
    paragraph: "1"
    constructed: {keel: 1992-01-01, before: new}
    applies: {except_types: [tanker], length: {over: 50 m}}
    check: height >= h
    departure: By calculation.
    examples:
      - {given: {keel: 1992-01-01, B: 22.6, height: 1.13}, expect: pass, values: {h: 1.13 m}}
      - {given: {keel: 1992-01-01, B: 10, height: 759 mm}, expect: fail, values: {h: 760 mm}}
      - {given: {B: 50}, expect: unknown, values: {h: 2 m}}
      - {given: {keel: 1991-12-31}, expect: not-applicable}
      - {given: {L: 50}, expect: not-applicable}
      - {given: {L: 50.1}, regime: old, expect: applies, why: Just over the limit.}
  - {id: bottom, paragraph: "1", instrument: Draft, constructed: new, repealed: It ends here.}
  - id: hatch-coaming
    paragraph: "2"
    also: ["2.1"]
    for_each: hatch in hatches
    where: hatch.cover is "wood"
    check: hatch.coaming >= 60 cm or count(d for d in doors where d.tested is none) = 0
    due: next_survey
    next_due: max(survey, as_of)
    examples:
      - given: {survey: 2020-01-01, hatches: [{coaming: 60, cover: wood}]}
        expect: pass
        values: {due: 2025-01-01}
      - given: {survey: 2020-01-01, hatches: [{coaming: 59.9, cover: wood}], doors: [{tested: none}]}
        as_of: 2025-01-01
        expect: fail
      - {given: {survey: 2020-01-01, hatches: [{coaming: 1, cover: wood}], doors: []}, expect: pass}
  - id: hull
    paragraph: "3"
    within: abroad
    applies: {hull: [single], when: cabins = 0}
    guidance_for: old
    inspect: Look at the hull.
    examples:
      - {given: {type: tanker, skin: single}, expect: review}
  - {id: [pumps, pipes], paragraph: "4", cite_as: "Annex {paragraph}", not_modelled: We lack it.}

notes:
  - {id: wide, when: B > L, warning: yes, text: Check the breadth., requirements: [bottom]}
