# Each of these values is plausible alone, and would excuse a ship from a rule or lower its limit.
# The proportions are not law. They lie far outside any real ship, and catch a slipped decimal point.
notes:
  - id: breadth-out-of-proportion
    sets_aside: [breadth, length, subdivision_length, length_overall]
    when: length_overall > 25 * B or min(L, Ls) < B
    text: No ship has such a breadth for her length. Correct one of them.
  - id: depth-out-of-proportion
    sets_aside: [depth]
    when: length_overall > 80 * depth or deepest_draught > depth
    text: Her depth is too small for her length or her draught. Correct one of them.
  - id: tonnage-out-of-proportion
    sets_aside: [gross_tonnage, length, subdivision_length, length_overall]
    when: >
      (gross_tonnage in GT) < (length_overall in m) ^ 2 / 100
      or (gross_tonnage in GT) > (min(L, Ls) in m) ^ 3
    text: No ship has such a gross tonnage for her length. Correct one of them.
  - id: deadweight-out-of-proportion
    sets_aside: [deadweight]
    when: >
      type is "tanker"
      and (deadweight < 1 t or (deadweight in t) < (gross_tonnage in GT) / 20
        or (deadweight in t) < (length_overall in m) ^ 2 / 100)
    text: Her deadweight is too small for a tanker of her size. Correct it.
  - id: nobody-on-board
    sets_aside: [persons]
    when: type is "passenger ship" and persons < 1
    text: A passenger ship has somebody on board. Give the number that she is certified for.

  - id: tanker-without-tanks
    sets_aside: [cargo_area_tanks]
    when: type is "oil tanker" and not any(yes for tank in cargo_area_tanks)
    text: She is an oil tanker, yet `cargo_area_tanks` is empty. List them.
  - id: bulk-carrier-without-holds
    sets_aside: [cargo_holds]
    when: type is "bulk carrier" and not any(yes for hold in cargo_holds)
    text: She is a bulk carrier, yet `cargo_holds` is empty. List them.
  - id: doors-not-listed
    sets_aside: [watertight_doors]
    when: >
      not any(yes for door in watertight_doors)
      and (all_doors_closing_time > 0 s or shaft_tunnel_doors > 0
        or any(bulkhead.doors > 0 for bulkhead in machinery_bulkheads))
    text: Her other facts speak of watertight doors, yet `watertight_doors` is empty. List them.
  - id: cross-flooding-denied
    sets_aside: [cross_flooding_devices]
    when: not cross_flooding_devices and cross_flooding_time > 1 min
    text: She has a `cross_flooding_time`, yet no `cross_flooding_devices`. Correct one of them.
  - id: passengers-without-a-moment
    sets_aside: [muster_deck_moment]
    when: muster_deck_moment < 0.075 t * passengers * 0.5 m
    text: The heeling moment is too small for this number of passengers crowded to one side. Correct
      one of them.
