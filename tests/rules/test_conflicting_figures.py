"""Figures of parts B-2 and C that contradict each other. Limits were worked out by hand."""

import pytest

import keelrule

SHIP = {"type": "ro-ro passenger ship", "passengers": 500, "L": 100, "B": 20, "depth": 7, "ds": 5}
DOOR = {"design": "power sliding", "use": "used at sea", "width": 1.5}
PIPE = {"in_duct_keel": "no", "non_return_valve": "no"}
VOLUMES = {"machinery_volume": 2400, "accommodation_volume_below_deck": 1000}
VOLUMES |= {"passenger_volume_above_deck": 5000, "bilge_pumps": [{"independent": "yes"}] * 3}
PORTIONS = [
    {"portion": name, "volume": 3000, "passenger_volume": 0, "cargo_volume": 0, "permeability": 0.9}
    for name in ("aft", "machinery", "forward")
]
HOLD = {"name": "Lower hold", "deck_area": 700, "height_above_keel": 1.5}


def report(id, year, facts):
    dates = {"keel_date": f"{year}-03-01", "delivery_date": f"{year}-12-01"}
    ship = SHIP | dates | {"contract_date": "none"} | facts
    return keelrule.check(ship, only=[id], as_of="2026-12-21")


def subdivision(floodable=50, **facts):
    figures = {"floodable_length": floodable, "pair_floodable_length": 50}
    rows = [
        {"aft_end": aft, "forward_end": aft + 23, "forward_bulkhead": "plane", **figures}
        for aft in range(0, 92, 23)
    ]
    rows.append({"aft_end": 92, "forward_end": 100, "forepeak": "yes"})
    return {"factor_of_subdivision": 0.5, "main_compartments": rows, **facts}


# The requirement, the year, the facts for a figure, a possible figure with its verdict, and an
# impossible one that would get the same or a better verdict.
CASES = [
    (
        "wide-door-position", 1995,
        lambda x: {"watertight_doors": [DOOR | {"distance_from_shell": x}]}, 10, "pass", 10.1,
    ),
    (
        "bilge-non-return-valves", 1995,
        lambda x: {"bilge_suction_pipes": [PIPE | {"distance_from_side": x}]},
        10, "not-applicable", 10.1,
    ),
    (
        "all-doors-closing-time", 2012,
        lambda x: {"all_doors_closing_time": 38, "watertight_doors": [DOOR | {"closing_time": x}]},
        38, "pass", 70,
    ),
    ("sidescuttle-sills", 1995, lambda x: {"sidescuttles": [{"sill_height": x}]}, 2, "pass", 5.3),
    (
        "bulkhead-extension-position", 1999,
        lambda x: {"long_forward_superstructure": "no", "collision_bulkhead_extension": x},
        [], "not-applicable", [{"distance": 1}],
    ),
    (
        "high-inner-bottom", 2021,
        lambda x: {"dl": 3, "highest_inner_bottom": 1.2, "double_bottom_height": x},
        1.2, "pass", 5.5,
    ),
    (
        "well-clearance", 2012,
        lambda x: {"highest_inner_bottom": 1.2, "wells": [{"height_above_keel": x}]},
        0.6, "pass", 4.5,
    ),
    (
        "large-lower-hold-height", 2021,
        lambda x: {"waterplane_area": x, "lower_holds": [HOLD | {"deck_area": 500}]},
        1800, "not-applicable", 18000,
    ),
    # The numeral is 72 * 8000 / (V + 1800), which is under 30 only if V is over 17,400 m³.
    ("bilge-pump-count", 2012, lambda x: VOLUMES | {"volume_below_deck": x}, 17500, "pass", 94000),
    (
        "floodable-length-permeabilities", 1995,
        lambda x: {
            "special_subdivision_standard": "no",
            "permeability_portions": PORTIONS,
            "accommodation_volume_below_deck": x,
        },
        100, "pass", 2500,
    ),
    ("floodable-length", 1995, subdivision, 50, "pass", 500),
    ("floodable-length", 1995, lambda x: subdivision(collision_bulkhead_distance=x), 8, "pass", 4),
    ("floodable-length", 1995, lambda x: subdivision(deepest_waterline_length=x), 99, "pass", 9.9),
    # The deck edge is at atan(2 / 10) = 11°, or at atan(0.5 / 10) = 3°.
    (
        "deck-cargo-drainage", 1995,
        lambda x: {"ds": x, "deck_edge_immersion_angle": 11, "deck_cargo_drainage": "overboard"},
        5, "pass", 6.5,
    ),
    (
        "direct-bilge-suction-diameter", 2012,
        lambda x: {"direct_bilge_suction_diameter": "none", "machinery_space_suctions": x},
        [], "not-applicable", [{"independent_pumps": 2}],
    ),
]  # fmt: skip


@pytest.mark.parametrize(("id", "year", "facts", "possible", "verdict", "impossible"), CASES)
def test_no_verdict_rests_on_an_impossible_figure(id, year, facts, possible, verdict, impossible):
    sound, unsound = (report(id, year, facts(figure)) for figure in (possible, impossible))
    assert (sound.result(id).verdict, sound.warnings) == (verdict, ())
    assert unsound.result(id).verdict == "unknown"
    assert unsound.warnings


@pytest.mark.parametrize(
    ("id", "fact"),
    [
        ("doors-after-damage", "door_controls_distance_from_shell"),
        ("bilge-valve-control", "essential_bilge_parts_distance_from_side"),
    ],
)
def test_a_distance_beyond_the_centreline_is_not_used(id, fact):
    assert not report(id, 2012, {fact: 10}).warnings
    assert not report(id, 2012, {fact: "none"}).warnings
    assert "half the breadth" in report(id, 2012, {fact: 10.1}).warnings[0]


def test_a_low_hold_shows_its_height_against_the_limit():
    id = "large-lower-hold-height"
    result = report(id, 2021, {"waterplane_area": 1800, "lower_holds": [HOLD]}).result(id)
    assert result.verdict == "unknown"
    assert "is 1.5 m" in result.because
    assert "1 m to 2 m" in result.because  # B/20 and B/10


@pytest.mark.parametrize("year", [2012, 2021])
@pytest.mark.parametrize("stated", [{}, {"unusual_bottom": "no"}])
def test_a_hold_that_relies_on_a_calculation_needs_the_bottom_damage_results(year, stated):
    id = "bottom-damage-survival"
    facts = {"double_bottom_height": 1.5, "lower_holds": [HOLD | {"accepted_by": "calculation"}]}
    assert report(id, year, facts | stated).result(id).applies is True


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        ({"persons": 550, "lifeboat_capacity": 170}, "special standard"),
        ({"converted_to_international": "2000-01-01"}, "keel date is used"),
    ],
)
def test_an_old_ship_is_warned_where_a_stricter_rule_may_apply(facts, words):
    ship = {"criterion_of_service": 40, "special_subdivision_standard": "no"}
    assert not report("floodable-length", 1988, ship).warnings
    assert words in " ".join(report("floodable-length", 1988, ship | facts).warnings)


def test_plane_bulkheads_are_given_as_the_reason_in_words():
    result = report("stepped-bulkheads", 1995, subdivision()).result("stepped-bulkheads")
    assert result.verdict == "not-applicable"
    assert result.because.startswith("the ship has no main compartments where")
