import numpy as np
import pytest

from damage_ships import PASSENGER, described
from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import check
from keelrule.assess.stability.index import index_of
from keelrule.rulebook.names import IMMERSED
from keelrule.ships.reading import read_ship
from keelrule.stability.method import Method
from keelrule.stability.named_results import NamedDamage, as_items
from keelrule.stability.results import DamageResults
from keelrule.stability.zones import BOTH, Subdivision, Zone
from keelrule.values.errors import Place

NO_OPENINGS = "no openings are given; list them"


def alike(size, heel, *, best_case=False):
    def column(value):
        return np.full(size, float(value))

    return DamageResults(
        *(np.arange(size), np.zeros(size, dtype=np.intp), column(heel), column(0.5), column(30)),
        *(column(np.nan), column(np.nan), {}, column(np.nan), column(0)),
        {thing: column(0) for thing in IMMERSED},
        {name: column(np.nan) for name in "spv"},
        np.ones(size, dtype=bool),
        lambda row: Place("model"),
        {NO_OPENINGS: np.full(size, best_case)},
    )


class Model:
    def __init__(self, **how):
        self.name, self.warnings, self.how = "model", [], how

    def subdivision(self, stated):
        return Subdivision(120, 20, {BOTH: (Zone(0, 60), Zone(60, 120))}, {})

    def results(self, cases):
        return alike(len(cases), 28.75, **self.how)


def without_zones(rulebook, **facts):
    ship = described(2009, **facts)
    del ship["subdivision"]
    return read_ship(ship, rulebook)


def test_a_source_gives_the_zones_and_the_results_of_the_index(rulebook):
    # K is the square root of (30 - 28.75) / 5, and the p of all cases add up to 1.
    found = index_of(without_zones(rulebook), rulebook, results=Model())
    assert pytest.approx((0.5, 0.5)) == found.index.A


def test_a_best_case_result_gives_only_an_upper_bound_and_says_why(rulebook):
    found = index_of(without_zones(rulebook), rulebook, results=Model(best_case=True))
    assert pytest.approx((0, 0.5)) == found.index.A
    assert NO_OPENINGS in " ".join(found.calculation.gaps)


@pytest.mark.parametrize(
    ("heel", "best_case", "verdict"),
    [(8.5, False, "pass"), (8.6, False, "fail"), (8.5, True, "unknown"), (8.6, True, "fail")],
)
def test_the_same_results_serve_the_deterministic_rules(rulebook, heel, best_case, verdict):
    ship = without_zones(rulebook, **PASSENGER, damage_results_complete=True)
    method = Method(Inquiry(ship, rulebook).situation, Place("model"))
    damages = [NamedDamage(d, {"damage": "side", "draught": d}) for d in ("ds", "dp", "dl")]
    items = as_items(alike(3, heel, best_case=best_case), damages, method)
    inquiry, id = (
        Inquiry(ship.with_facts({"damage_results": items}), rulebook),
        "side-damage-survival",
    )
    assert check(inquiry, [id]).result(id).verdict == verdict
