import pytest

import keelrule
from damage_ships import DATES
from keelrule.assess.inquiry import calculated
from keelrule.ships.reading import read_ship

FERRY = {"type": "cruise ship", **DATES[2020], "B": 24, "passengers": 300}
AREAS = [{"area": 50, "lever": 10}, {"area": 50, "lever": 8}]  # 200 at 10 m and 100 at 8 m
BOATS = [{"mass": 6, "persons": 100, "stowed_lever": 10, "launching_lever": 14}]
LISTS = {"crowding_areas": AREAS, "survival_craft": BOATS}
SOLAS_90 = {
    **{"type": "cruise ship", **DATES[1992], "factor_of_subdivision": 1},
    **{"muster_deck_moment": 600, "survival_craft_moment": 100, "damage_results_complete": True},
    "damage_results": [
        {"compartments": 2, "displacement": 8000, "wind_area": 1500, "wind_lever": 10}
        | {"flooding_angle": "none", "gz_curve": {0: -0.04, 5: 0, 22: 0.1, 40: 0.2, 50: 0}}
    ],
}


def verdict(ship, id, **options):
    return keelrule.check(ship, only=[id], **options).result(id).verdict


@pytest.mark.parametrize(("stated", "used"), [(None, 210), (100, 210), (209, 209), (250, 250)])
def test_the_greater_of_the_stated_and_the_calculated_moment_is_used(rulebook, stated, used):
    ship = FERRY | LISTS | ({"muster_deck_moment": stated} if stated else {})
    found = calculated(read_ship(ship, rulebook), rulebook)
    assert found.ship.facts["muster_deck_moment"] == pytest.approx((used, used))
    assert found.ship.facts["survival_craft_moment"] == pytest.approx((129, 129))
    assert any("That value is used" in remark for remark in found.remarks) == (stated == 100)


@pytest.mark.parametrize(("mark", "is_printed"), [({}, True), ({"muster_deck": True}, False)])
def test_a_default_behind_a_calculated_moment_is_printed(mark, is_printed):
    ship = FERRY | {"crowding_areas": [area | mark for area in AREAS]}
    warnings = keelrule.check(ship, only="index-heeling-moments").warnings
    assert any("is on a muster deck" in warning for warning in warnings) == is_printed


@pytest.mark.parametrize(("type", "is_printed"), [("cruise ship", True), ("container ship", False)])
def test_the_default_crowding_moment_behind_a_calculated_index_is_printed(type, is_printed):
    results = [{"first_zone": 1, "last_zone": 1, "draught": "ds", "s": 1}]
    ship = {"type": type, **DATES[2020], "Ls": 120, "B": 20, "ds": 6, "dl": 4}
    ship["subdivision"] = {"zones": [{"to": 60}, {"to": 120}], "results": results}
    notes = keelrule.check(ship, only="attained-index").result("attained-index").notes
    assert any("heeling moment of the passengers" in note for note in notes) == is_printed


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"survival_craft_moment": 100}, "review"),
        ({"crowding_areas": AREAS}, "review"),
        (LISTS, "pass"),
        ({"survival_craft": BOATS}, "pass"),
        ({"survival_craft": BOATS, "muster_deck_moment": 250}, "review"),
        (LISTS | {"passengers": 401}, "review"),
        (LISTS | {"survival_craft_moment": 100}, "fail"),
    ],
)
def test_the_lists_decide_the_survey_item(facts, expected):
    assert verdict(FERRY | facts, "index-heeling-moments") == expected


def test_a_crowding_moment_of_zero_is_not_believed(rulebook):
    moments = {"muster_deck_moment": 0, "intact_crowding_moment": 0}
    assert read_ship(FERRY | moments, rulebook).facts.keys().isdisjoint(moments)
    ship = SOLAS_90 | {"B": 24, "passengers": 800, "muster_deck_moment": 0}
    assert verdict(ship, "residual-righting-lever") == "unknown"


@pytest.mark.parametrize(("day", "expected"), [("1998-06-30", "fail"), ("1998-07-01", "pass")])
def test_until_1998_the_solas_90_lever_lies_within_15_degrees(day, expected):
    # 600 / 8,000 + 0.04 is 0.115 m. At 20 degrees the lever is 0.088 m.
    assert verdict(SOLAS_90, "residual-righting-lever", as_of=day) == expected


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({}, "pass"),
        ({"displacement": 2000, "free_surface_moment": 200}, "pass"),
        ({"displacement": 2000, "free_surface_moment": 210}, "fail"),
        ({"free_surface_moment": 200}, "unknown"),
    ],
)
def test_a_free_surface_moment_raises_the_kg_that_is_held_to_the_limit(more, expected):
    ship = {"type": "coaster", **DATES[2020], "L": 70, "GT": 1500}
    ship["gm_limits"] = [{"draught": 3, "kg": 5}, {"draught": 5, "kg": 5}]
    ship["loading_conditions"] = [{"draught": 4, "kg": 4.9, **more}]
    assert verdict(ship, "loading-condition-gm") == expected
