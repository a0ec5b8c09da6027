"""Amidships, the barge's floodable length is 100 (1 - 5 / 9.924) m over the permeability."""

from itertools import pairwise

import pytest
from pytest import approx

import keelrule
from floating_bodies import barge_ship
from keelrule.assess.calculation.steps import NAMED_DAMAGES
from keelrule.assess.inquiry import Inquiry, calculated
from keelrule.assess.ship.check import check
from keelrule.ships.reading import read_ship

AMIDSHIPS = 100 * (1 - 5 / 9.924)
PORTIONS = [{"portion": name, "permeability": 0.85} for name in ("aft", "machinery", "forward")]


def ferry(half=10, **facts):
    ends = [0, 6, 14, 22, 50 - half, 50 + half, 78, 86, 94, 100]
    listed = [{"aft_end": a, "forward_end": b, "forepeak": b == 100} for a, b in pairwise(ends)]
    old = {"type": "passenger ship", "contract": 1986, "keel": 1987, "delivery": 1988}
    given = {"ds": 5, "depth": 10, "kg_ds": 7, "factor_of_subdivision": 1}
    return barge_ship(**old, **given, main_compartments=listed) | facts


@pytest.fixture
def judged(rulebook):
    def of(ship):
        known = calculated(read_ship(ship, rulebook), rulebook, skip=[NAMED_DAMAGES])
        report = check(Inquiry(known, rulebook), ["floodable-length"])
        lengths = [item.values for item in known.ship.facts.get("main_compartments", ())]
        return report.result("floodable-length"), lengths, " ".join(report.warnings)

    return of


def test_listed_compartments_get_their_floodable_lengths(judged):
    result, lengths, _ = judged(ferry(permeability_portions=PORTIONS))
    assert result.verdict == "pass"
    assert "Calculated from the hull: floodable length" in result.notes[0]
    assert lengths[4]["floodable_length"] == approx((AMIDSHIPS / 0.85,) * 2, abs=0.002)
    # The middle of 6 to 22 m lies between the known lengths at 12 m and 15 m from an end.
    assert 19.03 < lengths[1]["pair_floodable_length"][0] < 20.54


def test_a_compartment_longer_than_its_permissible_length_fails(judged):
    ship = ferry(permeability_portions=PORTIONS, factor_of_subdivision=0.33)
    assert judged(ship)[0].verdict == "fail"


def test_with_no_permeability_the_length_is_bounded_by_the_formulas(judged):
    _, lengths, _ = judged(ferry(special_subdivision_standard=False))
    bounds = AMIDSHIPS / 0.98, AMIDSHIPS / 0.63
    assert lengths[4]["floodable_length"] == approx(bounds, abs=0.002)


def test_a_stated_length_does_not_pass_where_the_hull_fails(judged):
    ship = ferry(permeability_portions=PORTIONS, factor_of_subdivision=0.33)
    ship["main_compartments"][4]["floodable_length"] = 70
    _, lengths, warnings = judged(ship)
    assert lengths[4]["floodable_length"][1] == approx(AMIDSHIPS / 0.85, abs=0.002)
    assert "the stated floodable length is 70 m" in warnings


def rooms(**changes):
    uses = {(0, 10): "stores", (10, 40): "accommodation", (40, 60): "machinery"}
    uses |= {(60, 90): "dry cargo", (90, 100): "void"}
    return [
        {"name": use, "x": list(x), "use": use} | changes.get(use, {}) for x, use in uses.items()
    ]


def test_rooms_give_the_compartments_and_the_permeabilities(judged):
    ship = ferry(main_compartments=None, rooms=rooms(), special_subdivision_standard=False)
    result, lengths, _ = judged(ship)
    assert [own["forward_end"][0] for own in lengths] == approx([10, 40, 60, 90, 100])
    assert lengths[2]["floodable_length"][0] == approx(AMIDSHIPS / 0.85, abs=0.002)
    # 30 m of the 40 m aft are cabins, so the permeability there is 0.63 + 0.35 x 0.75.
    point = keelrule.limits(ship | {"rooms": None}, draughts=[5], permeability=0.8925)
    assert lengths[1]["floodable_length"][0] == approx(point.floodable_length[24].length)
    assert result.verdict == "fail"


def test_a_stepped_bulkhead_is_not_guessed_at(judged):
    engine = {"x": None, "parts": [{"x": [40, 60]}, {"x": [60, 62], "z": [0, 1]}]}
    hold = {"x": None, "parts": [{"x": [62, 90]}, {"x": [60, 62], "z": [1, 10]}]}
    stepped = rooms(**{"machinery": engine, "dry cargo": hold})
    result, _, warnings = judged(ferry(main_compartments=None, rooms=stepped))
    assert result.verdict == "unknown" and "a bulkhead is stepped" in warnings


def test_a_ship_of_unknown_age_is_asked_for_its_dates(judged):
    result, _, _ = judged(ferry(contract=None, keel=None, delivery=None))
    assert result.verdict == "unknown" and "keel_date" in result.missing


def test_a_bulkhead_with_an_unprotected_opening_divides_no_compartments(judged):
    ends = list(range(0, 101, 10))
    rooms = [{"name": f"R{x[0]}", "x": list(x), "use": "void"} for x in pairwise(ends)]
    doors = [
        {"name": f"Door {x}", "at": [x, 0, z], "connects": [f"R{x - 10}", f"R{x}"]}
        for x, z in ((10, 1), (20, 1), (50, 10.5))
    ]
    ship = ferry(rooms=rooms, openings=doors, permeability_portions=PORTIONS)
    del ship["main_compartments"]
    result, lengths, _ = judged(ship)
    assert [own["forward_end"][0] for own in lengths] == ends[3:]
    assert result.verdict == "fail"  # 20.5 m can be flooded about x = 15 m
