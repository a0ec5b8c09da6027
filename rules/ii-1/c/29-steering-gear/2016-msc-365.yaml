regulation: II-1/29
title: Steering gear
instrument: MSC.365(93)
source: The amended paragraphs, as IACS UI SC242 and SC246 quote them
basis: text
constructed: {keel: 1984-09-01}
paragraphs: ["3.2.1", "3.2.2", "3.2.3", "4.2.1", "4.2.2", "4.2.3"]

example_data:
  auxiliary: {auxiliary_steering_time: 50 s, maximum_ahead_service_speed: 16 kn}

requirements:
  - id: steering-gear-trials
    title: Strength and trials of the steering gear
    paragraph: "3.1"
    also: ["3.2.1", "3.2.2", "3.2.3", "3.4", "4.1", "4.2.1", "4.2.2", "4.2.3"]
    inspect: Trials have shown that the main steering gear steers the ship at maximum ahead service
      speed, and it is designed to withstand maximum astern speed. Any auxiliary gear is strong enough
      at navigable speed and can be put into use quickly. Its time to put the rudder over was measured
      at half the maximum ahead service speed, and at no less than 7 knots. If a trial at the deepest
      draught was impractical, it was run on even keel with the rudder submerged, or at a speed that
      gives the same rudder force and torque, or the results were reliably extrapolated to full load.
    check: auxiliary_steering_speed >= required_auxiliary_speed
    examples:
      - {given: {like: auxiliary, auxiliary_steering_speed: 8}, expect: review}
      - {given: {like: auxiliary, auxiliary_steering_speed: 7.9}, expect: fail}
      - {given: {keel: 1984-09-01}, expect: applies}
      - {given: {keel: 1984-08-31}, expect: not-applicable}
