"""Tanks, openings and stages, on a box whose figures follow from the wall-sided formula."""

import math

import pytest

import keelrule
from box_ships import PASSENGERS, barge_rooms, box_ship, case_of, index_alone, room, with_middle

X = (45, 55)
MIDDLE = with_middle(room("Middle", X))
DRAUGHT = 7 / (1 - 0.95 * 0.1)  # with the middle room flooded


def middle_case(rooms=MIDDLE, **more):
    return case_of(index_alone(box_ship(rooms, **more)), 2)


def opening(at, kind="unprotected", **more):
    return {"name": "Vent", "at": list(at), "kind": kind, "mirror": True, **more}


def test_an_unprotected_opening_ends_the_range():
    case = middle_case(openings=[opening((50, 10, 9))])
    heel = math.atan((9 - DRAUGHT) / 10)
    bm = 20**2 / 12 / DRAUGHT
    gz = math.sin(heel) * (DRAUGHT / 2 + bm - 7 + bm * math.tan(heel) ** 2 / 2)
    assert (case["range"], case["gz_max"]) == pytest.approx((math.degrees(heel), gz), abs=1e-4)
    assert case["s"] == pytest.approx((math.degrees(heel) / 16) ** 0.25, abs=1e-4)
    assert case["opening"].startswith("Vent")


def test_an_opening_on_either_side_counts_when_the_ship_floats_upright():
    port = opening((50, 10, 9), mirror=False)
    found = index_alone(box_ship(MIDDLE, openings=[port]))
    assert case_of(found, 2, side="starboard")["range"] == pytest.approx(7.21, abs=0.01)


@pytest.mark.parametrize(
    ("more", "s"),
    [
        ({"openings": [opening((50, 10, 9), connects="Middle")]}, 1),
        ({"openings": [opening((50, 10, 9), connects=["Aft", "Forward"])]}, 1),
        ({"openings": [opening((50, 10, 7.8), "weathertight")]}, 1),
        ({"openings": [opening((50, 10, 7.7), "weathertight")]}, 0),
        ({"controls": [{"name": "Valve", "at": [30, 0, 7.7]}]}, 0),
        ({"escape_routes": [{"name": "Stairs", "at": [30, 0, 7.7]}]}, 1),
        (PASSENGERS | {"escape_routes": [{"name": "Stairs", "at": [30, 0, 7.7]}]}, 0),
        (
            PASSENGERS
            | {"escape_routes": [{"name": "Stairs", "at": [50, 0, 7.7], "room": "Middle"}]},
            1,
        ),
    ],
)
def test_what_is_under_water_makes_s_zero_only_where_the_rules_say(more, s):
    assert middle_case(**more)["s"] == pytest.approx(s)


def test_an_immersed_opening_floods_the_room_that_it_leads_to():
    rooms = [room("Middle", X), room("Next", (55, 58))]
    door = {
        "name": "Door",
        "at": [55, 0, 7.5],
        "kind": "unprotected",
        "connects": ["Middle", "Next"],
    }
    found = index_alone(box_ship(with_middle(*rooms, forward=58), openings=[door], kg_ds=7.9))
    through_the_door, both = case_of(found, 2), case_of(found, (2, 3))
    assert (through_the_door["rooms"], through_the_door["flooded"]) == (
        ["Middle"],
        ["Middle", "Next"],
    )
    assert 0 < through_the_door["s"] == pytest.approx(both["s"])
    assert both["s"] < 1


def test_a_full_tank_is_worse_when_its_water_would_be_ballast():
    rooms = with_middle(room("Bottom", X, z=(0, 2), use="liquids"), room("Hold", X, z=(2, 10)))
    case = middle_case(rooms, kg_ds=8.0)
    assert (case["rooms"], case["flooded"]) == (["Bottom", "Hold"], ["Hold"])


def test_a_ro_ro_space_has_the_higher_targets_from_2020():
    ship = PASSENGERS | {"type": "ro-ro passenger ship", "openings": [opening((50, 10, 9))]}
    rooms = with_middle(room("Middle", X, use="ro-ro", permeability=0.95))
    old, new = (middle_case(rooms, year=year, **ship) for year in (2009, 2020))
    assert old["s_final"] == pytest.approx((old["range"] / 16) ** 0.25)
    assert new["s_final"] == pytest.approx((old["gz_max"] / 0.2 * old["range"] / 20) ** 0.25)


def test_the_1992_method_takes_gz_max_within_20_degrees():
    rooms = with_middle(room("Middle", X))
    case = middle_case(rooms, year=1992, deepest_draught=4.5, kg_ds=8.6)
    draught, heel = 4.5 / 0.905, math.radians(20)
    bm = 20**2 / 12 / draught
    assert case["gz_max"] == pytest.approx(
        math.sin(heel) * (draught / 2 + bm - 8.6 + bm * math.tan(heel) ** 2 / 2), abs=1e-4
    )


def wing_case(time, year=2020, **more):
    rooms = with_middle(room("P", X, (6, 10), mirror="S"), room("C", X, (-6, 6)))
    links = [{"connects": ["P", "S"], "time": time}] if time else []
    ship = box_ship(rooms, year, **PASSENGERS, cross_flooding_connections=links, **more)
    return case_of(index_alone(ship), 2, 4)


def test_cross_flooding_counts_by_the_time_that_it_takes():
    alone, instant, slow, very_slow = (
        wing_case(t, kg_ds=7.6) for t in (None, "60 s", "5 min", "100 min")
    )
    assert 7 < alone["heel"] < 15
    assert (instant["flooded"], instant["s"], instant["s_intermediate"]) == (["P", "S"], 1, None)
    assert (slow["s"], slow["s_intermediate"]) == (1, 1)
    assert alone["s"] < very_slow["s"] < 1  # after 10 minutes, a tenth of the water has crossed


def test_a_heel_over_15_degrees_before_a_slow_equalization_makes_s_zero():
    instant, slow = (wing_case(time, kg_ds=7.8) for time in ("60 s", "61 s"))
    assert instant["s"] > 0.99
    assert (slow["s"], slow["flooded"]) == (0, ["S"])
    assert slow["heel"] > 15


def test_each_trim_is_calculated_from_its_own_waterline():
    found = index_alone(box_ship(barge_rooms(), subdivision={"trims": [0, 1]}))
    s = {
        (c["trim"], c["first_zone"]): c["gz_max"]
        for c in found.cases
        if c["draught"] == "ds" and c["first_zone"] == c["last_zone"] and c["b"] == 10
    }
    assert s[0, 1] == pytest.approx(s[0, 8], abs=1e-6)
    assert s[1, 1] < s[0, 1] < s[1, 8]


def test_gm_may_stand_for_kg():
    ship = box_ship(barge_rooms(), gm_ds=3.5 + 20**2 / 12 / 7 - 7)
    del ship["kg_ds"]
    assert pytest.approx(0.74141, abs=1e-4) == index_alone(ship).A


def test_an_opening_under_water_before_equalization_counts_from_2024():
    openings = [opening((50, 10, 9), "weathertight")]
    old, new = (wing_case("5 min", year, kg_ds=7.6, openings=openings) for year in (2020, 2024))
    assert (old["s"], new["s"]) == (1, 0)


def test_a_submitted_table_cannot_raise_the_index():
    ship = box_ship(barge_rooms(), kg_ds=8.1, kg_dp=8.7)
    alone, rows = keelrule.index(ship), [row | {"s": 1} for row in keelrule.cases(ship).cases]
    rows = [{name: value for name, value in row.items() if name != "rooms"} for row in rows]
    found = keelrule.index(ship, rows)
    assert found.A == alone.A < found.R
    assert found.report.result("attained-index").verdict == "fail"
    low = keelrule.index(box_ship(barge_rooms()), [row | {"s": 0.3} for row in rows])
    assert (low.A, low.report.result("attained-index").verdict) == (pytest.approx(0.3), "fail")


def test_a_route_counts_in_a_room_that_floods_only_through_an_opening():
    """The water stands at 7.735 m with the middle room flooded, and at 7.90 m with both."""
    rooms = with_middle(room("Middle", X), room("Next", (55, 57)), forward=57)
    door = {"name": "Door", "at": [55, 0, 3], "connects": ["Middle", "Next"]}
    route = {"name": "Stairs", "at": [56, 0, 7.8], "room": "Next"}
    assert middle_case(rooms, **PASSENGERS, openings=[door], escape_routes=[route])["s"] == 0


def test_a_route_counts_in_a_room_that_is_cross_flooded():
    """With both wings flooded, the water stands at 7 / (1 - 0.95 * 0.04) = 7.28 m."""
    rooms = with_middle(room("P", X, (6, 10), mirror="S"), room("C", X, (-6, 6)))
    links = [{"connects": ["P", "S"], "time": "30 s"}]
    route = {"name": "Stairs", "at": [50, 8, 7.1], "room": "P"}
    ship = box_ship(rooms, **PASSENGERS, cross_flooding_connections=links, escape_routes=[route])
    found = index_alone(ship)
    assert [case_of(found, 2, 4, side=side)["s"] for side in ("starboard", "port")] == [0, 1]
