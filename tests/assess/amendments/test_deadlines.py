from datetime import date

import pytest

import keelrule

FERRY = {"type": "ferry", "keel": "1995-03-01", "delivered": "1996-01-10", "L": 140}
ON_ORDER = {"type": "cruise ship", "contract": "2019-05-01", "delivery": "2023-12-15"}


def deadline(ship, id, as_of, **options):
    found = keelrule.deadlines(ship, as_of=as_of, **options).deadlines
    return next((each for each in found if each.id == id), None)


def test_17_days_of_delay_bring_solas_2020():
    late = deadline(ON_ORDER, "solas-2020", "2023-06-01")
    assert (late.due, late.delay_days, late.kind) == (date(2024, 1, 1), 17, "late-delivery")
    assert late.because == "17 days' delay brings SOLAS 2020"
    assert late.changes.change("attained-index").change == "changed"
    assert late.changes.change("double-bottom-height") is None


@pytest.mark.parametrize(
    ("facts", "as_of"),
    [
        ({}, "2023-12-16"),
        ({"contract": "2020-01-01"}, "2023-06-01"),
        ({"type": "fishing vessel"}, "2023-06-01"),
        ({"rulings": [{"delayed_delivery": "2023-11-01", "reference": "A1"}]}, "2023-06-01"),
        ({"contract": "2016-01-01"}, "2017-06-14"),  # the day before MSC.421(98) was adopted
    ],
)
def test_no_one_is_warned_of_a_delay_that_changes_nothing(facts, as_of):
    assert deadline(ON_ORDER | facts, "solas-2020", as_of) is None


def test_each_ship_of_a_fleet_gets_its_own_delay():
    fleet = [
        ON_ORDER,
        ON_ORDER | {"delivery": "2023-12-31"},
        ON_ORDER | {"delivery": "2023"},
        FERRY,
    ]
    found = keelrule.deadlines(fleet, as_of="2023-06-01").deadlines
    assert {d.row: d.delay_days for d in found if d.id == "solas-2020"} == {1: 17, 2: 1, 3: 1}


@pytest.mark.parametrize(
    ("as_of", "status"),
    [("2026-12-20", "upcoming"), ("2026-12-21", "upcoming"), ("2026-12-22", "overdue")],
)
def test_a_drill_is_overdue_the_day_after_it_is_due(as_of, status):
    drill = deadline(
        FERRY | {"last_damage_control_drill": "2026-09-21"}, "damage-control-drills", as_of
    )
    assert (drill.due, drill.status, drill.kind) == (date(2026, 12, 21), status, "periodic")


@pytest.mark.parametrize("facts", [{}, {"last_damage_control_drill": "2026-12-01"}])
def test_a_drill_that_is_not_recorded_by_the_day_has_no_date(facts):
    drill = deadline(FERRY | facts, "damage-control-drills", "2026-06-01")
    assert (drill.status, drill.due) == ("unknown", None)


@pytest.mark.parametrize(
    ("as_of", "status"), [("2024-06-01", "upcoming"), ("2025-06-01", "may-be-overdue")]
)
def test_a_due_date_may_be_a_range(as_of, status):
    computer = deadline(FERRY, "stability-computer", as_of)
    assert (computer.due, computer.latest) == (date(2025, 1, 2), date(2026, 7, 1))
    assert (computer.status, computer.missing) == (status, ("first_renewal_survey_since_2025",))


@pytest.mark.parametrize(
    ("finding", "status"),
    [(None, "may-be-overdue"), ("deficient", "overdue"), ("satisfactory", None)],
)
def test_a_finding_determines_a_retroactive_rule(finding, status):
    ship = FERRY | {"first_renewal_survey_since_2025": "2025-04-10"}
    ship |= {"findings": {"stability-computer": finding}} if finding else {}
    computer = deadline(ship, "stability-computer", "2026-01-01")
    assert (computer and computer.status) == status


def test_a_rule_that_a_ship_was_built_to_is_no_deadline():
    tanker = {"type": "oil tanker", "deadweight": 50000, "gross_tonnage": 30000}
    old = tanker | {"keel": "1990-01-01", "delivered": "1991-01-01"}
    assert deadline(old, "emergency-towing-arrangements", "1997-01-01").due == date(1999, 1, 1)
    new = tanker | {"keel": "1997-01-01", "delivered": "1998-01-01"}
    assert deadline(new, "emergency-towing-arrangements", "1999-06-01") is None


def test_what_is_adopted_and_not_yet_in_force_is_a_deadline(example_draft):
    assert deadline(FERRY, "damage-control-drills", "2019-06-01").due == date(2020, 1, 1)
    assert deadline(FERRY, "damage-control-drills", "2017-06-14") is None
    boxes = {"type": "container ship", "GT": 26000, "delivered": "1996"}
    assert deadline(boxes, "towing-pennant", "2026-12-21", rules=example_draft).due == date(
        2032, 1, 1
    )


def test_the_overdue_come_first_and_then_the_rest_by_date():
    days = ["2026-11-01", "2026-08-01", "2026-10-01", "2026-07-01"]
    fleet = [FERRY | {"last_damage_control_drill": day} for day in days]
    found = keelrule.deadlines(fleet, as_of="2026-12-21").deadlines
    assert [d.row for d in found if d.id == "damage-control-drills"] == [4, 2, 3, 1]
    assert [d.status for d in found[:2]] == ["overdue", "overdue"]
