regulation: "9"
instrument: First
requirements:
  - {id: a, paragraph: "1"}
#   ^ a requirement takes exactly one of `check`, `inspect`
  - {id: b, paragraph: "1", check: p, repealed: Gone.}
#   ^ a requirement takes exactly one of
  - {id: Door_width, paragraph: "1", check: p}
#        ^^^^^^^^^^ write an id in small letters with hyphens
  - {id: d, paragraph: "1", check: p, where: q}
#                                            ^ `where` needs a `for_each`
  - {id: e, paragraph: "1", check: p, applies: {length: 80 m}}
#                                                       ^^^^ say which side: `{at_least: 80 m}`
  - {id: f, paragraph: "1", repealed: Ended., applies: {length: {over: }}}
#                                                               ^ this limit is empty
  - {id: g, paragraph: "1", check: p, due: 5 years}
#                                          ^^^^^^^ this is a number of months, where a date belongs
definitions:
  - {name: h, paragraph: "1", value: 1 m}
  - {name: h, paragraph: "1", value: 1 t, instrument: Second}
#   ^ `h` differs from its other version
