"""The factor s of each damage case: the worst of its stages and lesser extents."""

import numpy as np
from attrs import evolve, frozen

from keelrule.language.columns import Floats, Mask, Rows
from keelrule.rulebook.names import Definition
from keelrule.stability.curves.curve import GzCurve
from keelrule.stability.flooding_s import Draughts, FloodingS, flooding_s
from keelrule.stability.method import Method, known
from keelrule.stability.results import DamageResults, Stage
from keelrule.values.quantities import TOLERANCE

NO_FINAL_STAGE, NO_EARLY_STAGE, NO_TIMED_STAGE = "no final", "no early stage", "no timed stage"
NO_SLOW_CASE = "no slow case"
_COLUMNS = ("low", "high", "assessed", "governing", "heel", "gz_max", "range", "credited_time")


@frozen(eq=False)
class CaseS:
    """A row for each case. Its s lies from `low` to `high`, and is 0 if it was not assessed."""

    low: Floats
    high: Floats
    assessed: Mask
    governing: Rows
    """The worst of its floodings, or -1."""
    heel: Floats
    gz_max: Floats
    range: Floats
    credited_time: Floats
    """How long equalisation takes to reach the position given credit for, or NaN."""
    bounded_by: dict[str, Mask]
    """For each reason, the cases whose s it leaves only bounded."""
    counted: Mask
    """The floodings that s is the least of."""
    floodings: DamageResults
    of_floodings: FloodingS

    def curve(self, case: int) -> GzCurve | None:
        return self.floodings.curves.get(int(self.governing[case]))

    def only(self, cases: Mask) -> CaseS:
        """`floodings.case` still counts in the whole list of cases."""
        bounded_by = {reason: rows[cases] for reason, rows in self.bounded_by.items()}
        return evolve(self, bounded_by=bounded_by, **{n: getattr(self, n)[cases] for n in _COLUMNS})


def case_s(floodings: DamageResults, draughts: Draughts, method: Method) -> CaseS:
    each, case, stage = flooding_s(floodings, draughts, method), floodings.case, floodings.stage

    def having(rows: Mask) -> Mask:
        return np.bincount(case[rows], minlength=draughts.size) > 0

    time = np.full(draughts.size, np.nan)
    np.fmax.at(time, case, floodings.equalisation_time)
    instant = instant_time(method)
    # A ship that keeps some lever passes through an instant equalisation unharmed.
    passed = (stage == Stage.BEFORE_EQUALISATION) & (time[case] <= instant) & (each.gz_max > 0)
    passed &= ~np.any([column == 1 for column in floodings.immersed.values()], axis=0)
    passed &= ~floodings.may_be_worse
    counted = np.flatnonzero(~passed)
    low, high = np.ones((2, draughts.size))
    np.minimum.at(low, case[counted], each.low[counted])
    np.minimum.at(high, case[counted], each.high[counted])
    by_s = counted[np.argsort(each.low[counted], kind="stable")]
    governing = np.full(draughts.size, -1)
    governed, first = np.unique(case[by_s], return_index=True)
    governing[governed] = by_s[first]

    limit = known(method.number(Definition.LONGEST_EQUALISATION)) or 0.0
    assessed, timed = having(np.ones(case.size, dtype=bool)), having(stage == Stage.AT_TIME_LIMIT)
    early = having(np.isin(stage, (Stage.INTERMEDIATE, Stage.BEFORE_EQUALISATION)))
    # The ship file says that some case is slow, and the results do not show which.
    omits_slow_cases = (
        method.fact("cross_flooding_time").low[0] > instant
        and method.truth(Definition.STAGES_COUNT).may[0]
        and not (floodings.has_every_stage or early.any() or (time > instant).any())
    )
    lacking = {
        NO_FINAL_STAGE: assessed & ~having(stage == Stage.FINAL),
        NO_EARLY_STAGE: (time > instant) & ~early & method.truth(Definition.STAGES_COUNT).may,
        NO_SLOW_CASE: assessed & ~having(~np.isnan(floodings.stated["s"])) & omits_slow_cases,
        NO_TIMED_STAGE: (time > limit) & ~timed,
    }
    credited = timed & method.truth(Definition.SLOW_EQUALISATION_COUNTS).must
    low[~assessed | np.any(list(lacking.values()), axis=0)] = 0
    high[~assessed] = 0
    bounded = high - low > TOLERANCE
    reasons = lacking | {
        r: having(rows & (each.low < each.high)) for r, rows in each.bounded_by.items()
    }
    return CaseS(
        low,
        np.where(bounded, high, low),
        assessed,
        governing,
        np.append(each.heel, np.nan)[governing],
        np.append(each.gz_max, np.nan)[governing],
        np.append(each.range, np.nan)[governing],
        np.where(credited, np.minimum(time, limit), time),
        {reason: rows & bounded for reason, rows in reasons.items() if (rows & bounded).any()},
        ~passed,
        floodings,
        each,
    )


def instant_time(method: Method) -> float:
    """In seconds. An equalisation within it needs no intermediate stages."""
    has_one = method.versions(Definition.INSTANT_EQUALISATION)
    return (known(method.number(Definition.INSTANT_EQUALISATION)) or 0.0) if has_one else 0.0
