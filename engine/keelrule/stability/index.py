"""The attained index: p, v and s summed over the cases, the sides, the trims and the draughts."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
from attrs import frozen

from keelrule.language.columns import Floats, Number
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import Span
from keelrule.stability.case_s import CaseS, case_s
from keelrule.stability.cases import DamageCases, damage_cases
from keelrule.stability.method import DRAUGHTS, Method, span_of
from keelrule.stability.results import ResultSource
from keelrule.stability.zones import Subdivision


@frozen
class PartialIndex:
    """At one draught and trim: the mean of the sides."""

    draught: str
    trim: float | None
    depth: float | None
    index: Span
    sides: dict[str, Span]
    unassessed: float
    """The probability of the cases that have no result."""


@frozen(eq=False)
class AttainedIndex:
    A: Span
    """The least and the most that it can be. They differ where some s is only bounded."""
    partial: dict[str, Span]
    """By draught: the lowest over its trims."""
    by_trim: tuple[PartialIndex, ...]
    governing: dict[str, PartialIndex]
    """By draught: the trim that goes into A."""
    cases: DamageCases
    s: CaseS
    weight: Floats
    """What multiplies each case's p, v and s in A. It is 0 at a trim that does not govern."""
    contribution: Floats
    """Each case's part of the least A."""
    every_case: DamageCases
    """With those that weigh nothing. The floodings count in this list."""

    @property
    def unassessed(self) -> float:
        return float((self.weight * self.cases.probability)[~self.s.assessed].sum())

    @property
    def loss(self) -> Floats:
        return self.cases.probability * (1 - self.s.low)


def attained_index(subdivision: Subdivision, method: Method, source: ResultSource) -> AttainedIndex:
    every_case = damage_cases(subdivision, method)
    listed = every_case.worth_listing()
    s = case_s(source.results(every_case), every_case.draughts, method).only(listed)
    cases = every_case.only(listed)
    # Where p is negative, the greater s gives the lesser A.
    least, most = np.sort([cases.probability * s.low, cases.probability * s.high], axis=0)
    by_trim = _by_trim(cases, least, most, np.where(s.assessed, 0, cases.probability))
    by_draught = {d: [at for at in by_trim if at.draught == d] for d in cases.weights}
    partial = {d: _lowest(at.index for at in own) for d, own in by_draught.items()}
    sets = _trim_sets(by_draught, method)
    totals = [
        _weighted({d: _lowest(at.index for at in own[d]) for d in own}, method) for own in sets
    ]
    worst = sets[totals.index(min(totals))]
    governing = {draught: min(own, key=lambda at: at.index) for draught, own in worst.items()}
    share = 1 / len(cases.subdivision.zones)
    weights = [
        cases.weights[c.draught] * share * (c.trim == governing[c.draught].trim)
        for c in cases.conditions
    ]
    weight = np.array(weights)[cases.condition]
    return AttainedIndex(
        _lowest(totals), partial, by_trim, governing, cases, s, weight, weight * least, every_case
    )


_ByDraught = dict[str, list[PartialIndex]]


def sums_lowest_partials(method: Method) -> bool:
    name = Definition.LOWEST_PARTIAL_INDICES
    return not method.versions(name) or bool(method.truth(name).may[0])


def _trim_sets(by_draught: _ByDraught, method: Method) -> list[_ByDraught]:
    """One for each calculation of A. A draught with other trims than ds gives all of them."""
    if sums_lowest_partials(method):
        return [by_draught]
    trims = [at.trim for at in by_draught["ds"]]
    paired = [d for d, own in by_draught.items() if [at.trim for at in own] == trims]
    return [by_draught | {d: [by_draught[d][n]] for d in paired} for n in range(len(trims))]


def _weighted(partial: dict[str, Span], method: Method) -> Span:
    spans = (np.array(partial.get(draught, (0.0, 0.0))) for draught in DRAUGHTS)
    arguments = (Number(span[:1], span[1:]) for span in spans)
    return span_of(method.number(Definition.WEIGHTED_INDEX, *arguments))


def _lowest(spans: Iterable[Span]) -> Span:
    lows, highs = zip(*spans, strict=True)
    return min(lows), min(highs)


def _by_trim(cases: DamageCases, *columns: Floats) -> tuple[PartialIndex, ...]:
    sums = np.array([cases.totals(column) for column in columns]).T
    together = defaultdict(list)
    for number, condition in enumerate(cases.conditions):
        together[condition.draught, condition.trim, condition.depth].append(number)
    found = []
    for start, numbers in together.items():
        least, most, unassessed = sums[numbers].mean(axis=0).tolist()
        sides = {cases.conditions[n].side: (float(sums[n, 0]), float(sums[n, 1])) for n in numbers}
        found.append(PartialIndex(*start, (least, most), sides, unassessed))
    return tuple(found)
