import datetime

import pytest

import keelrule
from keelrule import InputError


def test_an_old_number_leads_to_its_successor():
    move = keelrule.history("25-9").successors[0]
    assert (move.old, move.new, move.instrument) == ("II-1/25-9", "II-1/13-1", "MSC.216(82)")
    assert "doors-used-at-sea" in move.ids


def test_each_version_has_its_instrument_its_dates_and_its_ships():
    found = keelrule.history("attained-index")
    first, second = found.requirements[0].versions
    assert (first.instrument, first.in_force) == ("MSC.19(58)", datetime.date(1992, 2, 1))
    assert first.binds.startswith("Cargo ships under Part B-1 of 1992")
    assert second.cite == "SOLAS II-1/6.1"
    assert "R" in [lineage.id for lineage in found.definitions]


def test_a_formula_has_a_history_as_of_a_day():
    latest = keelrule.history("R", as_of="2018-01-01").definitions[0].versions[-1]
    assert (latest.instrument, latest.status) == ("MSC.421(98)", "adopted")
    assert latest.formulas[-1] == "N = persons"


def test_an_unknown_id_gets_a_suggestion():
    with pytest.raises(InputError, match="did you mean `attained-index`"):
        keelrule.history("attained-indx")


def only(name, **options):
    (found,) = keelrule.amendments(name, **options).instruments
    return found


def test_an_instrument_touches_a_requirement_through_a_definition():
    revision = only("MSC.421(98)")
    touches = {touch.id: touch for touch in revision.requirements}
    assert (touches["attained-index"].through, revision.regimes) == ("R", ("solas-2020",))
    assert not touches["attained-index"].reaches_existing
    assert touches["damage-control-drills"].reaches_existing
    assert touches["doors-permitted-open"].effect == "repeals"
    assert "double-bottom-height" not in touches


@pytest.mark.parametrize(
    ("name", "reaches"),
    [("436", True), ("msc.325", False), ("MSC.19(58)", False), ("MSC.269(85)", False)],
)
def test_it_tells_whether_an_instrument_reaches_existing_ships(name, reaches):
    assert only(name).reaches_existing is reaches


def test_an_instrument_with_no_rules_says_that_it_is_not_modelled(tmp_path):
    (tmp_path / "a.yaml").write_text(
        "instruments: [{id: Empty, adopted: 2020-01-01, in_force: 2021-01-01}]"
    )
    found = only("Empty", rules=tmp_path)
    assert (found.modelled, found.reaches_existing) == (False, None)


def test_a_resolution_comes_with_its_annexes_and_a_wrong_one_is_refused():
    assert len(keelrule.amendments("MSC.194(80)").instruments) == 2
    with pytest.raises(InputError, match="no instrument has this id"):
        keelrule.amendments("MSC.4")
