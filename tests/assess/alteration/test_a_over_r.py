"""Subdivision index of an altered cargo ship."""

import pytest

import keelrule
from altered_ships import EXAMPLES, actions, audit, cargo_ship, ruling
from keelrule.tables import Upload

LENGTHENED = {"length": 171, "subdivision_length": 175}


def value(result, name):
    return result.values[name].value


@pytest.mark.parametrize(("index", "verdict"), [(0.51, "pass"), (0.50, "fail")])
def test_a_lengthened_ship_of_1985_keeps_its_a_over_r(index, verdict):
    report = audit(cargo_ship(1985, attained_index=0.48), LENGTHENED | {"attained_index": index})
    result = report.result("a-over-r")
    assert result.verdict == verdict
    assert value(result, "before.R") == pytest.approx(0.51551, abs=5e-6)
    assert value(result, "R") == pytest.approx(0.54232, abs=5e-6)
    assert value(result, "least_A") == pytest.approx(0.48 * (0.1595 / 0.137) ** (1 / 3))
    assert "method of Part B-1 of 1992" in result.because
    assert report.major_character is True
    assert (report.regime_before.id, report.regime.id) == ("solas-1974", "solas-1974")
    assert report.result("attained-index").applies is False
    assert actions(report)["recalculate-index"] == "required"
    assert (report.exit_status == 1) == (verdict == "fail")


def test_the_example_of_a_lengthening_passes():
    files = EXAMPLES / "cargo-1985.yaml", EXAMPLES / "cargo-1985-lengthened.yaml"
    report = keelrule.audit(*files, started="2026-03-01")
    assert report.result("a-over-r").verdict == "pass"
    assert not report.warnings


@pytest.mark.parametrize(("index", "verdict"), [(0.543, "pass"), (0.542, "fail")])
def test_a_ship_that_had_a_above_r_need_only_meet_the_new_r(index, verdict):
    report = audit(cargo_ship(1995, attained_index=0.7), LENGTHENED | {"attained_index": index})
    assert report.result("a-over-r").verdict == verdict


def test_a_short_ship_is_judged_by_the_formula_of_1998():
    short = cargo_ship(1985, length=87, subdivision_length=90, attained_index=0.4)
    result = audit(short, {"subdivision_length": 120, "attained_index": 0.46}).result("a-over-r")
    assert value(result, "least_A") == pytest.approx(0.4 / 0.410492 * 0.11 ** (1 / 3), abs=1e-6)
    assert result.verdict == "fail"


def test_with_no_r_for_its_old_length_it_is_left_to_the_administration():
    tiny = cargo_ship(1985, length=70, subdivision_length=72, attained_index=0.3)
    report = audit(tiny, {"subdivision_length": 90, "attained_index": 0.9})
    assert report.result("a-over-r").verdict == "review"


def test_a_ship_of_2012_is_judged_by_the_method_of_2009():
    old = cargo_ship(2012, length=160, subdivision_length=168, attained_index=0.6)
    longer = {"length": 240, "subdivision_length": 248, "attained_index": 0.65}
    result = audit(old, longer, "2018-01-01").result("a-over-r")
    assert (result.verdict, result.instrument) == ("fail", "MSC.216(82)")
    assert value(result, "least_A") == pytest.approx(1 - 128 / 400)


def test_two_methods_are_never_compared():
    changes = LENGTHENED | {"attained_index": 0.55} | ruling(regime="solas-2009")
    report = audit(cargo_ship(1995, attained_index=0.48), changes)
    assert report.result("a-over-r").applies is False
    assert report.result("attained-index").verdict == "fail"  # R is now 1 - 128/327


def test_a_partial_index_of_the_2009_method_on_an_old_ship_is_warned_of():
    changes = LENGTHENED | {"attained_index": 0.6, "attained_index_dl": 0.7}
    report = audit(cargo_ship(1985, attained_index=0.48), changes)
    assert any("cannot be compared" in warning for warning in report.warnings)


def test_a_ruling_of_no_major_character_does_not_lift_the_test():
    changes = LENGTHENED | {"attained_index": 0.5} | ruling(major_character="no")
    report = audit(cargo_ship(1985, attained_index=0.48), changes)
    assert report.major_character is False
    assert report.result("a-over-r").verdict == "fail"
    assert any("has decided that the work is not" in warning for warning in report.warnings)


@pytest.mark.parametrize(("length", "verdict"), [(79.9, "not-applicable"), (80, "fail")])
def test_a_ship_of_2012_lengthened_to_80_m_complies_in_full(length, verdict):
    coaster = cargo_ship(2012, length=76, subdivision_length=77.5, attained_index=0.1)
    report = audit(coaster, {"length": length, "subdivision_length": 82, "attained_index": 0.39})
    assert report.result("lengthened-into-the-index").verdict == verdict
    assert report.result("a-over-r").applies is False
    new = {shift.id: shift for shift in report.newly_apply}
    assert ("attained-index" in new) == (length == 80)


def two_zones(length, s):
    """Every case has the same s, and the p of all cases sums to 1, so A is that s."""
    half, groups = length / 2, ((1, 1), (2, 2), (1, 2))
    rows = [f"{d},{first},{last},{s}" for d in ("ds", "dp") for first, last in groups]
    table = Upload(f"{s}.csv", "\n".join(["draught,first_zone,last_zone,s", *rows]).encode())
    return {"subdivision": {"zones": [{"to": half}, {"to": length}], "results": table.name}}, table


@pytest.mark.parametrize(("s", "verdict"), [(0.51, "pass"), (0.5, "fail")])
def test_a_is_computed_by_the_1992_method_for_a_ship_built_before_it(s, verdict):
    (old, first), (new, second) = two_zones(150, 0.48), two_zones(175, s)
    ship = cargo_ship(1985, deepest_draught=9, lightship_draught=3) | old
    changes = LENGTHENED | new | {"lightship_draught": 3.1}
    result = audit(ship, changes, uploads=[first, second]).result("a-over-r")
    assert (value(result, "before.A"), value(result, "A")) == pytest.approx((0.48, s))
    assert result.verdict == verdict


def test_the_zones_of_the_old_ship_give_no_a_for_the_lengthened_one():
    old, table = two_zones(150, 0.9)
    ship = cargo_ship(1995, deepest_draught=9, lightship_draught=3) | old
    report = audit(ship, LENGTHENED, uploads=[table])
    assert report.result("a-over-r").verdict == "unknown"
    assert report.result("attained-index").missing == ("attained_index",)
