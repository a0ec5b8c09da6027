import json
import math

import pytest

import keelrule
from keelrule import InputError

R_2020 = 0.0369 * math.log(2289.048) + 0.579
NEW = {
    "type": "cruise ship",
    "contract": "2020-03-01",
    "keel": "2021-01-01",
    "delivered": "2022-06-01",
}
NEW |= {"persons": 2200, "Ls": 200, "N1": 750, "L": 190, "GT": 50000}
OLD = {"type": "cruise ship", "keel": "1995-01-01", "delivered": "1996-01-01"}
FLEET = [
    NEW | {"name": "Tight", "attained_index": 0.87},
    NEW | {"name": "Ample", "attained_index": 0.95},
    NEW | {"name": "Silent"},
    NEW | {"name": "Small", "persons": 999, "attained_index": 0.1},
    OLD | {"name": "Old and long", "L": 150},
    OLD | {"name": "Old and unmeasured"},
    {"name": "Boxes", "type": "container ship", "keel": "1995-01-01", "GT": 26000},
]


def under(impact, id):
    return next(requirement for requirement in impact.requirements if requirement.id == id)


def test_a_draft_changes_a_verdict_by_a_margin(example_draft):
    impact = keelrule.impact(FLEET, rules=example_draft)
    index = under(impact, "attained-index")
    (ship,) = index.ships
    assert (ship.name, ship.before, ship.after) == ("Tight", "pass", "fail")
    assert ship.margin_before.spare == pytest.approx(0.87 - R_2020)
    assert ship.margin_after.spare == pytest.approx(0.87 - R_2020 - 0.02)
    assert (index.same_verdict, index.some_undecided) == (1, ("Silent",))
    assert index.missing == {"attained_index": 1}
    assert (impact.ships, impact.affected, impact.newly_failing, impact.undecided) == (7, 2, 1, 1)


@pytest.mark.parametrize("as_file", [False, True])
def test_an_old_design_is_tried_as_a_new_ship(example_draft, tmp_path, as_file):
    design = OLD | {"persons": 2200, "Ls": 200, "L": 190, "GT": 50000, "attained_index": 0.87}
    (tmp_path / "ship.json").write_text(json.dumps(design))
    ships = tmp_path if as_file else [design]
    assert keelrule.impact(ships, rules=example_draft).newly_failing == 0
    impact = keelrule.impact(ships, rules=example_draft, as_new="2035-01-01")
    (ship,) = under(impact, "attained-index").ships
    assert (ship.before, ship.after, str(impact.as_of)) == ("pass", "fail", "2035-01-01")
    assert ship.margin_after.spare == pytest.approx(0.87 - R_2020 - 0.02)
    with pytest.raises(InputError, match="after the as-of date"):
        keelrule.impact(ships, rules=example_draft, as_new="2035-01-01", as_of="2034-01-01")


def test_a_draft_is_judged_on_the_day_it_enters_into_force(example_draft):
    impact = keelrule.impact(FLEET, rules=example_draft)
    (ship,) = under(impact, "towing-pennant").ships
    assert (ship.name, ship.shift, ship.after) == ("Boxes", "newly-bound", "not-due")
    early = keelrule.impact(FLEET, rules=example_draft, as_of="2029-12-31")
    assert early.requirements == () and "not in force until 2030-01-01" in early.warnings[0]


def test_an_adopted_amendment_is_taken_out_and_put_back():
    found = under(keelrule.impact(FLEET, amendment="MSC.436(99)"), "stability-computer")
    assert (found.id, [ship.name for ship in found.ships]) == (
        "stability-computer",
        ["Old and long"],
    )
    assert found.some_undecided == ("Old and unmeasured",)
    assert set(found.missing) == {"length", "main_vertical_zones"}


def test_without_its_instrument_a_regime_gives_way_to_the_one_before():
    impact = keelrule.impact([NEW | {"attained_index": 0.82}], amendment="MSC.421(98)")
    assert impact.regimes == (("solas-2009", "solas-2020", 1),)
    (ship,) = under(impact, "attained-index").ships
    assert ship.margin_before.limit == pytest.approx(1 - 5000 / (200 + 2.5 * 3650 + 15225))
    assert (ship.before, ship.after) == ("pass", "fail")
    assert "double-bottom-height" not in [requirement.id for requirement in impact.requirements]


@pytest.mark.parametrize("kind", ["table", "folder", "ship"])
def test_a_draft_may_bring_its_own_fact(tmp_path, kind):
    (tmp_path / "draft.yaml").write_text(
        """
        instruments: [{id: Draft, adopted: 2027-01-01, in_force: 2028-01-01}]
        facts: {mast_height: {unit: m, range: [0 m, 90 m], definition: Of the mast.}}
        regulation: II-1/99
        instrument: Draft
        requirements: [{id: mast, paragraph: "1", check: mast_height <= 40 m}]
        """.replace("\n        ", "\n")
    )
    ship, folder = NEW | {"name": "Tall", "mast_height": 42}, tmp_path / "ships"
    folder.mkdir()
    (folder / "tall.json").write_text(json.dumps(ship))
    source = {"table": [ship], "folder": folder, "ship": folder / "tall.json"}[kind]
    (found,) = keelrule.impact(source, rules=tmp_path / "draft.yaml").requirements
    assert (found.ships[0].after, found.ships[0].margin_after.spare) == ("fail", -2)


def test_there_must_be_something_to_weigh(tmp_path):
    with pytest.raises(InputError, match="name a draft"):
        keelrule.impact(FLEET)
    (tmp_path / "a.yaml").write_text(
        "instruments: [{id: Empty, adopted: 2020-01-01, in_force: 2021-01-01}]"
    )
    with pytest.raises(InputError, match="not included"):
        keelrule.impact(FLEET, rules=tmp_path, amendment="Empty")


def test_the_example_draft_is_sound_and_says_that_it_is_fiction(example_draft, keelrule):
    assert keelrule("lint", example_draft).status == 0
    assert all("FICTIONAL" in file.read_text() for file in example_draft.iterdir())


def test_the_impact_agrees_with_two_checks_of_the_fleet(example_draft):
    fleet, options = example_draft.parent / "fleet.csv", {"as_of": "2033-01-01", "matrix": True}
    was = keelrule.check_fleet(fleet, **options).records()
    now = keelrule.check_fleet(fleet, rules=example_draft, **options).records()
    expected = {
        (after["row"], id, before.get(id, "not-applicable"), after[id])
        for before, after in zip(was, now, strict=True)
        for id in ("attained-index", "towing-pennant")
        if before.get(id, "not-applicable") != after[id] != "unknown"
    }
    found = keelrule.impact(fleet, rules=example_draft, as_of="2033-01-01").requirements
    assert {(s.row, r.id, s.before, s.after) for r in found for s in r.ships} == expected != set()


RETROACTIVE = """
instruments: [{id: Draft 2, adopted: 2027-06-01, in_force: 2029-01-01}]
regulation: II-1/6
instrument: Draft 2
requirements: [{id: index-floor, paragraph: "9", due: 2031-01-01, check: A >= 0.8}]
"""


def test_a_rule_not_yet_due_tells_who_would_fail_it_then(tmp_path):
    (tmp_path / "draft.yaml").write_text(RETROACTIVE)
    fleet = [OLD | {"attained_index": index} for index in (0.78, 0.8, None)]
    impact = keelrule.impact(fleet, rules=tmp_path)
    ships = under(impact, "index-floor").ships
    assert [(ship.after, ship.once_due) for ship in ships] == [
        ("not-due", verdict) for verdict in ("fail", "pass", "unknown")
    ]
    assert ships[0].margin_after.spare == pytest.approx(-0.02)
    assert (impact.newly_failing, impact.failing_once_due) == (0, 1)


def test_a_sure_failure_is_told_although_the_verdict_before_is_unknown():
    ship = {name: value for name, value in NEW.items() if name not in ("Ls", "N1")}
    impact = keelrule.impact([ship | {"attained_index": 0.75}], amendment="MSC.421(98)")
    first = impact.requirements[0]
    assert (first.id, first.undecided, first.undecided_failing) == ("attained-index", 1, 1)
