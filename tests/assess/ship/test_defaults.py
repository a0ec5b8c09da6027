"""A default either decides no verdict, or is printed beside the verdict that it decides."""

import random

import pytest
from attrs import evolve

import keelrule
from altered_ships import cargo_ship, passenger_ship
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import report_on
from keelrule.language.terms import Kind
from keelrule.rulebook.apply.fleet import contradictions
from keelrule.rulebook.apply.verdicts import Verdict, judge, one_verdict
from keelrule.rulebook.defaults import defaults_of
from keelrule.rulebook.vocabulary import ListItem, with_fields
from keelrule.ships.reading import read_ship

DAY = "2026-06-01"
SHIPS = [
    cargo_ship(1999, A=0.3),
    cargo_ship(2012, A=0.6, wells=[{"height_above_keel": 0.1}]),
    passenger_ship(1995, main_compartments=[{"aft_end": 0, "forward_end": 9}]),
    passenger_ship(2012, A=0.81, superstructure_air_pipes=[{"clearance": 0.5, "heel": 15}]),
]


def another_value(fact, rng):
    """Made from the declaration alone, so that a default that is added later is tried too."""
    kind = fact.type.kind
    if kind == Kind.LIST:
        own = {name: another_value(field, rng) for name, field in fact.fields.items()}
        return (ListItem("one", {name: value for name, value in own.items() if value}),)
    if kind == Kind.CHOICE:
        return 1 << len(fact.options.leaves) - 1
    if kind == Kind.TRUTH:
        return (0.0, 0.0) if fact.default == (1.0, 1.0) else (1.0, 1.0)
    if kind == Kind.TEXT:
        return None
    value = 19000.0 if kind == Kind.DATE else rng.uniform(fact.measure.least, fact.measure.most)
    return value, value


def stating(ship, fact, rng):
    name, _, field = fact.name.partition(".")
    value = another_value(fact, rng)
    if not field:
        return ship.with_facts({name: value})
    items = tuple(evolve(i, values=i.values | {field: value}) for i in ship.facts.get(name, ()))
    return ship.with_facts({name: items}) if items else None


@pytest.mark.parametrize("facts", SHIPS)
def test_a_verdict_that_another_value_would_change_names_the_default(rulebook, facts):
    ship, rng = read_ship(facts, rulebook), random.Random(7)
    report = report_on(Inquiry(ship, rulebook, DAY), rulebook.requirements.values())
    decided = [result for result in report.results if result.verdict != Verdict.UNKNOWN]
    printed, changed = {assumption.id for assumption in report.assumptions}, set()
    for default in defaults_of(rulebook):
        other = stating(ship, rulebook.fact(default.fact), rng)
        if other is None or _contradicts_the_type(default.fact, facts):
            continue
        if any(contradictions(other.fleet(rulebook).columns, rulebook.facts)):
            continue
        situation = Inquiry(other, rulebook, DAY).situation
        for result in decided:
            if (
                one_verdict(judge(rulebook.requirements[result.id], situation).of_row())
                != result.verdict
            ):
                changed.add(default.fact)
                assert default.id in result.assumes and default.id in printed, (
                    default.id,
                    result.id,
                )
    assert len(changed) >= 3


def _contradicts_the_type(name, facts):
    """Stating this overrides the stated type, so the type is what decided."""
    return name == "converted_to_passenger" and "cargo" in facts["type"]


def test_every_default_of_a_fact_or_a_field_is_an_assumption(rulebook):
    declared = {
        f.name for f in with_fields(rulebook.facts) if f.default is not None and not f.derived
    }
    assert {default.fact for default in defaults_of(rulebook)} >= declared | {
        "other_damage_standard"
    }
    assert "damage_results.stage" in declared


def test_a_figure_that_is_out_of_date_does_not_fall_back_on_its_default():
    base = {"type": "ro-pax", "keel_date": "1993-01-05", "L": 100, "bow_extension": 0}
    base |= {"deepest_waterline_length": 104, "collision_bulkhead_distance": 5.2}
    # 5% of L = 103 m would pass, but the waterline was 4 m longer than L.
    result = keelrule.check({"base": base, "L": 103}).result("collision-bulkhead-position")
    assert (result.verdict, result.missing) == ("unknown", ("deepest_waterline_length",))
