"""Which damage cases must be calculated, and what must each result give?"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from attrs import frozen

from keelrule.assess.calculation.steps import INDEX, NAMED_DAMAGES
from keelrule.assess.inquiry import Day, Inquiry, calculated
from keelrule.assess.results import Report
from keelrule.assess.ship.check import report_on
from keelrule.assess.stability.calculated_facts import stated_subdivision
from keelrule.assess.stability.remarks import immersions_that_count
from keelrule.hull.from_ship import has_rooms
from keelrule.language.columns import Floats
from keelrule.rulebook.model import Rulebook
from keelrule.ships.ship import Ship
from keelrule.stability.cases import DamageCases, damage_cases
from keelrule.stability.method import Method, known
from keelrule.values.documents import Scalar
lazy from keelrule.assess.stability.from_hull.hull_index import cases_with_rooms

Columns = dict[str, list[Any]]
_SPACES = {
    "stores": "stores",
    "accommodation": "accommodation",
    "machinery": "machinery",
    "voids": "void spaces",
    "empty_tanks": "tanks, or 0 if that is worse",
    "cargo": "cargo",
    "roro_spaces": "ro-ro spaces",
}


@frozen(eq=False)
class CasesReport:
    report: Report
    """The name and regime of the ship."""
    cases: DamageCases
    result_columns: tuple[str, ...]
    """The columns of a table of results that can affect s."""
    permeabilities: dict[str, dict[str, float | None]]
    """By kind of space and by draught."""
    rooms: list[list[str]] | None = None
    """For a ship with a hull, the rooms that the whole damage of each case opens."""

    def case_columns(self) -> Columns:
        return case_columns(self.cases) | ({"rooms": self.rooms} if self.rooms else {})


def cases_of(ship: Ship, rulebook: Rulebook, as_of: Day = None) -> CasesReport:
    """The results are not read: they need not exist yet."""
    inquiry = before_damage(ship, rulebook, as_of)
    method, subdivision = stated_subdivision(inquiry.ship, inquiry.situation)
    if isinstance(subdivision.results, Scalar) and ship.companions.on_disk:
        ship.companions.named(subdivision.results)  # so that no blank table is written over it
    opened = None
    if has_rooms(ship, rulebook):
        cases, opened = cases_with_rooms(inquiry.ship, method, subdivision)
    else:
        cases = damage_cases(subdivision, method)
    return CasesReport(
        report_on(inquiry),
        cases.only(cases.worth_listing()),
        tuple(_result_columns(method)),
        {
            words: {d: _permeability(method, f"permeability_of_{space}", d) for d in cases.weights}
            for space, words in _SPACES.items()
        },
        opened,
    )


def case_columns(cases: DamageCases) -> Columns:
    """The columns that name each case, with its p and v."""
    conditions = [cases.conditions[number] for number in cases.condition.tolist()]
    has_trims = bool(cases.subdivision.trims)
    return {
        "draught": [condition.draught for condition in conditions],
        **({"trim": [condition.trim for condition in conditions]} if has_trims else {}),
        "side": [condition.side for condition in conditions],
        "first_zone": cases.first_zone.tolist(),
        "last_zone": cases.last_zone.tolist(),
        "b": cases.b.tolist(),
        "H": or_null(cases.H),
        "p": cases.p.tolist(),
        "v": cases.v.tolist(),
    }


def records(columns: Columns) -> list[dict[str, Any]]:
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def or_null(values: Floats) -> list[float | None]:
    return list(np.where(np.isfinite(values), values, np.array(None)).tolist())


def before_damage(ship: Ship, rulebook: Rulebook, as_of: Day) -> Inquiry:
    return Inquiry(calculated(ship, rulebook, as_of, skip=[NAMED_DAMAGES, INDEX]), rulebook, as_of)


def without_index(ship: Ship, rulebook: Rulebook, as_of: Day) -> Inquiry:
    return Inquiry(calculated(ship, rulebook, as_of, skip=[INDEX]), rulebook, as_of)


def _result_columns(method: Method) -> Iterator[str]:
    yield from ("heel", "gz_max", "range", "s", "flooding_angle")
    if method.truth("stages_count").may[0]:
        yield "stage"
    yield "equalisation_time"
    if method.roro_spaces_count().may[0]:
        yield "roro_space"
    yield from (f"{thing}_immersed" for thing in immersions_that_count(method))


def _permeability(method: Method, name: str, draught: str) -> float | None:
    by_draught = method.situation.rulebook.definitions[name].parameters
    return known(method.number(name, *([method.draught(draught)] if by_draught else [])))
