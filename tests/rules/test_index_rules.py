import pytest

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.ship.check import check
from keelrule.ships.reading import read_ship

CARGO, PASSENGER = {"type": "general cargo ship"}, {"type": "cruise ship", "Ls": 200}


def result(rulebook, id, year, facts):
    dates = {"contract": f"{year}-01", "keel": f"{year}-08", "delivery": str(year + 1)}
    ship = read_ship({"gross_tonnage": 5000, "A": 0.5, **dates, **facts}, rulebook)
    return check(Inquiry(ship, rulebook), [id]).result(id)


@pytest.mark.parametrize(
    ("year", "facts", "expected", "within"),
    [
        (1994, CARGO | {"Ls": 174.98}, 0.54230, 5e-6),  # published to five places
        (1999, CARGO | {"Ls": 200}, 0.182 ** (1 / 3), 1e-9),
        (1999, CARGO | {"Ls": 90}, 0.410492, 1e-6),
        (2010, CARGO | {"L": 88, "Ls": 90}, 0.444926, 1e-6),
        (2010, CARGO | {"L": 148, "Ls": 150}, 0.576159, 1e-6),
        (2010, PASSENGER | {"persons": 2200, "N1": 750}, 0.796334, 1e-6),
        (2021, PASSENGER | {"persons": 2200}, 0.864454, 1e-6),
        (2021, PASSENGER | {"persons": 9950}, 0.917186, 1e-6),
    ],
)
def test_each_regime_has_its_own_required_index(rulebook, year, facts, expected, within):
    found = result(rulebook, "attained-index", year, facts)
    assert found.values["R"].value == pytest.approx(expected, abs=within)


@pytest.mark.parametrize(
    ("year", "length", "applies"),
    [(1991, 150, False), (1997, 100, False), (1998, 100, True), (1998, 79, False)],
)
def test_the_1992_index_reaches_down_to_80_m_only_from_1998(rulebook, year, length, applies):
    assert result(rulebook, "attained-index", year, CARGO | {"Ls": length}).applies is applies


def test_the_notes_fail_a_2020_ship_and_only_advise_a_2009_one(rulebook):
    facts = CARGO | {"L": 120, "minor_flooding_pipes": [{"area": 800}]}
    older, newer = (result(rulebook, "minor-progressive-flooding", y, facts) for y in (2010, 2021))
    assert (older.verdict, newer.verdict) == ("not-applicable", "fail")
    assert "does not follow" in older.guidance
