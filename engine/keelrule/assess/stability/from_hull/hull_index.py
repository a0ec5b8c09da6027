"""The attained index from the hull, alone or as a check of a submitted table."""

from collections.abc import Iterator, Mapping
from typing import Any, cast

import numpy as np
from attrs import evolve, frozen

from keelrule.assess.stability import remarks as index_remarks
from keelrule.assess.stability.calculated_facts import (
    A,
    IndexCalculation,
    calculation_from,
    stated_subdivision,
)
from keelrule.assess.stability.from_hull.assumptions import flooding_assumptions
from keelrule.assess.stability.from_hull.comparison import SubmissionComparison, compare
from keelrule.assess.stability.from_hull.dimensions import BREADTH, LS, as_measured, with_values
from keelrule.hull.from_ship import hull_model
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.vocabulary import FactValue, Span
from keelrule.ships.ship import Ship
from keelrule.stability.cases import DamageCases, damage_cases
from keelrule.stability.from_hull.outcomes import (
    NO_CONNECTIONS,
    NO_OPENINGS,
    FloodedShip,
    lacks_roro_space,
)
from keelrule.stability.from_hull.source import HullSource
from keelrule.stability.index import AttainedIndex
from keelrule.stability.method import Method, NotComputable
from keelrule.stability.results_table.table import ResultsTable
from keelrule.stability.zones import BOTH, Subdivision

_FORE_END = "fore_end_s"
_SAME_INDEX = 1e-6


@frozen(eq=False)
class HullIndex:
    source: HullSource
    index: AttainedIndex
    comparison: SubmissionComparison | None = None

    def flooded(self, case: int) -> FloodedShip:
        """The extent, the tank fillings and the stage that give the case its s."""
        s = self.index.s
        return cast(FloodedShip, s.floodings.details[s.governing[case]])

    def greatest_losses(self, count: int) -> list[int]:
        """The cases that take the most from A. None repeats or mirrors an earlier one."""
        cases, mirrored = self.index.cases, set()
        loss = self.index.weight * self.index.loss
        found: dict[tuple[str, ...], int] = {}
        for case in np.argsort(-loss, kind="stable").tolist():
            if len(found) == count or loss[case] <= 0:
                break
            extent = (cases.first_zone, cases.last_zone, cases.b, cases.H, loss.round(6))
            if (key := tuple(column[case] for column in extent)) not in mirrored:
                mirrored.add(key)
                found.setdefault(tuple(self.flooded(case).rooms), case)
        return list(found.values())

    def case_columns(self) -> dict[str, list[Any]]:
        flooded = [self.flooded(case) for case in range(len(self.index.cases))]
        return {
            "rooms": self.source.opened(self.index.cases),
            "flooded": [ship.rooms for ship in flooded],
            "outcome": [ship.outcome_words for ship in flooded],
            "opening": [ship.opening or None for ship in flooded],
        }


def index_from_hull(
    ship: Ship, situation: Situation, kg: Mapping[str, float] | None = None
) -> IndexCalculation:
    """By the method of `situation`, and without any table. `kg` is by draught, such as `ds`."""
    method, stated = stated_subdivision(ship, situation)
    found = _from_hull(_source(ship, method, stated, kg), stated, ship, method)
    return _with_measured_dimensions(found, ship, method, stated, kg)


def cases_with_rooms(
    ship: Ship, method: Method, stated: Subdivision
) -> tuple[DamageCases, list[list[str]]]:
    source = _source(ship, method, stated)
    cases = damage_cases(source.subdivision(stated), method)
    return cases, source.opened(cases.only(cases.worth_listing()))


def with_hull(
    ship: Ship, method: Method, stated: Subdivision, table: ResultsTable | None
) -> IndexCalculation:
    found = _with_measured_dimensions(_index(ship, method, stated, table), ship, method, stated)
    if _FORE_END in found.facts and _FORE_END in ship.facts:
        # The cases of the index must not replace a lower s from the rooms of the fore end.
        spans = (cast(Span, facts[_FORE_END]) for facts in (found.facts, ship.facts))
        low, high = map(min, zip(*spans, strict=True))
        return evolve(found, facts=found.facts | {_FORE_END: (low, high)})
    return found


def _with_measured_dimensions(
    found: IndexCalculation,
    ship: Ship,
    method: Method,
    stated: Subdivision,
    kg: Mapping[str, float] | None = None,
) -> IndexCalculation:
    """Where the hull contradicts the stated Ls or B, A is the lower of the two calculations."""
    if ship.as_stated.keys().isdisjoint((LS, BREADTH)):
        return found
    method = Method(with_values(ship, method.situation, as_measured(ship))[1], method.place)
    length, breadth = method.particular(LS, BREADTH)
    own = evolve(stated, length=length, breadth=breadth, zones={}, results=None)
    try:
        method.require()
        measured = _from_hull(_source(ship, method, own, kg), own, ship, method)
    except NotComputable:
        return found  # no method applies to that Ls, or `found` already says what is missing
    figures = (index_remarks.index_text(each.index.A) for each in (found, measured))
    sentence = "A is {} with the stated Ls and B, and {} with those of the hull. The lower is used."
    is_lower = measured.index.A[1] < found.index.A[1] - _SAME_INDEX
    used, other = (measured, found) if is_lower else (found, measured)
    return evolve(
        used,
        facts=other.facts | _least_indices(used, other),
        disagreements=(sentence.format(*figures), *found.disagreements),
    )


def _least_indices(used: IndexCalculation, other: IndexCalculation) -> dict[str, FactValue]:
    facts = dict(used.facts)
    for name in (name for name in facts if name.startswith(A)):
        most = cast(Span, other.facts[name])[1]
        low, high = cast(Span, facts[name])
        facts[name] = min(low, most), min(high, most)
    return facts


def _index(
    ship: Ship, method: Method, stated: Subdivision, table: ResultsTable | None
) -> IndexCalculation:
    source = _source(ship, method, stated)
    if table is None:
        return _from_hull(source, stated, ship, method)
    zones = source.subdivision(stated)
    if stated.zones:  # the table has the sides that are stated, whatever the hull has
        own = {s: zones.zones[s] for s in zones.zones if s in stated.zones or BOTH in stated.zones}
        is_as_stated = set(own.values()) <= set(stated.zones.values())
        zones = stated if is_as_stated else evolve(zones, zones=own)
    submitted = calculation_from(table, zones, ship, method)
    try:
        calculated = _from_hull(source, stated, ship, method)
    except NotComputable as error:
        gap = f"The results are not checked against the hull: {error.problems[0].message}."
        return evolve(submitted, gaps=(*submitted.gaps, gap))
    return _the_lower(submitted, calculated, compare(table.name, submitted.index, calculated.index))


def _the_lower(
    submitted: IndexCalculation, calculated: IndexCalculation, comparison: SubmissionComparison
) -> IndexCalculation:
    """Nothing passes on the better of the two."""
    is_lower = submitted.index.A[1] < calculated.index.A[1] - _SAME_INDEX
    used, other = (submitted, calculated) if is_lower else (calculated, submitted)
    return evolve(
        used,
        facts=calculated.facts | _least_indices(used, other),
        disagreements=(comparison.sentence(), *used.disagreements),
        hull=evolve(cast(HullIndex, calculated.hull), comparison=comparison),
    )


def _source(
    ship: Ship, method: Method, stated: Subdivision, kg: Mapping[str, float] | None = None
) -> HullSource:
    model = hull_model(ship, method.situation.rulebook)
    return HullSource(model, method, kg=kg, complete_zones=stated.results is None)


def _from_hull(
    source: HullSource, stated: Subdivision, ship: Ship, method: Method
) -> IndexCalculation:
    found = calculation_from(source, stated, ship, method)
    by_gm = sorted(source.loadings, key=lambda loading: loading.gm)
    gms = {f"gm_{loading.name}": loading.gm for loading in by_gm}  # the highest over the trims
    return evolve(
        found,
        facts=found.facts | {name: (gm, gm) for name, gm in gms.items() if name not in ship.facts},
        assumptions=tuple(_assumptions(source, found.index.cases.subdivision)),
        rests_on={
            name: needed or _to_ask(source, found.index) for name, needed in found.rests_on.items()
        },
        hull=HullIndex(source, found.index),
    )


def _to_ask(source: HullSource, index: AttainedIndex) -> tuple[str, ...]:
    model, causes = source.model, index.s.bounded_by
    lacking = {
        "openings": NO_OPENINGS in causes,
        "rooms": bool(model.unassigned) or lacks_roro_space(model, source.method),
        "cross_flooding_connections": NO_CONNECTIONS in causes,
    }
    return tuple(name for name in lacking if lacking[name] and causes)


def _assumptions(source: HullSource, subdivision: Subdivision) -> Iterator[str]:
    if any(loading.name == "dl" for loading in source.loadings) and "dl" not in subdivision.trims:
        yield "The light service trim is level. To give another, use `trims` under `subdivision`."
    yield from flooding_assumptions(source.model, source.method)
