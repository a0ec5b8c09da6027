"""What the altered ship takes over from its base, and what it must not."""

import pytest

import keelrule
from altered_ships import LIGHTSHIP, audit, cargo_ship, passenger_ship, ruling, upload

INDICES = dict.fromkeys(("attained_index", *(f"attained_index_d{d}" for d in "spl")), 0.9)
SHIP = cargo_ship(2012, deepest_draught=9, double_bottom_height=1.1, **INDICES, **LIGHTSHIP)
LONGER = {"length": 171, "subdivision_length": 175}
LIGHT_WORK = {"lightship_displacement": 10010, "subdivision_impact": "none"}
SEEN = {"findings": {"draught-marks": "satisfactory"}}


def test_an_unchanged_ship_triggers_nothing():
    ship = SHIP | SEEN | {"subdivision_impact": "minor"}
    for report in (
        audit(ship, {"name": "Renamed"}),
        keelrule.audit(ship, ship, started="2026-03-01"),
    ):
        assert report.major_character is False
        assert not (report.changes or report.actions or report.open_actions or report.outdated)
        assert not (report.no_longer_pass or report.newly_apply or report.warnings)
        assert all(report.result(id).applies is False for id in report.alteration_ids)
        assert report.result("draught-marks").verdict == "pass"


def test_the_same_length_in_another_unit_is_no_change():
    assert not audit(SHIP, {"double_bottom_height": "1100 mm"}).changes


def test_different_imo_numbers_are_warned_of():
    ship = SHIP | {"imo": "IMO 9074729"}
    assert "different IMO numbers" in audit(ship, {"imo": "9176187"}).warnings[0]
    assert not audit(ship, {"imo": "9074729"}).warnings


@pytest.mark.parametrize(
    "changes",
    [
        LONGER,
        {"length": 171},
        {"breadth": 21},
        {"deepest_draught": 9.3},
        {"double_bottom_height": 1.2},
        {"subdivision_impact": "minor"},
        {"type": "container ship"},
        {"lightship_displacement": 10300},
    ],
)
def test_the_old_index_passes_no_ship_that_it_is_not_true_of(changes):
    report = audit(SHIP, changes)
    for id in ("attained-index", "partial-indices", "no-step-back"):
        assert report.result(id).verdict == "unknown"
    assert any("attained_index" in entry.facts for entry in report.outdated)


def test_light_work_keeps_its_index():
    assert audit(SHIP, LIGHT_WORK).result("attained-index").verdict == "pass"


def test_a_new_index_does_not_keep_the_old_partial_indices():
    report = audit(SHIP, {"attained_index": 0.7})
    assert report.result("attained-index").verdict == "pass"
    assert report.result("partial-indices").verdict == "unknown"


def test_an_index_counts_only_if_no_later_file_changes_it():
    def verdict(middle, last):
        files = [upload("middle.json", {"base": "before.json", **middle})]
        report = audit(SHIP, {"base": "middle.json", **last}, uploads=files)
        return report.result("attained-index").verdict

    assert verdict(LONGER | {"attained_index": 0.7}, {"name": "Renamed"}) == "pass"
    assert verdict({"attained_index": 0.7}, LONGER) == "unknown"


def test_its_old_length_does_not_keep_it_under_80_m():
    coaster = cargo_ship(2012, length=76, subdivision_length=77.5)
    result = audit(coaster, {"subdivision_length": 95}).result("attained-index")
    assert result.applies is None
    assert "length" in result.missing


def test_its_old_tonnage_does_not_keep_it_outside_the_convention():
    small = cargo_ship(2012, length=40, subdivision_length=41, gross_tonnage=480)
    assert audit(small, {"length": 50, "subdivision_length": 51}).convention.applies is None


@pytest.mark.parametrize(("index", "verdict"), [(0.8, "fail"), (0.9, "unknown")])
def test_with_more_passengers_the_old_index_can_fail_it_but_not_pass_it(index, verdict):
    ship = passenger_ship(2012, attained_index=index)
    report = audit(ship, {"passengers": 3200, "persons": 4000})
    assert report.result("attained-index").verdict == verdict


def test_a_whole_file_that_repeats_the_old_index_is_warned_of():
    report = keelrule.audit(SHIP, SHIP | LONGER)
    assert any("same value" in w and "(`attained_index`)" in w for w in report.warnings)


def test_a_short_file_with_no_base_is_warned_of():
    assert "under `base`" in keelrule.audit(SHIP, LONGER).warnings[0]


def test_a_new_delivery_date_is_warned_of():
    report = audit(SHIP, {"delivery_date": "2026-02-01"})
    assert any("different building dates" in warning for warning in report.warnings)


def test_a_survey_result_survives_light_work_but_not_a_lengthening():
    assert audit(SHIP | SEEN, LIGHT_WORK).result("draught-marks").verdict == "pass"
    for report in (audit(SHIP | SEEN, LONGER), keelrule.audit(SHIP | SEEN, SHIP | SEEN | LONGER)):
        assert report.result("draught-marks").verdict == "review"
        assert "draught-marks" in {shift.id for shift in report.no_longer_pass}


@pytest.mark.parametrize(("day", "verdict"), [("2026-02-28", "review"), ("2026-06-01", "pass")])
def test_a_survey_result_counts_if_it_is_dated_since_the_work_began(day, verdict):
    found = {"findings": {"draught-marks": {"finding": "satisfactory", "date": day}}}
    assert audit(SHIP, LONGER | found).result("draught-marks").verdict == verdict


def test_a_survey_result_lapses_when_a_figure_of_its_regulation_changes():
    ship = SHIP | {"findings": dict.fromkeys(("double-bottom-extent", "draught-marks"), "ok")}
    report = audit(ship, {"wells": [{"name": "New well", "height_above_keel": 0.6}]})
    assert [entry.records for entry in report.outdated] == [("double-bottom-extent",)]


def test_new_findings_do_not_hide_an_old_deficiency():
    ship = SHIP | {"findings": {"inclining-test": "deficient"}}
    report = audit(ship, LONGER | SEEN)
    assert report.result("inclining-test").verdict == "fail"
    assert report.failed_before == ("inclining-test",)
    assert report.result("draught-marks").verdict == "pass"


def test_an_old_equivalent_does_not_relieve_the_lengthened_ship():
    ship = SHIP | ruling(equivalent="attained-index")
    assert audit(ship, LIGHT_WORK).result("attained-index").verdict == "exempt"
    assert audit(ship, LONGER | {"attained_index": 0.3}).result("attained-index").verdict == "fail"


def test_a_new_ruling_adds_to_the_old_ones():
    ship = cargo_ship(2008) | ruling(regime="solas-2009")
    assert audit(ship, LONGER | ruling(major_character="yes")).regime.id == "solas-2009"


def test_a_requirement_that_it_met_and_now_fails_is_a_step_back():
    report = audit(SHIP, {"breadth": 24})  # B/20 goes from 1.1 m to 1.2 m
    result = report.result("no-step-back")
    assert (result.verdict, report.exit_status) == ("fail", 1)
    assert "Double bottom height" in result.because
    assert {s.id: s.after for s in report.no_longer_pass}["double-bottom-height"] == "fail"


@pytest.mark.parametrize("height", [1.1, 1.0])
def test_an_old_ship_meets_newer_rules_at_least_as_far_as_it_did(height):
    ship = cargo_ship(1985, double_bottom_height=height)
    wider = audit(ship, {"breadth": 24})
    assert wider.result("double-bottom-height").verdict != "fail"
    assert wider.result("newer-requirements-kept").verdict == "fail"
    assert "double-bottom-height" in {shift.id for shift in wider.short_of_new_ship}
    assert audit(ship, {"persons": 30}).result("newer-requirements-kept").verdict != "fail"


def test_crossing_a_limit_of_tonnage_brings_in_a_requirement():
    tanker = cargo_ship(2012, deadweight=19999) | {"type": "oil tanker"}
    (shift,) = [
        shift
        for shift in audit(tanker, {"deadweight": 20000}).newly_apply
        if shift.id == "emergency-towing-arrangements"
    ]
    assert "19,999 t" in shift.because


def test_only_its_own_file_can_say_that_the_subdivision_is_untouched():
    files = [upload("middle.json", {"base": "before.json", **LIGHT_WORK})]
    report = audit(SHIP, {"base": "middle.json", "lightship_displacement": 10020}, uploads=files)
    assert report.result("recalculate-index").missing == ("subdivision_impact",)
