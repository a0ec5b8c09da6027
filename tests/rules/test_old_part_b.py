"""The old part B, from the text towards the result. Expected values were worked out by hand."""

import itertools
from datetime import date, timedelta

import pytest

import keelrule

TODAY = "2026-12-21"
FERRY = {"type": "ro-ro passenger ship", "passengers": 900, "persons": 960}
CRUISE = {"type": "cruise ship", "passengers": 900, "persons": 1300}
BOXSHIP = {"type": "container ship", "gross_tonnage": 20000}
TANKER = {"type": "gas carrier", "gross_tonnage": 20000, "other_damage_standard": "IGC Code"}


def report(ship, keel, only=(), as_of=TODAY, **facts):
    dates = {"keel_date": keel, "delivery_date": keel, "contract_date": "none"}
    return keelrule.check(ship | dates | facts, only=only, as_of=as_of)


def result(id, ship, keel, as_of=TODAY, **facts):
    return report(ship, keel, [id], as_of, **facts).result(id)


@pytest.mark.parametrize(
    ("length", "numeral", "special", "factor"),
    [
        (70, 90, "no", 1),
        (70, 90, "yes", 0.5),
        (100, 80, "no", 1),  # S = 82.6
        (100, 110, "no", 1 - (1 - 30.3 / 58 - 0.18) * (110 - 1074 / 13) / (123 - 1074 / 13)),
        (180, 40, "no", 0.665 - (0.665 - 30.3 / 138 - 0.18) * 0.17),
        (180, 45, "no", 0.5),  # the formula gives 0.607
        (250, 100, "yes", 58.2 / 190 + 0.18 - (58.2 / 190 - 30.3 / 208) * 0.77),
    ],
)
def test_the_factor_of_subdivision_is_reported_without_compartments(
    length, numeral, special, factor
):
    facts = {"criterion_of_service": numeral, "special_subdivision_standard": special}
    found = result("floodable-length", CRUISE, "1993-01-01", length=length, **facts)
    assert found.values["F"].value == pytest.approx(factor)
    assert (found.verdict, found.missing) == ("unknown", ("main_compartments",))


def compartments(*bulkheads, floodable):
    ends = itertools.pairwise(bulkheads)
    figures = {"floodable_length": floodable, "pair_floodable_length": floodable}
    rows = [{"aft_end": aft, "forward_end": forward, **figures} for aft, forward in ends]
    return [*rows[:-1], rows[-1] | {"forepeak": "yes"}]


# At 180 m and a numeral of 45, F is 0.5. The compartments are 29 m long.
SUBDIVIDED = {"length": 180, "special_subdivision_standard": "no"}
BULKHEADS = range(-3, 201, 29)


@pytest.mark.parametrize(
    ("stated", "floodable", "verdict", "warns"),
    [
        ({"criterion_of_service": 45}, 58, "pass", False),
        ({"criterion_of_service": 45}, 57, "fail", False),
        ({"factor_of_subdivision": 0.6}, 57, "pass", False),
        ({"factor_of_subdivision": 0.6, "criterion_of_service": 45}, 57, "fail", True),
        ({"factor_of_subdivision": 0.5, "criterion_of_service": 23}, 57, "fail", True),
        ({"factor_of_subdivision": 1}, 57, "unknown", True),
        ({}, 57, "unknown", False),
    ],
)
def test_nothing_passes_on_the_more_favourable_factor(stated, floodable, verdict, warns):
    listed = compartments(*BULKHEADS, floodable=floodable)
    facts = SUBDIVIDED | stated | {"main_compartments": listed}
    found = report(CRUISE, "1993-01-01", ["floodable-length"], **facts)
    assert found.result("floodable-length").verdict == verdict
    assert any("factor of subdivision" in warning for warning in found.warnings) is warns


@pytest.mark.parametrize("left_out", range(len(BULKHEADS) - 1))
def test_a_compartment_that_is_left_out_prevents_a_pass(left_out):
    listed = compartments(*BULKHEADS, floodable=120)
    del listed[left_out]
    facts = SUBDIVIDED | {"criterion_of_service": 45, "main_compartments": listed}
    assert result("floodable-length", CRUISE, "1993-01-01", **facts).verdict == "unknown"


def test_damage_stability_floods_as_many_compartments_as_the_calculated_factor_requires():
    one = [{"compartments": 1, "range": 20}]
    facts = SUBDIVIDED | {"damage_results": one, "damage_results_complete": "yes"}
    facts |= {"factor_of_subdivision": 0.62}
    verdicts = [
        result("residual-stability-range", CRUISE, "1993-01-01", **facts, criterion_of_service=cs)
        for cs in (40, 45)
    ]
    assert [found.verdict for found in verdicts] == ["pass", "unknown"]


HINGED = {"watertight_doors": [{"design": "hinged", "use": "used at sea"}]}
SLOW = {"watertight_doors": [{"design": "power sliding", "use": "used at sea", "closing_time": 50}]}
LOW_PORT = {"deepest_draught": 7, "shell_ports": [{"lowest_point": 6.9}]}
UNDRAINED = {"deck_cargo_drainage": "undrained", "deck_edge_immersion_angle": 9}
# d = 25 + 1.68 sqrt(100 * 25) = 109 mm. With the drained space, D is 9 m and d is 115.5 mm.
MAIN = {"length": 100, "breadth": 20, "depth": 5, "bilge_main_diameter": 110}
MAIN |= {"drained_cargo_spaces": [{"length": 80, "height": 5}]}


@pytest.mark.parametrize(
    ("id", "ship", "facts", "day", "before", "after"),
    [
        ("floodable-length", CRUISE, {}, "1984-09-01", "not-modelled", "unknown"),
        ("bulkhead-tests", BOXSHIP, {}, "1984-09-01", "not-applicable", "review"),
        ("shell-port-height", FERRY, LOW_PORT, "1984-09-01", "not-modelled", "fail"),
        ("door-design", CRUISE, HINGED, "1992-02-01", "review", "fail"),
        ("older-doors-closed", CRUISE, HINGED, "1992-02-01", "fail", "not-applicable"),
        ("door-closing-time", CRUISE, SLOW, "1992-02-01", "not-applicable", "fail"),
        ("bilge-main-diameter", FERRY, MAIN, "1992-02-01", "pass", "fail"),
        ("deck-cargo-drainage", BOXSHIP, UNDRAINED, "1992-02-01", "not-applicable", "fail"),
        ("damage-control-plans", BOXSHIP, {}, "1992-02-01", "not-applicable", "review"),
        ("shell-port-height", TANKER, LOW_PORT, "1998-07-01", "not-applicable", "fail"),
        ("damage-control-plans", TANKER, {}, "2009-01-01", "not-applicable", "review"),
    ],
)
def test_each_rule_starts_with_the_keel_date_in_the_text(id, ship, facts, day, before, after):
    eve = str(date.fromisoformat(day) - timedelta(days=1))
    assert [result(id, ship, keel, **facts).verdict for keel in (eve, day)] == [before, after]


@pytest.mark.parametrize(
    "id", ["collision-bulkhead-extension", "ro-ro-trunk-sloshing", "vehicle-ramp-closures"]
)
def test_an_existing_ferry_complies_by_its_first_survey_after_july_1997(id):
    facts = {"long_forward_superstructure": "yes", "ro_ro_accesses": [{"vehicle_ramp": "yes"}]}
    days = ("1997-07-01", "1998-01-01", "1998-07-01")
    verdicts = [result(id, FERRY, "1978-01-01", day, **facts).verdict for day in days]
    assert verdicts == ["not-due", "unknown", "review"]


@pytest.mark.parametrize("keel", ["1986-07-01", "1998-07-01", "2005-06-01"])
@pytest.mark.parametrize("ship", [FERRY, CRUISE, BOXSHIP, BOXSHIP | {"type": "crude oil tanker"}])
def test_ships_from_july_1986_have_almost_all_their_rules_and_none_passes_on_silence(ship, keel):
    results = report(ship, keel, length=150, gross_tonnage=20000).results
    live = [found for found in results if found.verdict != "not-applicable"]
    assert sum("not-modelled" in (r.verdict, r.if_it_applies) for r in live) <= 3
    assert sum(r.basis == "unconfirmed" for r in live) <= 0.05 * len(live)
    assert [r.id for r in live if r.verdict == "pass"] == []


def test_a_stepped_bulkhead_needs_a_damage_case_with_two_compartments():
    facts = {"factor_of_subdivision": 1, "damage_results_complete": "yes"}
    facts |= {"damage_results": [{"compartments": 1, "range": 20}]}

    def verdict(shape):
        listed = {"main_compartments": [{"forward_bulkhead": shape}]}
        return result("residual-stability-range", CRUISE, "1993-01-01", **facts, **listed).verdict

    assert (verdict("plane"), verdict("stepped")) == ("pass", "unknown")
