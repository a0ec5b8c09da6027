"""The weather criterion, crowding and turning, against closed forms for GZ = GM sin(heel)."""

import math

import pytest

import keelrule

SHIP = {
    **{"type": "cruise ship", "contract": "2021", "keel": "2022", "delivery": "2023"},
    **{"L": 100, "B": 20, "sharp_bilges": False, "bilge_keel_area": 40},
    "intact_conditions_complete": True,
}
CONDITION = {
    "gz_curve": {angle / 4: 4 * math.sin(math.radians(angle / 4)) for angle in range(241)},
    **{"flooding_angle": "none", "gm": 4, "draught": 5, "kg": 7.5, "displacement": 5040},
    **{"waterline_length": 100, "block_coefficient": 0.6, "deck_edge_angle": 20},
    **{"wind_area": 981, "wind_lever": 10},  # so that lw1 is 0.1 m
}
ROLL = math.radians(109 * 0.88 * 0.8 * 0.95 * math.sqrt(1.03 * 0.08992))
STEADY, GUST = math.asin(0.1 / 4), math.asin(0.15 / 4)


def without(facts):
    return {name: value for name, value in facts.items() if value is not None}


def result(id="weather-criterion", ship=None, **condition):
    facts = without(SHIP | (ship or {})) | {"intact_conditions": [without(CONDITION | condition)]}
    return keelrule.check(facts, only=[id]).result(id)


def figures(rulebook, ship=None, **condition):
    from keelrule.assess.inquiry import calculated
    from keelrule.ships.reading import read_ship

    facts = SHIP | (ship or {}) | {"intact_conditions": [without(CONDITION | condition)]}
    return (
        calculated(read_ship(facts, rulebook), rulebook).ship.facts["intact_conditions"][0].values
    )


def above_the_gust(start, end):
    """In metre-degrees."""
    return math.degrees(4 * (math.cos(start) - math.cos(end)) - 0.15 * (end - start))


@pytest.mark.parametrize(("flooding", "end"), [("none", 50), (55, 50), (30, 30)])
def test_the_areas_and_the_steady_heel_agree_with_the_integrals(rulebook, flooding, end):
    found = figures(rulebook, flooding_angle=flooding)
    expected = {
        "steady_wind_heel": math.degrees(STEADY),
        "weather_area_a": -above_the_gust(STEADY - ROLL, GUST),
        "weather_area_b": above_the_gust(GUST, math.radians(end)),
    }
    for name, value in expected.items():
        assert found[name] == pytest.approx((value, value), rel=1e-4)


def test_a_listed_ship_rolls_to_the_side_that_its_curve_does_not_show(rulebook):
    # With G 0.2 m off the centreline, GZ is 4 sin(heel) - 0.2 cos(heel), a shifted sine.
    size, shift = math.hypot(4, 0.2), math.atan2(0.2, 4)
    curve = {a / 4: size * math.sin(math.radians(a / 4) - shift) for a in range(241)}
    start, end = math.asin(0.1 / size) - ROLL, math.asin(0.15 / size)
    area = math.degrees(0.15 * (end - start) - size * (math.cos(start) - math.cos(end)))
    assert figures(rulebook, gz_curve=curve)["weather_area_a"][0] == pytest.approx(area, rel=1e-4)


@pytest.mark.parametrize(
    ("condition", "verdict"),
    [
        ({}, "pass"),
        ({"flooding_angle": 24}, "fail"),  # the areas are equal near 25 degrees
        ({"flooding_angle": 26}, "pass"),
        ({"deck_edge_angle": 1.7}, "fail"),
        (
            {
                "deck_edge_angle": 1.7,
                "timber_on_deck": True,
                "ship": {"type": "general cargo ship", "GT": 4000},
            },
            "pass",
        ),
        ({"gz_curve": {0: 0, 30: 0.14, 60: 0}}, "fail"),  # the gust capsizes the ship
        ({"gz_curve": {0: 0, 10: 0.7}}, "unknown"),
        ({"gz_curve": {2: 0, 30: 2, 60: 3}}, "unknown"),
        ({"kg": None}, "unknown"),
        ({"gm": -0.1}, "unknown"),
    ],
)
def test_the_verdict_of_the_weather_criterion(condition, verdict):
    assert result(**condition).verdict == verdict


def test_unknown_bilge_keels_are_asked_for_only_where_they_decide():
    unknown = {"bilge_keel_area": None}
    assert result(ship=unknown).verdict == "pass"
    assert "bilge_keel_area" in result(ship=unknown, flooding_angle=26).missing


def test_a_condition_with_a_curve_is_asked_for_the_inputs():
    assert result(wind_area=None).missing == ("intact_conditions.wind_area",)


def test_the_heels_from_crowding_and_turning_agree_with_the_arcsine(rulebook):
    found = figures(rulebook, {"intact_crowding_moment": 2520, "service_speed": "10 m/s"})
    turning = 0.2 * 10**2 / 100 * (7.5 - 2.5) / 9.81
    assert found["crowding_heel"][1] == pytest.approx(math.degrees(math.asin(0.5 / 4)), rel=1e-4)
    assert found["turning_heel"][1] == pytest.approx(math.degrees(math.asin(turning / 4)), rel=1e-4)


@pytest.mark.parametrize(("passengers", "verdict"), [(4600, "pass"), (4700, "unknown")])
def test_without_a_crowding_moment_all_passengers_stand_at_the_side(passengers, verdict):
    # 10 degrees takes 4 x sin(10) x 5,040 = 3,501 t*m, which is 4,668 passengers at 10 m.
    assert result("crowding-heel", {"passengers": passengers}).verdict == verdict
