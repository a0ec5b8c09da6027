"""Small ships for the tests of the index, and results for all their cases."""

from keelrule.assess.stability.cases import case_columns, cases_of
from keelrule.assess.stability.index import index_of
from keelrule.ships.reading import read_ship

DATES = {
    1992: {"contract": "1993", "keel": "1994", "delivery": "1995"},
    2009: {"contract": "2010", "keel": "2011", "delivery": "2012"},
    2020: {"contract": "2021", "keel": "2022", "delivery": "2023"},
    2024: {"contract": "2024-02", "keel": "2025", "delivery": "2026-01"},
}
DRAUGHTS = ("ds", "dp", "dl")
PASSENGER = {
    **{"type": "ro-ro passenger ship", "B": 28, "passengers": 2000, "persons": 2200, "N1": 750},
    "survival_craft_moment": 500,
    **{f"displacement_{draught}": 20000 for draught in DRAUGHTS},
    **{f"wind_area_{draught}": 2000 for draught in DRAUGHTS},
    **{f"wind_lever_{draught}": 10 for draught in DRAUGHTS},
}
SOUND = {"heel": 0, "gz_max": 0.5, "range": 40}


def described(year, zones=({"to": 120},), section=None, **facts):
    """A cargo ship of 120 m by 20 m. A fact given as None is left out."""
    ship = {"type": "general cargo ship", "gross_tonnage": 6000, **DATES[year]}
    ship |= {"L": 118, "Ls": 120, "B": 20, "ds": 7, "dl": 4.5, "lightship_draught": 2}
    ship |= facts | {"subdivision": {"zones": zones, **(section or {})}}
    return {name: value for name, value in ship.items() if value is not None}


def cases(rulebook, ship):
    return cases_of(read_ship(ship, rulebook), rulebook).cases


def rows(rulebook, ship, **results):
    """A row for each case, all with the same results."""
    columns = case_columns(cases(rulebook, ship))
    every = zip(*columns.values(), strict=True)
    return [dict(zip(columns, row, strict=True)) | results for row in every]


def indexed(rulebook, ship, results):
    return index_of(read_ship(ship, rulebook), rulebook, results=results)


def one_case(rulebook, year, *results, **facts):
    """The index of a ship of one zone, which has one case at ds, with these rows for it."""
    table = [{"draught": "ds", "first_zone": 1, "last_zone": 1, **row} for row in results]
    return indexed(rulebook, described(year, **facts), table)
