from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples" / "damage"
FERRY, FEEDER = EXAMPLES / "solas-90-ferry.yaml", EXAMPLES / "named-results.yaml"


@pytest.fixture
def index(keelrule):
    return lambda *arguments: keelrule("index", *arguments, "--as-of", "2026-12-21")


def verdicts(content):
    return {result["id"]: result["verdict"] for result in content["results"]}


def extents(content):
    return {extent["name"]: extent["value"] for extent in content["damage_extents"]}


def test_a_solas_90_ship_gets_its_criteria_and_extents_without_an_index(index):
    run = index(FERRY, "--format", "json")
    assert (run.status, run.json["A"]) == (1, None)
    failing = {id for id, verdict in verdicts(run.json).items() if verdict != "pass"}
    assert failing == {"residual-stability-range", "two-compartment-standard"}
    assert extents(run.json) == pytest.approx(
        {"side_damage_length": 7.26, "side_damage_penetration": 4.8, "flooded_compartments": 2}
    )
    [bad] = [row for row in run.json["damage_results"] if row["verdict"] != "pass"]
    assert (bad["name"], bad["values"]["range"]["value"]) == ("Lower hold", pytest.approx(13))


def test_a_list_not_declared_complete_passes_nothing_and_still_fails_the_ship(index):
    found = verdicts(index(FERRY, "--set", "damage_results_complete=no", "--format", "json").json)
    assert (found["residual-stability-range"], found["residual-heel"]) == ("fail", "unknown")


def test_an_empty_list_of_results_leaves_the_ship_not_assessed(index):
    run = index(FERRY, "--set", "damage_results=none", "--format", "json")
    assert (run.status, verdicts(run.json)["residual-stability-range"]) == (3, "unknown")


def test_the_limiting_curve_turns_where_the_two_limits_cross(index):
    curve = index(FEEDER, "--format", "json").json["limiting_gm"]
    # From dp the index asks 0.8 + x/16 and the other criteria 0.6 + x/4, which meet at x = 16/15.
    assert [point["draught"] for point in curve] == pytest.approx([4.5, 6.9, 6.9 + 16 / 15, 8.5])
    assert [point["limit"] for point in curve] == pytest.approx([2.6, 0.8, 0.8 + 1 / 15, 1.0])


def test_a_bounded_figure_is_never_given_as_a_value(index):
    fore_peak = index(FEEDER, "--format", "json").json["damage_results"][-1]["values"]
    assert fore_peak["range"] == {"value": None, "least": 20, "most": 38}
    assert fore_peak["s"] == {"value": 1}


def test_the_text_names_the_condition_that_fails_and_fits_80_columns(index):
    run = index(FEEDER)
    assert "Part load arrival 6.100 0.70 1.250 1.400 NO" in run.flat
    assert max(map(len, run.out.splitlines())) <= 80


def test_a_ship_with_zones_is_told_the_damage_to_assume_and_is_not_held_open_by_it(index):
    run = index(EXAMPLES / "passenger-ship.yaml", "--format", "json")
    assert run.status == 0
    assert extents(run.json)["side_damage_length"] == pytest.approx(0.03 * 142)


def test_named_results_are_assessed_beside_the_index(index, tmp_path):
    ship = tmp_path / "ship.yaml"
    case = "{damage: side, draught: dp, heel: 10, gz_max: 0.18, range: 20, roro_space: yes}"
    ship.write_text(f"base: {EXAMPLES / 'passenger-ship.yaml'}\ndamage_results: [{case}]\n")
    run = index(ship, "--format", "json")
    found = verdicts(run.json)
    assert (found["attained-index"], found["side-damage-survival"]) == ("pass", "fail")
    s = (5 / 8) ** 0.5 * (0.18 / 0.20) ** 0.25
    assert run.json["damage_results"][0]["values"]["s"]["value"] == pytest.approx(s)
