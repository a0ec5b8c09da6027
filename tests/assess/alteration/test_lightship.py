"""What a change of lightship calls for."""

import pytest

import keelrule
from altered_ships import (
    EXAMPLES,
    LIGHTSHIP,
    actions,
    audit,
    cargo_ship,
    passenger_ship,
    upload,
)

INCLINE, AMEND, INDEX = "re-incline", "amend-stability-information", "recalculate-index"
ALL_THREE = dict.fromkeys((INCLINE, AMEND, INDEX), "required")
NEW_SHIP = cargo_ship(2021, **LIGHTSHIP)
FILES = ["ferry-2022.yaml", *(f"ferry-2022-refit-{number}.yaml" for number in (1, 2, 3))]


def refit(ship=NEW_SHIP, **changes):
    return audit(ship, {"subdivision_impact": "none", **changes})


def after(report):
    return {change.fact: change.after for change in report.changes}


@pytest.mark.parametrize("from_new", [False, True])
@pytest.mark.parametrize(
    ("number", "expected"), [(1, {}), (2, {AMEND: "required"}), (3, ALL_THREE)]
)
def test_three_refits_of_0_8_percent_add_up(number, expected, from_new):
    before = EXAMPLES / FILES[0 if from_new else number - 1]
    report = keelrule.audit(before, EXAMPLES / FILES[number], started="2025-01-06")
    assert actions(report) == expected
    assert not report.open_actions
    assert after(report)["lightship_displacement"] == f"{10000 + 80 * number:,} t"


def test_stated_displacements_add_up_through_the_base_files_too():
    second = {"base": "new.json", "lightship_displacement": 10160}
    changes = {"lightship_displacement": 10240, "subdivision_impact": "none"}
    report = audit(second, changes, uploads=[upload("new.json", NEW_SHIP)])
    assert actions(report) == ALL_THREE
    assert any("10,000 t" in assumption.text for assumption in report.assumptions)


def test_the_count_runs_from_the_inclining_that_its_file_states():
    ship = NEW_SHIP | {"inclined_displacement": 9850, "approved_displacement": 10000}
    assert actions(refit(ship, lightship_displacement=10047)) == {}  # 2% of 9,850 t is 197 t
    assert actions(refit(ship, lightship_displacement=10048)) == ALL_THREE


def test_a_new_inclining_starts_the_count_again():
    inclined = {"base": "new.json", "lightship_displacement": 10240, "inclined_displacement": 10240}
    changes = {"lightship_displacement": 10320, "subdivision_impact": "none"}
    assert actions(audit(inclined, changes, uploads=[upload("new.json", NEW_SHIP)])) == {}


@pytest.mark.parametrize(
    ("fact", "value", "expected"),
    [
        ("lightship_displacement", 10100, set()),
        ("lightship_displacement", 9899, {AMEND}),
        ("lightship_displacement", 10200, {AMEND}),
        ("lightship_displacement", 9799, {INCLINE, AMEND, INDEX}),
        ("lightship_lcg", 70.73, set()),
        ("lightship_lcg", 70.74, {AMEND}),
        ("lightship_lcg", 68.54, {AMEND}),
        ("lightship_lcg", 68.53, {INCLINE, AMEND, INDEX}),
        ("lightship_vcg", 10.05, set()),
        ("lightship_vcg", 10.06, {AMEND}),
        ("lightship_vcg", 10.1, {AMEND}),
        ("lightship_vcg", 9.89, {INCLINE, AMEND, INDEX}),
    ],
)
def test_each_limit_keeps_its_edge(fact, value, expected):
    assert set(actions(refit(**{fact: value}))) == expected


def test_the_lcg_limit_goes_by_ls_in_2009_and_by_l_otherwise():
    def inclined(year):  # 1% of L is 2.60 m, and 1% of Ls is 2.75 m
        return actions(refit(passenger_ship(year, **LIGHTSHIP), lightship_lcg=72.7)).get(INCLINE)

    assert [inclined(year) for year in (1995, 2012, 2021)] == ["required", None, "required"]


def test_the_limits_of_the_notes_are_advice_to_older_ships():
    advised = dict.fromkeys((INCLINE, AMEND, INDEX), "advised")
    assert actions(refit(cargo_ship(2012, **LIGHTSHIP), lightship_vcg=10.2)) == advised
    old = refit(cargo_ship(1985, **LIGHTSHIP), lightship_displacement=10500)
    assert actions(old) == {INCLINE: "advised", AMEND: "advised"}
    assert old.result("effect-on-stability-information").verdict == "review"


def test_the_new_lightship_follows_from_the_moments():
    report = refit(
        weights_added=[{"mass": 300, "lcg": 20, "vcg": 30}],
        weights_removed=[{"mass": "100000 kg", "lcg": 122, "vcg": 19}],
    )
    # (700,000 + 6,000 - 12,200) / 10,200 and (100,000 + 9,000 - 1,900) / 10,200
    shown = [after(report)[name] for name in LIGHTSHIP]
    assert shown == ["10,200 t", "68.02 m", "10.5 m"]
    assert actions(report) == ALL_THREE


def test_a_weight_with_no_height_leaves_the_inclining_open():
    report = refit(weights_added=[{"name": "Crane", "mass": 50, "lcg": 70}])
    assert not report.actions
    assert {action.id: action.missing for action in report.open_actions}[INCLINE] == (
        "lightship_vcg",
    )
    assert any("`vcg` for" in warning and "Crane" in warning for warning in report.warnings)


def test_with_no_lightship_given_nothing_is_passed():
    report = refit(cargo_ship(2021), persons=30)
    assert report.result(INCLINE).verdict == "unknown"
    assert "before.lightship_displacement" in report.result(INCLINE).missing


def test_a_weight_that_is_listed_again_is_warned_of():
    weights = {"weights_added": [{"name": "Crane", "mass": 50, "lcg": 70, "vcg": 10}]}
    report = refit(NEW_SHIP | weights, **weights)
    assert after(report)["lightship_displacement"] == "10,100 t"
    assert any("counted twice" in warning for warning in report.warnings)


def test_more_cannot_be_removed_than_it_weighs():
    with pytest.raises(keelrule.InputError, match="more is removed than"):
        refit(weights_removed=[{"mass": 10000, "lcg": 70, "vcg": 10}])


def test_an_action_is_open_until_a_survey_result_closes_it():
    waiting = refit(lightship_displacement=10300)
    assert (waiting.result(INCLINE).verdict, waiting.exit_status) == ("review", 3)
    found = {INCLINE: {"finding": "satisfactory", "date": "2026-05-01"}}
    done = refit(lightship_displacement=10300, findings=found)
    assert (done.result(INCLINE).verdict, actions(done)[INCLINE]) == ("pass", "done")


def test_the_finding_on_an_earlier_inclining_closes_nothing():
    ship = NEW_SHIP | {"findings": {INCLINE: "satisfactory"}}
    assert actions(refit(ship, lightship_displacement=10300))[INCLINE] == "required"


def test_weights_do_not_give_the_lcg_of_a_lengthened_ship():
    scrubber = {"name": "Scrubber", "mass": 20, "lcg": 20, "vcg": 30}
    report = audit(cargo_ship(2012, **LIGHTSHIP), {"length": 176, "weights_added": [scrubber]})
    (action,) = [each for each in report.open_actions if each.id == INCLINE]
    assert "lightship_lcg" in action.missing
    assert any("The length changes" in warning for warning in report.warnings)


def test_with_a_list_of_weights_only_the_old_lightship_is_asked_for():
    report = refit(cargo_ship(2021), weights_added=[{"mass": 95, "lcg": 14, "vcg": 28}])
    assert set(report.open_actions[0].missing) == {f"before.{name}" for name in LIGHTSHIP}
