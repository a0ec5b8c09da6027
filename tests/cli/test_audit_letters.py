"""The letter that an owner gets from a few obvious facts."""

import json

import pytest

from altered_ships import LIGHTSHIP, passenger_ship

OLD = {"type": "cargo ship", "keel_date": "1985-03-01", "gross_tonnage": 12000}
OLD |= {"subdivision_length": 150, "attained_index": 0.48}
NEW = {"type": "container ship", "keel_date": "2021-03-01", "delivery_date": "2022-03-01"}
NEW |= {"gross_tonnage": 12000, "length": 150, "subdivision_length": 154, **LIGHTSHIP}
ORDERED = {"contract_date": "2020-06-01"}


@pytest.fixture
def letter(keelrule, tmp_path):
    def run(before, changes, *flags, whole=False):
        files = tmp_path / "before.json", tmp_path / "after.json"
        files[0].write_text(json.dumps(before))
        files[1].write_text(json.dumps((before if whole else {"base": "before.json"}) | changes))
        return keelrule("audit", *files, "--started", "2026-03-01", *flags)

    return run


def verdict(run, id):
    return next(result["verdict"] for result in run.json["results"] if result["id"] == id)


def needs(run):
    return {action["id"]: action["status"] for action in run.json["actions"]}


@pytest.mark.parametrize("whole", [False, True])
@pytest.mark.parametrize(("index", "expected", "status"), [(0.51, "pass", 3), (0.50, "fail", 1)])
def test_a_plain_cargo_ship_with_an_index_takes_the_a_over_r_test(
    letter, whole, index, expected, status
):
    changes = {"subdivision_length": 175, "attained_index": index}
    run = letter(OLD, changes, "--format", "json", whole=whole)
    assert (verdict(run, "a-over-r"), run.status) == (expected, status)
    assert needs(run)["recalculate-index"] == "required"


def test_another_standard_that_is_recorded_lifts_the_test(letter):
    tanker = OLD | {"type": "oil tanker", "other_damage_standard": "MARPOL"}
    run = letter(tanker, {"subdivision_length": 175, "attained_index": 0.5}, "--format", "json")
    assert verdict(run, "a-over-r") == "not-applicable"


def test_the_answer_tells_of_a_failure_that_only_waits_for_its_scope(letter):
    unmeasured = {name: value for name, value in OLD.items() if name != "gross_tonnage"}
    run = letter(unmeasured, {"subdivision_length": 175, "attained_index": 0.5})
    assert "fails 1 of them if it applies" in run.flat and "No failure" not in run.flat


def test_the_answer_tells_of_a_failure_that_turns_on_the_character_of_the_work(letter):
    longer = {"length": 270, "subdivision_length": 285, "attained_index": 0.85}
    run = letter(passenger_ship(2012, attained_index=0.82), longer)
    assert "If the work is of a major character, the ship fails 1." in run.flat


def test_a_small_refit_is_shown_to_keep_within_each_limit(letter):
    run = letter(NEW | ORDERED, {"lightship_displacement": 10080})
    assert "The data given require no action" in run.flat
    unneeded = run.flat.partition("What need not be done")[2]
    assert unneeded.count("80 t, where at most 200 t is allowed") == 1
    assert "80 t, where at most 100 t is allowed" in unneeded and "exactly" not in unneeded
    assert "`subdivision_impact`" in run.flat.partition("About the work:")[2]


def test_an_action_that_depends_on_its_regime_shows_the_limit_that_it_is_past(letter):
    run = letter(NEW, {"lightship_vcg": 10.11})
    assert "MAYBE New inclining test" in run.flat
    assert "0.11 m, where at most 0.10 m is allowed" in run.flat


def test_a_refit_that_moves_no_dimension_is_no_lengthening(letter):
    unmeasured = {name: value for name, value in NEW.items() if name != "length"}
    run = letter(unmeasured | ORDERED, {"lightship_displacement": 10080}, "--format", "json")
    assert verdict(run, "lengthened-into-the-index") == "not-applicable"


def test_a_ship_new_to_international_service_needs_all_that_a_new_ship_does(letter):
    domestic = passenger_ship(1995, international_voyages="no")
    run = letter(domestic, {"international_voyages": "yes"}, "--format", "json")
    ids = "re-incline", "amend-stability-information", "recalculate-index"
    assert needs(run) == dict.fromkeys(ids, "required")


def test_an_index_that_more_passengers_leave_as_it_was_is_queried(letter):
    run = letter(passenger_ship(2022, attained_index=0.9), {"passengers": 3200}, whole=True)
    assert "Both files give the same value for the attained index" in run.flat


def test_a_length_given_for_the_first_time_does_not_cost_its_tonnage(letter):
    short = {"type": "cargo ship", "keel_date": "2011-03-01", "gross_tonnage": 1900, "length": 76}
    longer = {"length": 80, "subdivision_length": 82, "attained_index": 0.3}
    run = letter(short, longer, "--format", "json")
    assert (verdict(run, "lengthened-into-the-index"), run.status) == ("fail", 1)
