"""Parts C to G as a whole: the right paragraph reaches the right ship."""

from pathlib import Path

import pytest
import yaml

import keelrule

WORKED = yaml.load(
    Path(__file__).with_name("machinery_cases.yaml").read_text(encoding="utf-8"), yaml.BaseLoader
)


def results(like, only, **facts):
    return keelrule.check(WORKED["ships"][like] | facts, only=only, as_of="2026-12-21").results


@pytest.mark.parametrize("case", WORKED["cases"], ids=lambda case: case["paragraph"])
def test_a_small_ship_gets_the_verdict_that_the_paragraph_gives(case):
    found = results(only=list(case["expect"]), **case["ship"])
    assert {result.id: result.verdict for result in found} == case["expect"]


@pytest.mark.parametrize("case", WORKED["alterations"], ids=lambda case: next(iter(case["change"])))
def test_new_machinery_does_not_pass_on_the_figures_and_surveys_of_the_old(case):
    base, only = WORKED["ships"]["coaster"] | case["base"], list(case["expect"])
    before = results("coaster", only, **case["base"])
    after = keelrule.check({"base": base} | case["change"], only=only, as_of="2026-12-21").results
    assert {result.verdict for result in before} <= {"pass", "not-applicable"}
    assert {result.id: result.verdict for result in after} == case["expect"]


@pytest.mark.parametrize("case", WORKED["audits"], ids=lambda case: next(iter(case["change"])))
def test_an_audit_drops_the_surveys_that_covered_the_old_plant(case):
    surveyed = {"findings": dict.fromkeys(case["expect"], "satisfactory")}
    base = WORKED["ships"]["coaster"] | case["base"] | surveyed
    audit = keelrule.audit(base, {"base": base} | case["change"], started="2026-12-21")
    assert {r.id: r.verdict for r in audit.results if r.id in case["expect"]} == case["expect"]


@pytest.mark.parametrize("like", ["coaster", "ferry", "tanker"])
def test_nothing_passes_without_machinery_data_and_no_text_is_missing(like):
    found = [
        r for r in results(like, "parts C to G") if r.regulation not in ("II-1/21", "II-1/35-1")
    ]
    assert {result.verdict for result in found} == {"unknown", "review", "not-applicable"}


@pytest.mark.parametrize("like", ["coaster", "ferry", "tanker"])
def test_only_three_facts_beyond_the_certificate_decide_what_applies(like):
    scope = ("unattended_machinery_spaces", "alternative_machinery_design", "low_flashpoint_fuel")
    found = results(like, "parts C to G", **dict.fromkeys(scope, "no"))
    assert {r.regulation for r in found if r.applies is None} <= {"II-1/21", "II-1/35-1"}


def test_a_ship_from_before_september_1984_gets_one_entry_for_each_part():
    found = results("coaster", "parts C to G", keel_date="1984-08-31", delivery_date="1985")
    applying = [r for r in found if r.applies and r.regulation not in ("II-1/21", "II-1/35-1")]
    assert {result.id: result.verdict for result in applying} == {
        "machinery-before-1984": "not-modelled",
        "electrical-before-1984": "not-modelled",
    }


@pytest.mark.parametrize(
    "facts",
    [{"emergency_battery_voltage_variation": "0.15"}, {"essential_electrical_load": "1.5"}],
)
def test_a_fraction_or_megawatts_without_the_unit_are_refused(facts):
    with pytest.raises(keelrule.InputError, match=next(iter(facts))):
        results("ferry", "part D", **facts)
