"""A barge at 5 m is wall-sided up to 26.6 degrees, where its deck edge reaches the water."""

import math

import pytest
from pytest import approx

import keelrule
from floating_bodies import AT_5_M, barge_ship
from keelrule.assess.inquiry import calculated
from keelrule.ships.reading import read_ship

BM = 20**2 / 60
KM = 2.5 + BM
CRITERIA = ("intact-gm", "intact-gz-areas", "intact-righting-lever")
HOUSE = [[10, 10], [30, 10], [30, 20], [10, 20]]


def ship_with(condition, **facts):
    listed = [{"name": "Full", **condition}]
    return barge_ship(intact_conditions=listed, intact_conditions_complete=True, **facts)


def verdicts(ship):
    report = keelrule.check(ship, only=CRITERIA)
    return [report.result(id).verdict.value for id in CRITERIA], " ".join(report.warnings)


@pytest.fixture
def figures(rulebook):
    def of(ship, name="intact_conditions"):
        facts = calculated(read_ship(ship, rulebook), rulebook).ship.facts
        return facts[name][0].values if name else facts

    return of


def test_the_criteria_judge_a_calculated_curve_and_say_so():
    ship = ship_with({"draught": 5, "trim": 0, "kg": 7})
    assert verdicts(ship)[0] == ["pass"] * 3
    notes = keelrule.check(ship, only=CRITERIA).result("intact-gm").notes
    assert "Calculated from the hull: GM." in notes


@pytest.mark.parametrize(("gm", "verdict"), [(0.151, "pass"), (0.149, "fail")])
def test_the_free_surface_counts_in_gm(gm, verdict):
    condition = {"displacement": AT_5_M, "lcg": 50, "kg": KM - gm - 0.4, "fsm": 0.4 * AT_5_M}
    assert verdicts(ship_with(condition))[0][0] == verdict


def test_a_ship_that_capsizes_fails():
    assert verdicts(ship_with({"draught": 5, "kg": 14}))[0] == ["fail"] * 3


@pytest.mark.parametrize("side", [1, -1])
def test_an_opening_on_either_side_ends_the_area(figures, side):
    openings = [{"name": "Vent", "at": [50, side * 10, 9], "kind": "unprotected"}]
    ship = ship_with({"draught": 5, "kg": 7}, openings=openings)
    found, angle = figures(ship), math.atan(0.4)
    cos = math.cos(angle)
    area = (KM - 7) * (1 - cos) + BM / 2 * (1 / cos + cos - 2)
    assert found["flooding_angle"] == approx((math.degrees(angle),) * 2)
    assert math.radians(found["area_to_40"][0]) == approx(area, abs=2e-4)
    assert verdicts(ship)[0] == ["pass", "fail", "fail"]


def test_a_list_to_either_side_costs_the_same(figures):
    port, starboard, upright = (
        figures(ship_with({"draught": 5, "kg": 7, "tcg": tcg}))["gz_from_30"][0]
        for tcg in (0.3, -0.3, 0)
    )
    assert (
        port == approx(starboard) == approx(upright - 0.3 * math.cos(math.radians(33.7)), abs=2e-3)
    )


def test_the_angle_of_the_greatest_lever_is_solved(figures):
    found = figures(ship_with({"draught": 5, "kg": 7}))
    assert found["angle_of_gz_max"] == approx((33.51, 33.51), abs=0.03)


def test_without_openings_a_curve_can_fail_but_cannot_pass():
    good, bad = (ship_with({"draught": 5, "kg": kg}, openings=None) for kg in (7, 10.5))
    assert verdicts(good)[0] == ["pass", "unknown", "unknown"]
    assert keelrule.check(good, only=CRITERIA).result("intact-gz-areas").missing == ("openings",)
    assert verdicts(bad)[0] == ["fail"] * 3
    stated = ship_with({"draught": 5, "kg": 7, "flooding_angle": 45}, openings=None)
    assert verdicts(stated)[0] == ["pass"] * 3


@pytest.mark.parametrize(
    ("stated", "is_reported"),
    [
        ({"gm": KM - 7 + 0.049}, False),
        ({"gm": KM - 7 + 0.051}, True),
        ({"displacement": AT_5_M * 1.019}, False),
        ({"displacement": AT_5_M * 1.021}, True),
        ({"gz_from_30": 1.57755 * 0.951}, False),
        ({"gz_from_30": 1.57755 * 0.949}, True),
        ({"gz_curve": {0: 0, 10: 0.39423 + 0.049, 20: 0.89207}}, False),
        ({"gz_curve": {0: 0, 10: 0.39423 + 0.051, 20: 0.89207}}, True),
    ],
)
def test_a_difference_is_reported_past_the_tolerance(stated, is_reported):
    _, warnings = verdicts(ship_with({"draught": 5, "kg": 7, **stated}))
    assert ("IACS UR L5" in warnings) == is_reported


@pytest.mark.parametrize(
    ("condition", "failing"),
    [
        ({"kg": KM - 0.14, "gm": 0.16}, 0),
        ({"kg": KM - 0.16, "gm": 0.14}, 0),
        ({"kg": 7, "area_to_30": 0.05}, 1),
        ({"kg": 10.5, "area_to_30": 0.3, "area_to_40": 0.5, "area_30_to_40": 0.2}, 1),
        ({"kg": 7, "flooding_angle": 25}, 1),
        ({"kg": 7, "gm": -1.4}, 2),
        ({"kg": 7, "gz_curve": {0: 0, 15: 0.1, 30: 0.15, 35: 0.1, 40: 0, 60: -1}}, 2),
        ({"kg": 8.5, "displacement": AT_5_M, "lcg": 50, "draught": 9.5}, 2),
    ],
)
def test_nothing_passes_on_the_better_of_two_figures(condition, failing):
    assert verdicts(ship_with({"draught": 5, **condition}))[0][failing] == "fail"


def test_a_condition_with_no_loading_keeps_its_stated_figures(figures):
    assert figures(ship_with({"gm": 0.3})) == {"gm": (0.3, 0.3)}


def test_a_loading_condition_gets_its_draught_trim_and_gm(figures):
    # A trim of 2 m puts B of the trapezium 100 x 2 / (12 x 5) m aft of amidships.
    kb = (6**2 + 6 * 4 + 4**2) / (3 * 10)
    condition = {"displacement": AT_5_M, "lcg": 50 - 10 / 3, "kg": kb}
    found = figures(barge_ship(loading_conditions=[condition]), "loading_conditions")
    assert (found["draught"][0], found["trim"][0]) == approx((5, 2))
    assert found["gm"][0] == approx(BM, abs=2e-3)


def test_an_assumed_level_trim_is_not_judged_as_a_fact(figures):
    ship = barge_ship(loading_conditions=[{"draught": 5, "kg": 7}])
    assert "trim" not in figures(ship, "loading_conditions")


def test_displacement_and_wind_at_the_draughts_of_the_index(figures):
    facts = figures(barge_ship(ds=5, dl=2.5, profile=[HOUSE], wind_area_dl=2000), None)
    assert (facts["displacement_dp"][0], facts["wind_area_ds"][0]) == approx((8200, 700))
    assert facts["wind_lever_ds"][0] == approx((500 * 7.5 + 200 * 15) / 700 - 2.5)
    assert facts["wind_area_dl"][0] == 2000
    assert "wind_area_ds" not in figures(barge_ship(ds=5), None)


def test_a_condition_that_the_hull_cannot_carry_is_named():
    with pytest.raises(keelrule.InputError, match="Full: the displacement is 30,000 t"):
        keelrule.check(ship_with({"displacement": 30000, "lcg": 50, "kg": 7}))


def test_the_weather_criterion_takes_its_inputs_from_the_hull(figures):
    rolling = {"sharp_bilges": True, "bilge_keel_area": 0}
    ship = ship_with({"draught": 5, "kg": KM - 0.5}, **rolling)
    asked = keelrule.check(ship, only="weather-criterion").result("weather-criterion")
    assert (asked.verdict, asked.missing) == ("unknown", ("profile",))
    found = figures(ship | {"profile": [HOUSE]})
    inputs = [
        found[name][0] for name in ("block_coefficient", "waterline_length", "deck_edge_angle")
    ]
    assert inputs == approx([1, 100, math.degrees(math.atan(0.5))])
    lever = 504 * (500 * 7.5 + 200 * 15 - 700 * 2.5) / (1000 * 9.81 * AT_5_M)
    heel = math.radians(found["steady_wind_heel"][0])
    assert math.sin(heel) * (0.5 + BM / 2 * math.tan(heel) ** 2) == approx(lever, rel=3e-3)


def test_a_draught_with_an_lcg_gives_the_trim(figures):
    """With a slope t, B is at x = 50 - 100² t / 60 and z = 2.5 + 100² t² / 120."""
    t = 0.02
    lcg = 50 - 100**2 * t / 60 + (7 - 2.5 - 100**2 * t**2 / 120) * t
    found = figures(ship_with({"draught": 5, "lcg": lcg, "kg": 7}))
    assert found["trim"] == approx((2, 2), abs=1e-4)


def test_a_stated_lcg_that_does_not_fit_the_trim_is_calculated_too():
    """At level trim KM is 8.17 m. With G 6 m further aft, 22 m of deck is wet and KM is 7.4 m."""
    found, warnings = verdicts(ship_with({"draught": 8, "trim": 0, "lcg": 44, "kg": 7.5}))
    assert found[0] == "fail"
    assert "is 44 m, but the hull gives 50 m" in warnings
