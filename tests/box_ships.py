"""Box-shaped ships with rooms, whose damage cases can be found by hand."""

from itertools import pairwise
from types import SimpleNamespace

from keelrule.assess.stability.cases import before_damage, case_columns, or_null, records
from keelrule.assess.stability.from_hull.hull_index import index_from_hull
from keelrule.rulebook.loading import load_rulebook
from keelrule.ships.reading import read_ship
from keelrule.stability.s_parts import s_parts

DATES = {
    1992: {"keel_date": "1999-03-01", "contract_date": "none", "delivery_date": "2000-03-01"},
    2009: {"keel_date": "2012-03-01", "contract_date": "none", "delivery_date": "2013-03-01"},
    2020: {"keel_date": "2021-03-01", "contract_date": "2020-06-01", "delivery_date": "2022-03-01"},
    2024: {"keel_date": "2025-03-01", "contract_date": "2024-06-01", "delivery_date": "2026-03-01"},
}
PASSENGERS = {
    "type": "passenger ship",
    "passengers": 400,
    "persons": 450,
    "survival_craft_moment": 0,
    "profile": [[[10, 10], [90, 10], [90, 14], [10, 14]]],
}


def room(name, x=None, y=None, z=None, use="void", **more):
    ranges = {axis: list(own) for axis, own in zip("xyz", (x, y, z), strict=True) if own}
    return {"name": name, **ranges, "use": use, **more}


def box_ship(rooms, year=2020, **more):
    """100 m by 20 m by 10 m."""
    return {
        "type": "general cargo ship",
        **DATES[year],
        "gross_tonnage": 5000,
        "length": 100,
        "breadth": 20,
        "depth": 10,
        "deepest_draught": 7,
        "light_service_draught": 3,
        "lightship_draught": 3,
        "unusual_bottom": False,
        "double_bottom_height": 2,
        "kg_ds": 7,
        "kg_dp": 7,
        "kg_dl": 8,
        "hull": {"box": {"length": 100, "breadth": 20, "depth": 10}},
        "rooms": rooms,
        "openings": [],
        **more,
    }


def barge_rooms():
    """Two peaks, and six zones with wings 3 m wide."""
    rooms = [room("1F", (0, 8)), room("8F", (92, 100))]
    for n, x in enumerate(pairwise(range(8, 93, 14)), 2):
        rooms += [room(f"{n}S", x, (-10, -7)), room(f"{n}C", x, (-7, 7)), room(f"{n}P", x, (7, 10))]
    return rooms


def with_middle(*rooms, aft=45, forward=55):
    """The given rooms amidships, between two that a damage does not survive."""
    return [room("Aft", (0, aft)), room("Forward", (forward, 100)), *rooms]


def case_of(found, zones, b=10, H=None, draught="ds", side=None):
    first, last = zones if isinstance(zones, tuple) else (zones, zones)
    wanted = {"first_zone": first, "last_zone": last, "b": b, "H": H, "draught": draught}
    (case,) = (c for c in found.cases if wanted.items() <= c.items() and side in (None, c["side"]))
    return case


def index_alone(ship):
    """A and the cases, as `keelrule.index` gives them, without the time that its verdicts take."""
    rulebook = load_rulebook()
    inquiry = before_damage(read_ship(ship, rulebook), rulebook, None)
    found = index_from_hull(inquiry.ship, inquiry.situation)
    s, parts = found.index.s, s_parts(found.index, found.hull.source.method)
    figures = {"s": s.low, "heel": s.heel, "gz_max": s.gz_max, "range": s.range}
    figures |= {"s_final": parts.s_final, "s_intermediate": parts.s_intermediate}
    columns = case_columns(found.index.cases) | found.hull.case_columns()
    columns |= {name: or_null(column) for name, column in figures.items()}
    return SimpleNamespace(A=found.index.A[0], cases=records(columns))
