import pytest

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import check
from keelrule.ships.reading import read_ship

RANGE, SHORT = "residual-stability-range", [{"range": 12, "area": 0.02, "compartments": 1}]


@pytest.fixture
def result(rulebook):
    def of(id, type, keel, as_of="2026-12-21", **facts):
        dates = {"keel": keel, "contract": "none", "delivery": f"{int(keel[:4]) + 1}-06-01"}
        ship = read_ship({"type": type, "gross_tonnage": 9000, **dates, **facts}, rulebook)
        return check(Inquiry(ship, rulebook, as_of), [id]).result(id)

    return of


@pytest.mark.parametrize(
    ("type", "keel", "instrument"),
    [
        ("ro-pax", "1975-01-01", "1995 Conference"),
        ("ro-pax", "1990-04-28", "1995 Conference"),
        ("ro-pax", "1990-04-29", "MSC.12(56)"),
        ("cruise ship", "2008-12-31", "MSC.12(56)"),
        ("cruise ship", "1990-04-28", None),
        ("ro-pax", "2009-01-01", None),
        ("container ship", "1995-01-01", None),
    ],
)
def test_solas_90_reaches_its_own_ships_and_older_ro_ro_ferries(result, type, keel, instrument):
    found = result(RANGE, type, keel)
    assert (found.instrument if found.applies else None) == instrument


@pytest.mark.parametrize(("as_of", "verdict"), [("1998-06-30", "fail"), ("1998-07-01", "pass")])
def test_a_greater_area_makes_up_for_a_short_range_only_from_1998(result, as_of, verdict):
    facts = {"damage_results": SHORT, "damage_results_complete": "yes", "factor_of_subdivision": 1}
    assert result(RANGE, "cruise ship", "1993-01-01", as_of, **facts).verdict == verdict


@pytest.mark.parametrize("complete", ["yes", "no", None])
@pytest.mark.parametrize(
    ("id", "keel"),
    [
        (RANGE, "2000-01-01"),
        ("intermediate-stability", "2000-01-01"),
        ("two-compartment-standard", "2000-01-01"),
        ("bow-damage-survival", "2012-01-01"),
        ("side-damage-survival", "2012-01-01"),
        ("bottom-damage-survival", "2012-01-01"),
        ("forward-flooding-survival", "2022-01-01"),
    ],
)
def test_no_empty_list_closes_what_must_be_shown(result, id, keel, complete):
    facts = {"persons": 500, "unusual_bottom": "yes", "damage_results_complete": complete}
    found = result(id, "ro-pax", keel, damage_results=[], **facts)
    assert found.verdict == "unknown"
    assert "damage_results" in found.missing


def test_an_old_ship_is_asked_for_its_crowding_moment(result):
    found = result("residual-righting-lever", "ferry", "1995-01-01", damage_results=[{"gz_max": 1}])
    assert "muster_deck_moment" in found.missing
