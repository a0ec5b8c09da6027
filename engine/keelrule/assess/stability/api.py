"""The commands `cases` and `index`, as Python functions. A case has the keys of their JSON."""

from typing import Any

from attrs import Factory, field, frozen

from keelrule.assess.inquiry import Day
from keelrule.assess.results import Report
from keelrule.assess.stability.cases import cases_of, records
from keelrule.assess.stability.deterministic import without_an_index
from keelrule.assess.stability.index import index_of
from keelrule.rulebook.loading import Folders, load_rulebook
from keelrule.ships.reading import read_ship
from keelrule.ships.sources import ShipSource


@frozen
class Cases:
    report: Report
    """The name and regime of the ship."""
    cases: list[dict[str, Any]] = field(repr=False)
    """With their results added, these are a table for `index`."""


@frozen
class Index:
    """A bounded figure is given as its least. A ship with no index has only the `report`."""

    report: Report = field(repr=False)
    A: float | None = None
    A_at_most: float | None = None
    R: float | None = None
    partial: dict[str, float] = Factory(dict)
    partial_at_most: dict[str, float] = Factory(dict)
    unassessed: float | None = None
    gaps: tuple[str, ...] = ()
    disagreements: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    cases: list[dict[str, Any]] = field(factory=list, repr=False)


def cases(ship: ShipSource, *, as_of: Day = None, rules: Folders = None) -> Cases:
    """The damage cases of a ship, with p and v. `ship` is a file's path or a mapping."""
    rulebook = load_rulebook(rules)
    found = cases_of(read_ship(ship, rulebook), rulebook, as_of)
    return Cases(found.report, records(found.case_columns()))


def index(
    ship: ShipSource, results: object = None, *, as_of: Day = None, rules: Folders = None
) -> Index:
    """The attained index. `results`, a path or a list of mappings, replaces the ship's own."""
    rulebook = load_rulebook(rules)
    read = read_ship(ship, rulebook)
    if results is None and (alone := without_an_index(read, rulebook, as_of)):
        return Index(alone[0])
    found = index_of(read, rulebook, as_of, results)
    attained, calculation = found.index, found.calculation
    return Index(
        found.report,
        *attained.A,
        found.R,
        {draught: least for draught, (least, _) in attained.partial.items()},
        {draught: most for draught, (_, most) in attained.partial.items()},
        attained.unassessed,
        calculation.gaps,
        calculation.disagreements,
        calculation.assumptions,
        records(found.case_columns()),
    )
