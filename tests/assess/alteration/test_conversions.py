"""Conversions, major character, and the rules for altered passenger ships."""

import pytest

import keelrule
from altered_ships import EXAMPLES, actions, audit, cargo_ship, passenger_ship, ruling

SIGNIFICANT = {"subdivision_impact": "significant", "attained_index": 0.85}


@pytest.mark.parametrize(
    ("started", "regime", "bound"),
    [("1990-04-28", "solas-1974", False), ("1990-04-29", "solas-1990", True)],
)
def test_a_container_ship_of_1969_is_new_on_the_day_its_conversion_begins(started, regime, bound):
    files = EXAMPLES / "container-1969.yaml", EXAMPLES / "container-1969-as-cruise-ship.yaml"
    report = keelrule.audit(*files, started=started)
    assert (report.regime_before.id, report.regime.id) == ("before-solas-1974", regime)
    assert (report.result("residual-stability-range").instrument == "MSC.12(56)") == bound
    assert report.result("new-passenger-ship").verdict == "review"
    assert actions(report)["re-incline"] == "required"


def test_thirteen_passengers_make_a_conversion_whatever_its_type_says():
    assert audit(cargo_ship(1999), {"passengers": 12}).regime.id == "solas-1998"
    assert audit(cargo_ship(1999), {"passengers": 13}).regime.id == "solas-2024"


def test_its_first_contract_and_delivery_no_longer_count():
    early = {"type": "cruise ship", "conversion_completed": "2023-12-31"}
    assert audit(cargo_ship(2016), early, "2020-06-30").regime.id == "solas-2009"
    late = {"type": "cruise ship", "conversion_completed": "2024-01-01"}
    assert audit(cargo_ship(2016), late, "2020-06-30").regime.id == "solas-2020"


def test_a_converted_ship_keeps_neither_its_index_nor_its_imposed_regime():
    ship = cargo_ship(1995, attained_index=0.95, persons=20) | ruling(regime="solas-2009")
    report = audit(ship, {"type": "cruise ship"})
    assert report.regime.id == "solas-2024"
    assert set(report.result("attained-index").missing) >= {"attained_index"}


@pytest.mark.parametrize(("certified", "regime"), [("no", "solas-2024"), ("yes", "solas-1990")])
def test_a_domestic_ship_is_new_unless_it_once_held_a_certificate(certified, regime):
    ship = passenger_ship(1995, international_voyages="no", held_passenger_certificate=certified)
    assert audit(ship, {"international_voyages": "yes"}).regime.id == regime


@pytest.mark.parametrize(
    ("year", "started", "major"),
    [
        (1985, "1994-06-07", None),
        (1985, "1994-06-08", True),
        (2012, "2019-12-31", True),
        (2012, "2020-01-01", None),
    ],
)
def test_major_character_is_determined_only_where_the_text_of_the_day_does(year, started, major):
    assert audit(cargo_ship(year), {"breadth": 24}, started).major_character is major


def test_the_indications_come_with_their_sources():
    report = audit(passenger_ship(1995), {"persons": 4000, "subdivision_impact": "none"})
    assert report.major_character is None
    assert {found.id: found.holds for found in report.indications} == {
        "subdivision-affected": False,
        "other-dimensions": False,
        "other-type": False,
        "other-persons": True,
    }
    assert all(found.cite for found in report.indications)


def test_a_passenger_ship_from_before_2009_may_stay_under_its_rules():
    report = audit(passenger_ship(1995), SIGNIFICANT | ruling(major_character="yes"))
    assert report.regime.id == "solas-1990"
    assert report.result("attained-index").applies is False
    assert any("may remain" in note for note in report.notes)
    assert actions(report)["recalculate-damage-stability"] == "required"


@pytest.mark.parametrize(
    ("impact", "major", "verdict", "required"),
    [
        ("minor", "yes", "pass", 0.8),
        ("significant", "no", "pass", 0.8),
        ("significant", "yes", "fail", 0.88401),
    ],
)
def test_a_ship_of_2012_meets_the_rules_of_the_day_after_significant_major_work(
    impact, major, verdict, required
):
    changes = SIGNIFICANT | {"subdivision_impact": impact} | ruling(major_character=major)
    report = audit(passenger_ship(2012, attained_index=0.82), changes)
    result = report.result("attained-index")
    assert result.verdict == verdict
    assert result.values["R"].value == pytest.approx(required, abs=5e-6)
    assert report.regime.id == "solas-2009"
    assert report.result("no-step-back").verdict != "fail"


def test_with_no_ruling_the_outcome_is_shown_both_ways():
    report = audit(passenger_ship(2012, attained_index=0.82), SIGNIFICANT)
    result = report.result("attained-index")
    assert (result.verdict, result.missing) == ("unknown", ("major_character",))
    assert {r.id: r.verdict for r in report.if_major}["attained-index"] == "fail"
    assert {r.id: r.verdict for r in report.if_not_major}["attained-index"] == "pass"
    assert report.exit_status == 3


@pytest.mark.parametrize(("index", "verdict"), [(0.801, "pass"), (0.8, "fail")])
def test_by_a_ruling_it_need_only_raise_a_above_its_original_r(index, verdict):
    rulings = ruling(major_character="yes", newer_damage_rules_impracticable="yes")
    changes = SIGNIFICANT | rulings | {"attained_index": index}
    report = audit(passenger_ship(2012, attained_index=0.8), changes)
    assert report.result("index-above-original-r").verdict == verdict
    assert report.result("index-raised-as-far-as-practical").verdict == "review"
    assert report.result("attained-index").verdict == "pass"


def test_a_ruling_on_earlier_work_says_nothing_of_this_work():
    ship = passenger_ship(2012) | ruling(major_character="no") | {"subdivision_impact": "none"}
    report = audit(ship, {"persons": 3900})
    assert report.major_character is None
    assert "subdivision_impact" in report.result("recalculate-index").missing
