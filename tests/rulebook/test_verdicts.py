import numpy as np
import pytest

from small_rulebook import needed, outcome, rules, verdicts

NA = "not-applicable"
DOORS = "for_each: d in doors, where: d.sliding, check: d.width <= 1.2 m"


def rule(keys, before=""):
    return rules(f'{before}\nrequirements: [{{id: rule, paragraph: "1", {keys}}}]')


@pytest.mark.parametrize(
    ("keys", "ship", "record", "expected"),
    [
        ("inspect: Look.", {}, None, "review"),
        ("inspect: Look.", {}, "satisfactory", "pass"),
        ("inspect: Look.", {}, "deficient", "fail"),
        ("not_modelled: We lack it.", {}, None, "not-modelled"),
        ("not_modelled: We lack it.", {}, "satisfactory", "pass"),
        ("check: p", {"p": False}, "satisfactory", "fail"),
        ("check: p", {}, "satisfactory", "unknown"),
        ("check: p", {"p": True}, "deficient", "fail"),
        ("check: p", {}, "deficient", "fail"),
        ("check: p", {"p": False}, "relieved", "exempt"),
        ("check: p", {"p": False}, "allowed", "fail"),
        ("check: p, departure: If safe.", {"p": False}, "allowed", "exempt"),
        ("check: p, departure: If safe.", {"p": False}, None, "fail"),
        ("check: p", {"abroad": False}, "relieved", NA),
        ("inspect: Look., applies: {types: [ferry]}", {}, "satisfactory", "unknown"),
        (DOORS, {"doors": []}, "deficient", "fail"),
    ],
)
def test_findings_and_relief_count_for_their_own_ship_only(keys, ship, record, expected):
    book, records = rule(keys), {record: {"rule": np.array([True, False])}} if record else {}
    assert verdicts(book, ship, ship, **records) == [expected, *verdicts(book, ship)]


@pytest.mark.parametrize(
    ("ship", "as_of", "expected", "missing"),
    [
        ({"survey": "2020-02-29", "p": False}, "2025-02-27", "not-due", set()),
        ({"survey": "2020-02-29", "p": False}, "2025-02-28", "fail", set()),
        ({"survey": "2020-02-29", "p": True}, "2025-02-28", "pass", set()),
        ({"survey": "2020-02-29"}, "2025-02-27", "not-due", set()),
        ({"survey": "2020", "p": False}, "2025-06-01", "unknown", {"survey"}),
        ({}, "2025-06-01", "unknown", {"survey", "p"}),
    ],
)
def test_a_retroactive_rule_applies_from_its_due_date(ship, as_of, expected, missing):
    book = rule("check: p, due: survey + 5 years")
    assert verdicts(book, ship, as_of=as_of) == [expected]
    assert needed(outcome(book, ship, as_of=as_of)) == missing


def test_each_ship_is_judged_on_its_own_items():
    good, bad = ({"sliding": True, "width": width} for width in (1.2, 1.21))
    cases = [
        ([good, good], "pass", set()),
        (None, "unknown", {"doors"}),
        ([good, bad, {}], "fail", set()),
        ([], NA, set()),
        ([bad | {"sliding": False}], NA, set()),
        ([good, {"sliding": True}], "unknown", {"doors.width"}),
        ([good, {"width": 2}], "unknown", {"doors.sliding"}),
        ([good, {"width": 1}], "pass", set()),
    ]
    ships = [{"doors": doors} for doors, _, _ in cases]
    assert verdicts(rule(DOORS), *ships) == [verdict for _, verdict, _ in cases]
    found = outcome(rule(DOORS), *ships)
    assert [needed(found, row) for row in range(len(cases))] == [missing for *_, missing in cases]


@pytest.mark.parametrize("check", ["gap <= 1 m", "gap / 100 <= 1 m", "same <= 1 m", "-gap > 1 m"])
def test_a_quantity_that_is_none_meets_no_limit(check):
    gap = "facts: {gap: {unit: m, range: [0 m, 9 m], definition: A gap., may_be_none: yes}}"
    declared = f"{gap}\ndefine: {{same: gap}}"
    assert verdicts(rule(f"check: {check}", declared), {"gap": "none"}) == ["unknown"]
    assert verdicts(rule(f"check: gap is none or {check}", declared), {"gap": "none"}) == ["pass"]


def test_a_conditional_default_holds_only_where_its_condition_is_sure():
    fact = '{kind: yes/no, definition: Dry., default: yes, default_when: type is "bulk carrier"}'
    book = rule("check: dry", f"facts: {{dry: {fact}}}")
    ships = [{"type": "bulk carrier"}, {"type": "cargo ship"}, {"type": "bulk carrier", "dry": 0}]
    assert verdicts(book, *ships) == ["pass", "unknown", "fail"]


def test_an_assumption_stands_in_only_for_a_missing_fact_and_a_typical_one_only_if_asked():
    soon = "assumptions: [{id: soon, fact: delivery, at_most: keel + 10 years, text: Soon.%s}]"
    ships = {"keel": "1989"}, {"keel": "1990"}, {"keel": "1989", "delivery": "2001"}
    check = "check: delivery < 2000-01-01"
    assert verdicts(rule(check, soon % ""), *ships) == ["pass", "unknown", "fail"]
    assert verdicts(rule(check, soon % ", typical: yes"), *ships) == ["unknown", "unknown", "fail"]
