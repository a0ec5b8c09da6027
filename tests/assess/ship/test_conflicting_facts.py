"""Input that can be read, but not trusted, settles nothing."""

from pathlib import Path

import pytest

import keelrule as api

AS_OF = "2026-12-21"
EXAMPLES = Path(__file__).parents[3] / "examples"
BUILT = {"contract": "2010-01-04", "keel": "2011-01-04", "delivery": "2012-01-04"}
FERRY = {**BUILT, "type": "ro-ro passenger ship", "L": 100, "breadth": 20, "depth": 5}
BOXES = {**BUILT, "type": "container ship", "L": 300, "Ls": 305, "gross_tonnage": 90000}
TANKER = {**BOXES, "type": "crude oil tanker"}
BILGE = {**FERRY, "bilge_main_diameter": 109, "drained_cargo_spaces": []}
COASTER = {**BUILT, "type": "general cargo ship", "L": 70, "gross_tonnage": 1500}
FEW_PERSONS = {"Ls": 100, "persons": 50, "lifeboat_capacity": 0}
BULKER = {**BOXES, "type": "ore carrier", "other_damage_standard": "B-60", "deck_cargo": "no"}
TIMBER = {"intact_conditions": [{"gm": 0.12, "timber": "yes"}], "intact_conditions_complete": "yes"}
CURVE = {"gz_curve": [[0, 0], [10, 0.1], [40, 0.4]], "flooding_angle": "none", "displacement": 3000}
CROWDED = {**FERRY, **TIMBER, "passengers": 600, "intact_conditions": [CURVE]}
TURNING = {**FERRY, **TIMBER, "intact_conditions": [{"turning_heel": 5}]}
PORTION = {"volume": 3000, "passenger_volume": 0, "cargo_volume": 0, "permeability": 0.85}
PORTIONS = [{**PORTION, "portion": name} for name in ("machinery", "forward", "aft")]
OLD_FERRY = {"type": "ferry", "keel": 1995, "delivery": 1996, "special_subdivision_standard": "no"}
HOLD, SPACE = {"depth": 6}, {"length": 40, "height": 5}

AT_ODDS = [
    ("bilge-main-diameter", BILGE, {"deck_cargo_drainage": "internal"}),
    ("bilge-main-diameter", BILGE, {"depth": 0.5}),
    ("bilge-main-diameter", BILGE, {"deepest_draught": 6}),
    (
        "deck-cargo-drain-tanks",
        {**BILGE, "deck_cargo_drainage": "no such spaces"},
        {"drained_cargo_spaces": [SPACE]},
    ),
    ("double-bottom-height", {**BOXES, "breadth": 15, "double_bottom_height": 0.8}, {"breadth": 1}),
    ("attained-index", {**COASTER, "L": 30}, {"breadth": 40}),
    ("attained-index", {**COASTER, "L": 30}, {"gross_tonnage": 90000}),
    ("attained-index", {**BOXES, "attained_index": 0.9}, {"gross_tonnage": 90}),
    ("attained-index", {**FERRY, **FEW_PERSONS, "attained_index": 0.8}, {"persons": 0}),
    ("emergency-towing-arrangements", {**TANKER, "deadweight": 19000}, {"deadweight": 0}),
    ("emergency-towing-arrangements", {**TANKER, "deadweight": 19000}, {"deadweight": 150}),
    ("tank-hatchways", {**TANKER, "cargo_area_tanks": [], "type": "tug"}, {"type": "oil tanker"}),
    ("hold-accesses", {**BOXES, "cargo_holds": []}, {"type": "bulk carrier"}),
    ("water-level-detectors", {**COASTER, "single_hold": "no"}, {"cargo_holds": [HOLD]}),
    ("door-width", {**FERRY, "watertight_doors": []}, {"shaft_tunnel_doors": 1}),
    ("cross-flooding-time", {**FERRY, "cross_flooding_devices": "no"}, {"cross_flooding_time": 20}),
    ("attained-index", {**COASTER, "Ls": 72}, {"Ls": 172}),
    ("attained-index", BULKER, TIMBER),
    ("intact-gm", {**BOXES, **TIMBER}, {"type": "cruise ship"}),
    ("intact-gm", {**BOXES, **TIMBER}, {"type": "product tanker"}),
    (
        "crowding-heel",
        {**CROWDED, "crowding_areas": [{"area": 200, "lever": 5}]},
        {"crowding_areas": [{"area": 200, "lever": 0}]},
    ),
    ("turning-heel", TURNING, {"intact_conditions": [{"turning_heel": 5, "lwl": 400}]}),
    (
        "floodable-length-permeabilities",
        {**OLD_FERRY, "permeability_portions": PORTIONS},
        {"permeability_portions": [PORTIONS[0] | {"cargo_volume": 9000}, *PORTIONS[1:]]},
    ),
    (
        "emergency-generator-starting-time",
        {**FERRY, "emergency_power_source": "battery"},
        {"emergency_generator_starting_time": 90},
    ),
    (
        "cabin-lighting-duration",
        {**FERRY, "cabin_lighting_duration": "none"},
        {"berthed_passengers": 50},
    ),
    ("igf-code", {**BOXES, "low_flashpoint_fuel": "no"}, {"low_flashpoint_conversion": 2019}),
    (
        "auxiliary-steering-gear-time",
        {**BOXES, "auxiliary_steering_time": 50, "maximum_ahead_service_speed": 22},
        {"auxiliary_steering_speed": 10.9},
    ),
]


@pytest.mark.parametrize(("id", "ship", "change"), AT_ODDS)
def test_inconsistent_facts_give_no_pass_and_lift_no_requirement(id, ship, change):
    assert api.check(ship, only=id, as_of=AS_OF).result(id).verdict in ("pass", "not-applicable")
    report = api.check(ship | change, only=id, as_of=AS_OF)
    assert report.result(id).verdict == "unknown"
    assert any("no use is made of" in warning for warning in report.warnings)


def test_a_stated_index_above_its_partial_indices_is_not_believed():
    partials = {f"attained_index_{draught}": 0.3 for draught in ("ds", "dp", "dl")}
    report = api.check({**BOXES, "attained_index": 0.9, **partials}, only="attained-index")
    assert report.result("attained-index").verdict == "fail"


def test_a_register_sets_aside_the_same_facts_of_that_row_alone():
    ship = {**BOXES, "double_bottom_height": 0.8}
    ships = [ship | {"breadth": 1}, ship | {"breadth": 15}]
    absurd, narrow = api.check_fleet(ships, matrix=True, as_of=AS_OF).records()
    assert (absurd["double-bottom-height"], narrow["double-bottom-height"]) == ("unknown", "pass")
    assert "no use is made of `breadth`" in absurd["notes"] and not narrow["notes"]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_nothing_of_an_example_ship_is_set_aside(path):
    assert not [w for w in api.regime(path, as_of=AS_OF).warnings if "no use is made" in w]


def test_a_note_cannot_set_aside_a_fact_that_would_fall_back_on_its_default(tmp_path):
    note = "notes: [{id: n, text: Odd., when: L > 1 m, sets_aside: [converted_to_passenger]}]"
    (tmp_path / "note.yaml").write_text(note)
    with pytest.raises(api.InputError, match="`converted_to_passenger` cannot be set aside"):
        api.regime(FERRY, rules=tmp_path)


OLD_FERRY = {"type": "cruise ship", "keel": "1985-01-04", "delivery": "1986-01-04"}


def test_a_conversion_of_unknown_date_is_not_taken_for_no_conversion():
    with pytest.raises(api.InputError, match="cannot be left `unknown`"):
        api.regime(OLD_FERRY | {"converted_to_passenger": "unknown"})


@pytest.mark.parametrize("cell", ["unknown", "spring 2015", "1980-01-01"])
def test_a_conversion_date_that_cannot_be_used_leaves_the_regime_undetermined(cell):
    ships = [OLD_FERRY | {"converted_to_passenger": text} for text in (cell, "", "2015")]
    assert list(api.check_fleet(ships, as_of=AS_OF)["regime"]) == ["", "solas-1974", "solas-2009"]


def test_half_a_conversion_is_remarked_on():
    finished = api.regime(OLD_FERRY | {"conversion_completed": "2015"}, as_of=AS_OF)
    assert any("assessed as never converted" in warning for warning in finished.warnings)
    begun = api.regime(OLD_FERRY | {"converted_to_passenger": "2019"}, as_of=AS_OF)
    assert "conversion_completed" in begun.regime.missing


@pytest.mark.parametrize(
    ("setting", "warns"),
    [("deepest_draught=12", True), ("bow_extension=1", False), ("depth=unknown", False)],
)
def test_an_override_names_the_figures_that_it_may_put_out_of_date(keelrule, setting, warns):
    run = keelrule("check", EXAMPLES / "container-ship-1995.yaml", "--set", setting, "-f", "json")
    assert any("are out of date" in warning for warning in run.json["warnings"]) == warns


def test_a_steering_trial_at_too_low_a_speed_still_fails_the_survey_item():
    speeds = {"maximum_ahead_service_speed": 22, "auxiliary_steering_speed": 10.9}
    ship = BOXES | speeds | {"auxiliary_steering_time": 50}
    report = api.check(ship, only="steering-gear-trials", as_of=AS_OF)
    assert report.result("steering-gear-trials").verdict == "fail"
