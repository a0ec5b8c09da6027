"""A submitted table of results beside the results from the hull, case by case."""

from collections.abc import Iterator

import numpy as np
from attrs import frozen

from keelrule.assess.stability.remarks import index_text
from keelrule.language.columns import Floats, Rows
from keelrule.stability.cases import DamageCases
from keelrule.stability.flooding_s import S_ROUNDING
from keelrule.stability.index import AttainedIndex
from keelrule.stability.zones import BOTH


@frozen(eq=False)
class SubmissionComparison:
    """A row for each case whose s differs, the largest effect on A first."""

    name: str
    submitted: AttainedIndex
    calculated: AttainedIndex
    in_submitted: Rows
    in_calculated: Rows
    effect: Floats
    """By how much the submitted s makes A greater."""
    compared: int

    def sentence(self) -> str:
        count = self.effect.size
        differ = f"{count:,} of the {self.compared:,} cases" if count else "no case"
        return (
            f"The submitted results ({self.name}) give A = {index_text(self.submitted.A)}, and the "
            f"hull gives {index_text(self.calculated.A)}. The lower is used. The factor s differs "
            f"in {differ}."
        )


def compare(name: str, submitted: AttainedIndex, calculated: AttainedIndex) -> SubmissionComparison:
    """Where s is only bounded, two cases differ by the gap between their bounds."""
    theirs, ours = (
        np.array(list(_pairs(submitted.cases, calculated.cases)), np.intp).reshape(-1, 2).T
    )
    above = np.maximum(submitted.s.low[theirs] - calculated.s.high[ours], 0)
    below = np.maximum(calculated.s.low[ours] - submitted.s.high[theirs], 0)
    cases = calculated.cases
    sides = max(len(index.cases.subdivision.zones) for index in (submitted, calculated))
    shares = np.array([cases.weights[draught] for draught in cases.draughts[ours].tolist()]) / sides
    effect = shares * cases.probability[ours] * (above - below)
    rows = np.flatnonzero(above + below > S_ROUNDING)
    rows = rows[np.argsort(-np.abs(effect[rows]), kind="stable")]
    return SubmissionComparison(
        name, submitted, calculated, theirs[rows], ours[rows], effect[rows], ours.size
    )


def _pairs(submitted: DamageCases, calculated: DamageCases) -> Iterator[tuple[int, int]]:
    """One of the two may have a single case for both sides."""
    ours: dict[object, dict[str, int]] = {}
    for case, (side, key) in enumerate(_keys(calculated)):
        ours.setdefault(key, {})[side] = case
    for case, (side, key) in enumerate(_keys(submitted)):
        for own, other in ours.get(key, {}).items():
            if side == own or BOTH in (side, own):
                yield case, other


def _keys(cases: DamageCases) -> Iterator[tuple[str, object]]:
    columns = (cases.condition, cases.first_zone, cases.last_zone, cases.b, cases.H)
    for number, *extent in zip(*(column.tolist() for column in columns), strict=True):
        condition = cases.conditions[number]
        yield condition.side, (condition.draught, condition.trim, *extent)
