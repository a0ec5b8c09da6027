"""Stability figures that no ship of these dimensions can have. Limits were worked out by hand."""

import pytest

import keelrule

SHIP = {"type": "cruise ship", "passengers": 900, "persons": 1000, "L": 100, "B": 20, "ds": 6}
SHIP |= {"dl": 3, "intact_conditions_complete": "yes", "damage_results_complete": "yes"}
SHIP |= {"muster_deck_moment": 500, "survival_craft_moment": 0}
WIND = {"displacement": 7000, "wind_area": 1500, "wind_lever": 10}
INITIAL = {f"{key}_{at}": value for key, value in WIND.items() for at in ("ds", "dp", "dl")}
SURVIVED = {"damage": "side", "heel": 2, "gz_max": 0.3, "range": 25, "immersed": "no"}
SIDE = [SURVIVED | {"draught": draught} for draught in ("ds", "dp", "dl")]
WEATHER = {"area_a": 0.05, "area_b": 0.1, "steady_wind_heel": 3, "deck_edge_angle": 20}


def report(id, year, facts):
    dates = {"keel_date": f"{year}-03-01", "delivery_date": f"{year}-12-01"}
    ship = SHIP | dates | {"contract_date": "none"} | facts
    return keelrule.check(ship, only=[id], as_of="2026-12-21")


def intact(**figures):
    return {"intact_conditions": [WEATHER | WIND | {"draught": 6} | figures]}


def side(**facts):
    return INITIAL | {"damage_results": SIDE} | facts


def solas_90(**figures):
    case = WIND | {"compartments": 2, "gz_max": 0.2} | figures
    return {"factor_of_subdivision": 0.5, "damage_results": [case]}


def limits(gm):
    curve = [{"draught": draught, "gm": gm} for draught in (3, 6)]
    index = {f"gm_{at}": 0.1 for at in ("ds", "dp", "dl")}
    return index | {"gm_limits": curve, "loading_conditions": [{"draught": 5, "gm": gm}]}


# The requirement, the year, the facts for a figure, one that passes, and an impossible one.
CASES = [
    # The box of L, B and ds holds 12,300 t.
    ("weather-criterion", 2012, lambda x: intact(displacement=x), 12000, 70000),
    ("side-damage-survival", 2012, lambda x: side(displacement_ds=x), 12000, 70000),
    ("residual-righting-lever", 1995, lambda x: solas_90(displacement=x), 12000, 70000),
    # 1,500 m² over 100 m is 15 m high, so its centre is 10.5 m above half the draught.
    ("weather-criterion", 2012, lambda x: intact(wind_lever=x), 10.5, 5),
    ("side-damage-survival", 2012, lambda x: side(wind_lever_ds=x), 10.5, 5),
    ("residual-righting-lever", 1995, lambda x: solas_90(wind_lever=x), 10.5, 5),
    # The KM of the box is 3 + 400 / 72 = 8.6 m.
    ("turning-heel", 2012, lambda x: intact(turning_heel=4, gm=1, kg=x), 7.6, 1.6),
    (
        "intact-gz-areas", 2012,
        lambda x: intact(area_to_30=0.1, area_30_to_40=0.04, area_to_40=x), 0.14, 0.11,
    ),
    ("loading-condition-gm", 2012, limits, 0.15, 0.14),
    (
        "side-damage-survival", 2012,
        lambda x: side(damage_results=[*SIDE, SIDE[0] | {"heel": 12, "stage": x}]),
        "intermediate", "final of the two-compartment standard",
    ),
    (
        "air-pipe-height", 1999,
        lambda x: {
            "superstructure_air_pipes": [{"clearance": 1, "heel": 15}],
            "greatest_intermediate_heel": 10,
            "damage_results": [{"stage": "intermediate", "heel": x}],
        },
        10, 18,
    ),
    (
        "tank-test-head", 1995,
        lambda x: {"subdivision_tanks": [{"test_head": 5, "top_height": 1, "depth_below_deck": x}]},
        7, 2,
    ),
]  # fmt: skip


@pytest.mark.parametrize(("id", "year", "facts", "possible", "impossible"), CASES)
def test_nothing_passes_on_an_impossible_figure(id, year, facts, possible, impossible):
    sound, unsound = (report(id, year, facts(figure)) for figure in (possible, impossible))
    assert (sound.result(id).verdict, sound.warnings) == ("pass", ())
    assert unsound.result(id).verdict == "unknown"
    assert unsound.warnings


def test_the_intact_crowding_moment_is_not_far_below_that_of_the_muster_decks():
    assert not report("crowding-heel", 2012, {"intact_crowding_moment": 500}).warnings
    assert report("crowding-heel", 2012, {"intact_crowding_moment": 300}).warnings


@pytest.mark.parametrize("year", [2012, 2021])
def test_a_slow_cross_flooding_needs_its_stages(year):
    id = "side-damage-survival"
    slow = side(cross_flooding_time=8)
    stage = SIDE[0] | {"stage": "before equalisation"}
    assert report(id, year, slow).result(id).verdict == "unknown"
    assert report(id, year, slow | {"damage_results": [*SIDE, stage]}).result(id).verdict == "pass"


def test_limits_of_gm_give_no_reason_about_kg():
    result = report("loading-condition-gm", 2012, limits(0.5)).result("loading-condition-gm")
    assert "GM is 0.5 m, where at least 0.5 m is required" in result.because
    assert "KG" not in result.because
