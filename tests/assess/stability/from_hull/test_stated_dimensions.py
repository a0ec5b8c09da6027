"""Nothing passes on the better of a stated dimension and that of the hull, a 100 by 20 m box."""

from itertools import pairwise

import pytest

import keelrule
from box_ships import (
    DATES,
    PASSENGERS,
    barge_rooms,
    box_ship,
    case_of,
    index_alone,
    room,
    with_middle,
)
from keelrule.assess.calculation.steps import INDEX, NAMED_DAMAGES
from keelrule.assess.inquiry import calculated
from keelrule.ships.reading import read_ship
from keelrule.tables import Upload

ENDS = list(pairwise([0, *range(5, 100, 10), 100]))
PLAIN = [room(f"R{n}", x) for n, x in enumerate(ENDS)]
SOLAS_90 = PASSENGERS | DATES[1992] | {"factor_of_subdivision": 1, "muster_deck_moment": 200}
BARGE_A = 0.74141  # by exact integration, with Ls = 100 m and B = 20 m


def result(ship, id):
    return keelrule.check(ship, only=[id]).result(id)


def without(ship, *keys):
    return {key: value for key, value in ship.items() if key not in keys}


@pytest.mark.parametrize(
    ("breadth", "height", "verdict"),
    [(19.2, 0.97, "unknown"), (19.85, 0.995, "unknown"), (19.2, 1, "pass"), (19.2, 0.95, "fail")],
)
def test_b_over_20_is_judged_with_both_breadths(breadth, height, verdict):
    ship = without(box_ship([], breadth=breadth, double_bottom_height=height), "rooms")
    assert result(ship, "double-bottom-height").verdict == verdict


@pytest.mark.parametrize("stated", [{"subdivision_length": 110}, {"breadth": 19.1}])
def test_a_stated_dimension_cannot_raise_the_index(stated):
    assert pytest.approx(BARGE_A, abs=1e-4) == index_alone(box_ship(barge_rooms(), **stated)).A


def test_a_shorter_stated_ls_does_not_lower_r():
    found = keelrule.index(box_ship(barge_rooms(), subdivision_length=92))
    assert found.report.result("attained-index").values["R"].most == pytest.approx(
        1 - 128 / 252, abs=1e-5
    )
    assert any("gives 100 m. Both must comply" in text for text in found.report.warnings)


def test_a_shorter_stated_length_does_not_move_the_limit_of_the_collision_bulkhead():
    rooms = [room("Aft", (0, 45)), room("Hold", (45, 95.2)), room("Peak", (95.2, 100))]
    ship = box_ship(rooms, length=95.5)  # 4.8 m is over 5% of 95.5 m, and under 5% of 100 m
    assert result(ship, "collision-bulkhead-position").verdict == "unknown"


def test_a_longer_stated_length_does_not_move_the_stem(rulebook):
    offsets = "x (m),WL 0 m,WL 10 m\n0,10,10\n50,10,10\n100,10,10\n"
    rooms = [room("Aft", (0, 45)), room("Hold", (45, 97)), room("Peak", (97, 100))]
    ship = box_ship(rooms, length=103, hull={"file": "hull.csv"})  # the bulkhead is 3 m aft
    ship = read_ship(ship, rulebook, uploads=[Upload("hull.csv", offsets.encode())])
    facts = calculated(ship, rulebook, skip=[NAMED_DAMAGES, INDEX]).ship.facts
    assert (facts["length"], facts["collision_bulkhead_distance"]) == ((100, 103), (3, 6))


def test_the_margin_line_is_below_the_deck_of_the_rooms():
    rooms = [room(f"R{n}", x, z=(0, 9.6)) for n, x in enumerate(ENDS)]
    rooms += [room(f"U{n}", x, z=(9.6, 13)) for n, x in enumerate(ENDS)]
    hull = {"box": {"length": 100, "breadth": 20, "depth": 13}}
    ship = box_ship(rooms, **SOLAS_90, hull=hull, deepest_draught=6.65)
    true, high = (result(ship | {"depth": depth}, "margin-line-dry") for depth in (9.6, 9.95))
    assert true.verdict == high.verdict == "fail"
    assert true.margins[0].value == pytest.approx(high.margins[0].value)
    assert -0.35 < true.margins[0].value < 0  # so a deck at 9.95 m would pass


def test_side_damage_reaches_a_fifth_of_the_greater_breadth(rulebook):
    rooms = [room("Aft", (0, 45)), room("Fore", (55, 100)), room("C", (45, 55), (-6.1, 6.1))]
    rooms += [room("P", (45, 55), (6.1, 10), mirror="S")]  # 3.9 m: B/5 is 4 m, and not 3.84 m
    ship = read_ship(box_ship(rooms, **SOLAS_90, breadth=19.2, deepest_draught=4), rulebook)
    results = calculated(ship, rulebook).ship.facts["damage_results"]
    assert any("C" in item.label for item in results)


def test_a_disputed_collision_bulkhead_does_not_flood_the_next_compartment():
    ship = box_ship(PLAIN, deepest_draught=7.5, collision_bulkhead_distance=5.1)
    assert result(ship, "forward-flooding-survival").verdict == "pass"


def test_an_old_ship_cannot_pass_on_its_light_draught_alone():
    ship = without(box_ship(PLAIN, **SOLAS_90, deepest_draught=9), "kg_ds", "kg_dp")  # it sinks
    found = result(ship, "margin-line-dry")
    assert (found.verdict, "kg_ds" in found.missing) == ("unknown", True)


def test_kg_gives_the_gm_of_the_index_without_rooms():
    loaded = {"name": "Loaded", "draught": 7, "trim": 0, "kg": 7.5}
    found = result(
        without(box_ship([], loading_conditions=[loaded]), "rooms"), "loading-condition-gm"
    )
    assert found.verdict == "fail"
    assert found.margins[0].limit == pytest.approx(3.5 + 20**2 / 12 / 7 - 7)


@pytest.mark.parametrize("id", ["attained-index", "side-damage-survival"])
def test_what_is_not_listed_is_an_assumption_beside_the_verdict(id):
    routes = [{"name": "Alley", "at": [50, 0, 10]}]
    found = result(box_ship(PLAIN, **PASSENGERS, deepest_draught=4.5, escape_routes=routes), id)
    assert found.verdict == "pass"
    assert any(note.startswith("Assumed: No escape hatch or control") for note in found.notes)


def test_a_stated_double_bottom_does_not_pass_where_a_hold_stands_on_the_shell():
    rooms = [room("Aft", (0, 8)), room("Tank", (8, 50), z=(0, 0.5)), room("Peak", (94, 100))]
    rooms += [room("Hold 2", (8, 50), z=(0.5, 10)), room("Hold 1", (50, 94), use="dry cargo")]
    ids = ["double-bottom-height", "bottom-damage-survival"]  # 2 m and no unusual part are stated
    report = keelrule.check(box_ship(rooms), only=ids)
    assert [report.result(id).verdict for id in ids] == ["unknown", "unknown"]
    assert sum("Both must comply" in text for text in report.warnings) == 2


def test_a_ro_pax_with_no_ro_ro_room_does_not_get_the_lower_targets():
    """The vent ends the range at 7.2°, where GZ is 0.15 m: over 0.12 m, and under 0.20 m."""
    ship = PASSENGERS | {"openings": [{"name": "Vent", "at": [50, 10, 9], "mirror": True}]}
    rooms = with_middle(room("Middle", (45, 55)))
    plain, ro_pax = (
        case_of(index_alone(box_ship(rooms, **ship | {"type": kind})), 2)
        for kind in ("passenger ship", "ro-ro passenger ship")
    )
    assert ro_pax["s"] == pytest.approx((plain["gz_max"] / 0.2 * plain["range"] / 20) ** 0.25)
    assert ro_pax["s"] < plain["s"]
