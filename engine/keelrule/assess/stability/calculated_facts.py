"""The facts that follow from a ship's zones and the results of its damage cases."""

from collections.abc import Iterator
from typing import cast

import numpy as np
from attrs import evolve, frozen

from keelrule.assess.calculation.defaults_used import defaults_used
from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.assess.stability import remarks as index_remarks
from keelrule.assess.stability.from_hull.dimensions import with_values
from keelrule.assess.stability.trim_facts import trim_facts
from keelrule.hull.from_ship import has_rooms
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.apply.verdicts import Verdict, judge
from keelrule.rulebook.names import Definition, RequirementId
from keelrule.rulebook.vocabulary import IMPOSED_REGIME, FactValue, Span
from keelrule.ships.ship import Ship
from keelrule.ships.sources import Companions
from keelrule.stability.cases import TOP
from keelrule.stability.column_map import ColumnMap
from keelrule.stability.index import AttainedIndex, attained_index
from keelrule.stability.method import DRAUGHTS, Method, NotComputable
from keelrule.stability.results import ResultSource
from keelrule.stability.results_table.table import EmptyResults, ResultsTable
from keelrule.stability.zones import Subdivision, read_subdivision, results_node
from keelrule.values.documents import Node, Scalar, to_python
from keelrule.values.errors import Place, refuse
lazy from keelrule.assess.stability.from_hull.hull_index import HullIndex, with_hull

SECTION, A = "subdivision", "attained_index"
_INDICES = (A, *(f"{A}_{draught}" for draught in DRAUGHTS))
_UNCONFIRMED = (
    "the stated and the calculated index disagree; find which is right, and correct or remove the "
    "stated one"
)


@frozen(eq=False)
class IndexCalculation:
    index: AttainedIndex
    source: str
    facts: dict[str, FactValue]
    rests_on: dict[str, tuple[str, ...]]
    """For each of those facts that is only bounded, the facts that would determine it."""
    why_bounded: dict[str, str]
    """For each that no fact would determine, the cause and what to do."""
    gaps: tuple[str, ...]
    """What was not assessed, and why some s is only bounded."""
    disagreements: tuple[str, ...]
    assumptions: tuple[str, ...]
    hull: HullIndex | None = None
    """What the hull and its rooms give. A lower index from a table takes the place of theirs."""

    def derived(self) -> Derived:
        return Derived(
            self.facts,
            remarks=(*self.disagreements, *self.gaps),
            rests_on=self.rests_on,
            products=(self,),
            assumed={name: self.assumptions for name in _INDICES if name in self.facts},
            why_bounded=self.why_bounded,
        )


def method_of(ship: Ship, situation: Situation) -> Method:
    method = Method(situation, ship.places.get(SECTION, Place(ship.source)))
    method.require()
    return method


def stated_subdivision(ship: Ship, situation: Situation) -> tuple[Method, Subdivision]:
    """For a ship with rooms it may have no zones."""
    with_rooms = has_rooms(ship, situation.rulebook)
    if SECTION not in ship.facts and not with_rooms:
        fix = (
            "add it with the `zones`, like `subdivision: {zones: [{to: 10 m}, {to: 35 m}, …]}`, "
            "or give the `hull` and its `rooms`"
        )
        raise refuse(ship.source, f"the ship file has no `{SECTION}`; {fix}")
    method = method_of(*with_values(ship, situation, ship.as_stated))
    if with_rooms:
        method.particular("deepest_draught")  # with it, the hull gives Ls and B
    length, breadth = method.particular("subdivision_length", "breadth")
    if SECTION not in ship.facts:
        return method, Subdivision(length, breadth, {}, {})
    section, units = cast(Node, ship.facts[SECTION]), situation.rulebook.units
    return method, read_subdivision(section, length, breadth, method.weights(), units, with_rooms)


def calculate(ship: Ship, situation: Situation, results: object = None) -> IndexCalculation:
    """`results` is a `ResultSource`, or a table to read in place of the ship's own."""
    if isinstance(results, ResultSource) and SECTION not in ship.facts:
        return calculation_from(results, None, ship, method_of(ship, situation))
    method, stated = stated_subdivision(ship, situation)
    if isinstance(results, ResultSource):
        return calculation_from(results, stated, ship, method)
    if has_rooms(ship, situation.rulebook):
        has_table = results is not None or stated.results is not None
        table = _table(ship, stated, results, method) if has_table else None
        return with_hull(ship, method, stated, table)
    return calculation_from(_table(ship, stated, results, method), stated, ship, method)


def _table(ship: Ship, stated: Subdivision, results: object, method: Method) -> ResultsTable:
    table, files = _source(ship, stated.results, results)
    return ResultsTable(table, method, files, ColumnMap.of(ship.facts))


def calculation_from(
    source: ResultSource, stated: Subdivision | None, ship: Ship, method: Method
) -> IndexCalculation:
    situation, subdivision = method.situation, source.subdivision(stated)
    index = attained_index(subdivision, method, source)
    facts = dict(_facts(index, ship, method))
    unconfirmed = _unconfirmed(facts, ship, situation)
    bounded_by = tuple(name for name in situation.rulebook.facts if name in index.s.bounded_by)
    bounded = [name for name, (low, high) in facts.items() if low != high]
    rests_on = {name: (name,) if name.startswith("trim_") else bounded_by for name in bounded}
    causes = "; ".join(why for why, _ in index_remarks.why_s_is_bounded(index))
    why_bounded = {name: causes for name in bounded if causes and not name.startswith("trim_")}
    return IndexCalculation(
        index,
        source.name,
        {**facts, **unconfirmed},
        dict.fromkeys(unconfirmed, ()) | rests_on,
        why_bounded | dict.fromkeys(unconfirmed, _UNCONFIRMED),
        (*source.warnings, *index_remarks.gaps(index, method)),
        tuple(index_remarks.disagreements(index, ship, facts, situation.rulebook, unconfirmed)),
        (
            *index_remarks.assumptions(index, stated or subdivision, method),
            *defaults_used(method.facts_read, ship, situation.rulebook),
        ),
    )


def index_facts(so_far: CalculatedShip, situation: Situation) -> Derived:
    """The step that calculates the attained index from the ship's own results or its hull."""
    ship = so_far.ship
    section = cast(Node | None, ship.facts.get(SECTION))
    has_results = section is not None and results_node(section) is not None
    if not (has_results or has_rooms(ship, situation.rulebook)):
        return Derived()
    if not Method(situation, Place(ship.source)).versions(Definition.P_FACTOR):
        return Derived()
    try:
        return calculate(ship, situation).derived()
    except EmptyResults:
        remark = "The table of damage results is empty, so A is not calculated from it."
        return Derived(remarks=(remark,))
    except NotComputable as error:
        if not has_results:
            remark = f"A is not calculated from the hull: {error.problems[0].message}."
            rests_on = {name: error.missing for name in _INDICES if name not in ship.facts}
            return Derived(remarks=(remark,), rests_on=rests_on)
        # A stated A must not pass while the ship's own results may contradict it.
        remark = f"A cannot be calculated from the damage results: {error.problems[0].message}."
        rests_on = dict.fromkeys(_INDICES, error.missing)
        return Derived(withdrawn=_INDICES, remarks=(remark,), rests_on=rests_on)


def _source(ship: Ship, own: Node | None, given: object) -> tuple[object, Companions]:
    """The table, and the files that it may name: it reaches the disk only if it came from there."""
    files = ship.companions
    if given is not None:
        is_path = isinstance(given, str) or hasattr(given, "__fspath__")
        return given, evolve(files, on_disk=is_path)
    if own is None:
        fix = "fill in the table from `keelrule cases`, and name it under `results` or `--results`"
        raise refuse(ship.places[SECTION], f"the damage cases have no results; {fix}")
    if isinstance(own, Scalar):
        return files.named(own), files
    return to_python(own), evolve(files, on_disk=False)


def _facts(index: AttainedIndex, ship: Ship, method: Method) -> Iterator[tuple[str, Span]]:
    yield A, index.A
    yield from ((f"{A}_{draught}", span) for draught, span in index.partial.items())
    yield from trim_facts(index.cases.subdivision, ship, method)
    if (fore_end := _fore_end_s(index)) is not None:
        yield "fore_end_s", fore_end
    times = index.s.credited_time
    # The time for a hull is that of its connections, and is already among the facts.
    if not (np.isnan(times).all() or index.s.floodings.has_every_stage):
        # The table may time only some of the cases, so a longer stated time stands.
        stated = cast(Span, ship.facts.get("cross_flooding_time", (0.0, 0.0)))
        longest = max(float(np.nanmax(times)), stated[1])
        yield "cross_flooding_time", (longest, longest)


def _unconfirmed(facts: dict[str, Span], ship: Ship, situation: Situation) -> dict[str, Span]:
    """A stated index that may fail, beside a higher calculated one: either may be the true one."""
    if IMPOSED_REGIME in ship.facts and IMPOSED_REGIME not in ship.references:
        return {}  # an audit tries another method, and the stated index is not by that method
    found = {}
    for name in facts.keys() & ship.facts.keys() & set(_INDICES):
        id = RequirementId.ATTAINED_INDEX if name == A else RequirementId.PARTIAL_INDICES
        stated, (low, high) = cast(Span, ship.facts[name])[0], facts[name]
        if stated < low - index_remarks.INDEX_ROUNDING:
            trial = ship.with_facts({**facts, name: (stated, stated)}).fleet(situation.rulebook)
            other = Situation(situation.rulebook, trial, situation.as_of, situation.assumed)
            if Verdict.FAIL in judge(situation.rulebook.requirements[id], other).of_row():
                found[name] = stated, high
    return found


def _fore_end_s(index: AttainedIndex) -> Span | None:
    """The worst of the cases there. It is at least 0 until all of it is flooded to the top."""
    cases, s = index.cases, index.s
    there = cases.at_fore_end()
    if not (there & s.assessed).any():
        return None
    whole = there & (cases.H == TOP) & (cases.b == cases.subdivision.breadth / 2)
    spanned = np.where(whole, cases.last_zone - cases.first_zone, -1)
    widest = [
        int(np.argmax(np.where(cases.condition == condition, spanned, -1)))
        for condition in np.unique(cases.condition[there])
    ]
    low, high = (float(end[there & s.assessed].min()) for end in (s.low, s.high))
    return (low if s.assessed[widest].all() else 0.0), high
