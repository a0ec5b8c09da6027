regulation: II-1/42
title: Emergency source of electrical power in passenger ships
instrument: MSC.13(57)
source: The treaty's text, consolidated to April 2015
basis: text
constructed: {keel: 1992-02-01}
applies: {types: [passenger ship]}
paragraphs: ["2.6.1", "4.2"]

requirements:
  - id: emergency-door-supply
    title: Emergency power to watertight doors
    paragraph: "2.6.1"
    also: ["4.2"]
    inspect: Any power-operated watertight doors, with their indicators and warning signals, have
      emergency power for half an hour. The transitional source can operate them, one after another if
      necessary, unless they have their own stored energy. It also feeds their control, indication and
      alarm circuits for half an hour.
    check: >
      if emergency_door_supply_duration is none then yes
      else emergency_door_supply_duration >= 30 min
    check_suffices: emergency_door_supply_duration is none
    examples:
      - {given: {emergency_door_supply_duration: none}, expect: pass}
      - {given: {emergency_door_supply_duration: 30 min}, expect: review}
      - {given: {emergency_door_supply_duration: 29.9 min}, expect: fail}
      - {given: {keel: 1992-02-01}, expect: applies}
      - {given: {keel: 1992-01-31}, expect: not-applicable}
