import math
from functools import cache
from pathlib import Path

import pytest

import keelrule
from keelrule import InputError

TODAY = "2026-12-21"


@cache
def diff(old, new, type=None):
    return keelrule.diff(old, new, type=type, as_of=TODAY)


def ids(found, kind):
    return {change.id for change in found.changes if change.change == kind}


def test_a_year_is_short_for_its_regime():
    found = keelrule.diff("2009", "2020", type="tug", as_of=TODAY)
    assert (found.old.label, found.new.label) == ("SOLAS 2009", "SOLAS 2020")


def test_a_change_is_filed_under_what_changed_with_what_it_affects():
    subjects = {c.id: c for c in diff("solas-2009", "solas-2020", "ro-pax").subjects}
    affected = {name: {each.id for each in subjects[name].affects} for name in ("R", "s_final")}
    assert affected["R"] >= {"attained-index", "partial-indices"}
    assert affected["s_final"] >= {"bow-damage-survival", "side-damage-survival"}
    assert subjects["s_final"].new.cite == "SOLAS II-1/7-2.3"
    assert "attained-index" not in subjects and "well-clearance" in subjects


def test_the_deletion_of_the_a_over_r_test_is_shown_for_cargo_ships():
    def removed(type):
        found = diff("solas-2009", "solas-2020", type).alterations
        return {change.id: change.new for change in found if change.change == "removed"}

    assert removed("container ship")["a-over-r"].instrument == "MSC.421(98)"
    assert "a-over-r" not in removed("ro-pax")
    (amendment,) = keelrule.amendments("MSC.421(98)").instruments
    assert ("a-over-r", "repeals") in {(t.id, t.effect) for t in amendment.requirements}


def test_the_new_passenger_r_changes_the_attained_index_and_not_the_double_bottom():
    found = diff("solas-2009", "solas-2020", "passenger ship")
    change = found.change("attained-index")
    required = change.parts[0].differences[0]
    assert (change.change, required.name) == ("changed", "R")
    assert "5000" in required.old and "0.722" in required.new
    assert required.new_source.instrument == "MSC.421(98)"
    assert found.change("partial-indices").change == "changed"
    assert "double-bottom-height" in found.unchanged


def test_the_new_r_is_called_stricter_only_for_a_ship_of_which_that_is_certain():
    assert not diff("solas-2009", "solas-2020", "passenger ship").change("attained-index").direction

    def change(**facts):
        ship = {"type": "cruise ship", "Ls": 200, "N1": 750, "A": 0.82} | facts
        return keelrule.diff("solas-2009", "solas-2020", ship=ship).change("attained-index")

    usual = change(persons=2200)  # R goes from 0.796 to 0.864
    assert usual.direction == "stricter"
    assert (usual.parts[0].old_verdict, usual.parts[0].new_verdict) == ("pass", "fail")
    assert change(persons=9950).direction == "looser"  # from 0.921 to 0.917


def test_both_formulas_for_r_are_given_along_the_number_of_persons():
    change = diff("solas-2009", "solas-2020", "passenger ship").change("attained-index")
    curve = change.parts[0].differences[0].curve
    at = curve.points.index(2200)
    assert (curve.argument, curve.held) == ("persons", ("Ls = 200 m", "N1 = 750"))
    assert curve.old[at] == pytest.approx(1 - 5000 / (200 + 2.5 * 3650 + 15225))
    assert curve.new[at] == pytest.approx(0.0369 * math.log(2289.048) + 0.579)


def test_r_did_not_change_for_a_cargo_ship_of_200_m():
    found = keelrule.diff("solas-2009", "solas-2020", ship={"type": "cargo ship", "Ls": 200})
    assert {"attained-index", "partial-indices"} <= set(found.unchanged)
    assert "R" not in {change.id for change in found.definitions}


def test_2009_added_the_partial_indices_and_renumbered_the_doors_of_cargo_ships():
    found = diff("solas-1998", "solas-2009", "cargo ship")
    assert "partial-indices" in ids(found, "added")
    for id in ("doors-used-at-sea", "sea-door-controls", "internal-openings"):
        change = found.change(id)
        assert change.change == "renumbered"
        assert (change.old.regulation, change.new.regulation) == ("II-1/25-9", "II-1/13-1")
        assert change.parts[0].reach == "wider"


def test_a_placeholder_that_becomes_a_rule_is_no_change_in_the_law():
    found = diff("before-solas-1974", "solas-2009", "cargo ship")
    assert "bilge-pump-count" in {change.id for change in found.not_compared}
    assert found.change("bilge-pump-count") is None


def test_what_changed_midway_through_a_regime_is_not_laid_to_the_next():
    found = diff("solas-2009", "solas-2020", "passenger ship")
    assert "systems-after-flooding" in {change.id for change in found.at_other_dates}
    assert found.change("systems-after-flooding") is None
    assert "damage-control-drills" in dict(found.retroactive)
    assert "collision-bulkhead-position" not in dict(found.retroactive)


def test_drills_reach_a_1995_passenger_ship_on_the_first_day_of_2020():
    ship = {"type": "passenger ship", "keel": "1995-03-01", "delivered": "1996-01-10"}
    found = keelrule.diff("2019-12-31", "2020-01-01", ship=ship)
    assert "damage-control-drills" in ids(found, "added")
    assert "attained-index" not in {change.id for change in found.changes}
    results = (
        keelrule.check(ship, only="damage-control-drills", as_of=day).results[0]
        for day in ("2019-12-31", "2020-01-01")
    )
    assert [result.applies for result in results] == [False, True]


def test_with_no_ship_a_day_stands_for_one_built_that_day():
    assert "attained-index" in ids(
        keelrule.diff("2019-12-31", "2020-01-01", type="ferry"), "changed"
    )


@pytest.mark.parametrize("regime", ["before-solas-1974", "solas-1990", "solas-2009", "solas-2024"])
def test_a_regime_against_itself_is_empty(regime):
    found = diff(regime, regime)
    assert found.changes == found.definitions == found.not_compared == found.at_other_dates == ()


@pytest.mark.parametrize("sides", [("solas-1998", "solas-2009"), ("solas-2009", "solas-2024")])
def test_swapping_the_sides_swaps_added_and_removed(sides):
    forward, back = diff(*sides), diff(*reversed(sides))
    assert ids(forward, "added") == ids(back, "removed") != set()
    assert ids(forward, "removed") == ids(back, "added") != set()
    assert ids(forward, "changed") == ids(back, "changed")
    turned = {"stricter": "looser", "looser": "stricter", None: None}
    assert all(back.change(c.id).direction == turned[c.direction] for c in forward.changes)
    if sides[0] == "solas-1998":  # 0.08 L became the greater of it and 0.05 L + 3 m
        assert forward.change("collision-bulkhead-position").parts[0].direction == "looser"


def test_a_rule_extended_to_another_type_is_added_for_that_type_alone():
    change = diff("solas-2009", "solas-2020").change("ballast-in-fuel-tanks")
    assert change.change == "changed"
    assert [(part.change, part.ships) for part in change.parts] == [("added", "cargo ships")]


def test_a_day_past_the_review_warns_of_later_amendments():
    assert "Later amendments" in keelrule.diff("2024-01-01", "2090-01-01", type="tug").warnings[0]


@pytest.mark.parametrize(
    ("sides", "options", "message"),
    [
        (("solas-2009", "2021"), {}, "or one of before-solas-1974"),
        (("solas-2009", "nonsense"), {}, "not a regime, a date or a folder"),
        (("2019-02-30", "2020-01-01"), {}, "does not exist"),
        (("solas-1998", "solas-2009"), {"type": "ferry"}, "for cargo ships alone"),
        (("solas-2009", "solas-2020"), {"as_of": "2019-12-31"}, "not in force until 2020-01-01"),
        (("2019-01-01", "2020-01-01"), {"as_of": TODAY}, "each side is a day already"),
        (("built-in", "solas-2020"), {}, "this is a folder"),
    ],
)
def test_sides_that_cannot_be_compared_are_refused(sides, options, message):
    with pytest.raises(InputError, match=message):
        keelrule.diff(*sides, **options)


def test_a_draft_that_the_as_of_date_leaves_out_is_named_in_a_warning():
    draft = Path(__file__).parents[3] / "examples" / "draft-amendment"
    found = keelrule.diff("built-in", draft, as_of="2026-12-21")
    assert not found.changes
    assert "Fictional draft is not in force until 2030-01-01" in found.warnings[0]


def one(check, more="", paragraph=1):
    return f'requirements:\n  - {{id: rule, paragraph: "{paragraph}", check: "{check}", {more}}}\n'


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        (one("760 mm <= height"), None),
        (one("height >= h", "define: {h: 0.76 m}"), None),
        (one("height >= 760 mm", paragraph=2), ("renumbered", None, None)),
        (one("height >= 0.8 m"), ("changed", "stricter", None)),
        (one("height >= 0.7 m"), ("changed", "looser", None)),
        (one("height >= B / 20"), ("changed", None, None)),
        (one("height >= 0.8 m", "departure: By leave."), ("changed", None, None)),
        (one("height >= 0.76 m", "due: 2010-01-01"), ("changed", None, None)),
        (one("height >= 0.76 m", "applies: {length: {over: 80 m}}"), ("changed", None, "narrower")),
        (one("height >= 0.76 m", "constructed: {keel: 2001-01-01}"), ("changed", None, None)),
        ("", ("removed", None, None)),
    ],
)
def test_two_folders_are_compared_by_meaning(small, new, expected):
    found = keelrule.diff(small("old", one("height >= 0.76 m")), small("new", new))
    changes = [(c.change, c.direction, c.parts[-1].reach) for c in found.changes]
    assert changes == ([expected] if expected else [])


def test_a_changed_definition_shows_on_the_requirement_in_another_folder(small):
    def book(name, limit):
        definition = f'definitions:\n  - {{name: least, paragraph: "3", value: {limit}}}\n'
        return small(name, definition + one("height >= least"))

    (change,) = keelrule.diff(book("old", "B / 20"), book("new", "B / 15")).changes
    assert (change.id, change.direction) == ("rule", "stricter")
    assert change.parts[0].differences[0].new == "least = B / 15"


def test_an_edit_to_a_version_that_was_later_replaced_is_found(small):
    later = '  - {id: rule, paragraph: "1", instrument: Third, check: p}\n'
    found = keelrule.diff(small("old", one("x > 1") + later), small("new", one("x > 2") + later))
    assert "as of 1965-01-01" in found.change("rule").parts[0].ships


def test_a_draft_is_compared_with_the_built_in_rules(example_draft):
    found = keelrule.diff("built-in", example_draft)
    assert [(c.id, c.change, c.direction) for c in found.changes] == [
        ("attained-index", "changed", "stricter"),
        ("towing-pennant", "added", None),
    ]
    assert "passenger ships under SOLAS 2009 or later" in found.changes[0].parts[0].ships


def test_a_limit_carried_down_to_smaller_ships_is_wider_and_not_stricter():
    found = diff("solas-1992", "solas-1998", "container ship")
    change = found.change("attained-index")
    assert (change.direction, change.parts[0].reach) == (None, "wider")
    assert "R" in {formula.id for formula in found.definitions}


@pytest.mark.parametrize("name", ["container-ship-1995", "ro-ro-ferry-1993"])
def test_a_diff_of_two_days_agrees_with_two_checks(example_draft, name):
    ship, days = example_draft.parent / f"{name}.yaml", ("1996-06-01", TODAY)
    found = keelrule.diff(*days, ship=ship)
    was, now = ({r.id: r.applies for r in keelrule.check(ship, as_of=d).results} for d in days)
    newly = {id for id in now if now[id] and was[id] is False}
    assert newly and newly <= ids(found, "added")
    assert not any(was[id] for id in ids(found, "added"))
    assert not any(now[id] for id in ids(found, "removed"))


def test_nothing_changes_for_a_ship_outside_the_convention():
    found = diff("solas-2009", "solas-2020", "warship")
    assert found.changes == found.definitions == ()
    assert "No requirement applies" in found.warnings[0]
