"""The factor s of each flooding: one stage of one extent of a damage case."""

import numpy as np
from attrs import frozen

from keelrule.language import arithmetic
from keelrule.language.columns import Floats, Mask, Number, Rows, Truth
from keelrule.stability.case_levers import Levers, from_curves, from_figures, peak_is_in_doubt
from keelrule.stability.cases import DamageCases
from keelrule.stability.flooding import IMMERSED, Floodings, Stage
from keelrule.stability.method import Method

S_ROUNDING = 0.005
"""A stated s this close to ours agrees with it: both it and its inputs were rounded."""
OPEN_CURVE, LACKS_FIGURES, PEAK_IN_DOUBT = "open curve", "lacks figures", "peak in doubt"


@frozen(eq=False)
class FloodingS:
    """A row for each flooding. Its s lies from `low` to `high`."""

    low: Floats
    high: Floats
    heel: Floats
    gz_max: Floats
    range: Floats
    """These three are what s was worked out from, and NaN where it was only stated."""
    on_trust: Mask
    later_range: Mask
    """Where s comes from a positive range beyond the one in which she comes to rest."""
    recomputed: Number
    """What its inputs give, before the stated s is looked at."""
    disagrees: Mask
    bounded_by: dict[str, Mask]
    """Why s may be only bounded: the names of missing facts, and this module's own reasons."""


def flooding_s(floodings: Floodings, cases: DamageCases, method: Method) -> FloodingS:
    formulas = _Formulas(floodings, cases, method)
    figures, size = from_figures(floodings), floodings.case.size
    low, high = formulas.s(figures)
    shown = np.array([floodings.heel, floodings.gz_max, floodings.range])
    complete = ~np.isnan(shown).any(axis=0)
    shown[2] = np.minimum(shown[2], figures.range.high)
    # Figures that are not all there can only cap what a curve or a stated s says.
    floor = np.where(complete, low, high)
    later_range, open_curve = np.zeros((2, size), dtype=bool)
    if floodings.curves:
        ranges = from_curves(floodings, every_range=bool(method.truth("any_range_counts").must[0]))
        least, most = formulas.s(ranges)
        rows, first = np.unique(ranges.row, return_index=True)
        best = np.lexsort((-least, ranges.row))[first]
        governs = ~complete[rows] | (least[best] < floor[rows])
        found = np.array([ranges.heel.low, ranges.gz_max.low, ranges.range.low])
        shown[:, rows[governs]] = found[:, best[governs]]
        later_range[rows] = best != first
        open_curve[ranges.row[ranges.range.open()]] = True
        floor[rows] = np.minimum(floor[rows], least[best])
        high[rows] = np.minimum(high[rows], np.maximum.reduceat(most, first))
        complete[rows] = True
    low = np.where(complete, floor, low)
    stated = np.where(formulas.may_count, floodings.stated["s"], np.nan)
    on_trust = ~complete & ~np.isnan(stated)
    disagrees = (stated > high + S_ROUNDING) | (stated < low - S_ROUNDING)
    # The lesser governs: a lower stated s may know of a stage or an opening that the row omits.
    ceiling = np.where(complete & (low == high) & ~disagrees, high, np.fmin(high, stated))
    bounded_by = formulas.bounded_by | {
        OPEN_CURVE: open_curve,
        LACKS_FIGURES: ~complete & ~on_trust,
        PEAK_IN_DOUBT: peak_is_in_doubt(floodings),
    }
    lowest = np.where(on_trust, ceiling, np.minimum(low, ceiling))
    (heel, gz_max, extent), own = shown, Number(low, high)
    return FloodingS(
        lowest, ceiling, heel, gz_max, extent, on_trust, later_range, own, disagrees, bounded_by
    )


class _Formulas:
    def __init__(self, floodings: Floodings, cases: DamageCases, method: Method) -> None:
        self.floodings, self.method = floodings, method
        self.final = np.isin(floodings.stage, (Stage.FINAL, Stage.AT_TIME_LIMIT))
        self.stages_count = method.truth("stages_count")
        self.may_count = self.final | self.stages_count.may
        self.draughts = list(cases.weights)
        numbers = np.array([self.draughts.index(c.draught) for c in cases.conditions])
        self.draught = numbers[cases.condition[floodings.case]]
        self.bounded_by: dict[str, Mask] = {}

    def s(self, levers: Levers) -> tuple[Floats, Floats]:
        low, high = np.ones((2, levers.row.size))
        final = self.final[levers.row]
        for number, draught in enumerate(self.draughts):
            if (own := np.flatnonzero(final & (self.draught[levers.row] == number))).size:
                low[own], high[own] = self._at_the_end(levers, own, draught)
        if self.stages_count.may[0] and (own := np.flatnonzero(~final)).size:
            figures = (figure.at(own) for figure in (levers.heel, levers.gz_max, levers.range))
            s = self.method.number("s_intermediate", *figures)
            low[own], high[own] = self._noted(s, levers.row[own])
            if not self.stages_count.must[0]:
                high[own] = 1
                self._note(self.stages_count, levers.row[own])
        immersed = (self.floodings.immersed[thing][levers.row] == 1 for thing in IMMERSED)
        zero = self.method.truth("s_is_zero", final, *immersed)
        self._note(zero, levers.row)
        return np.where(zero.may, 0.0, low), np.where(zero.must, 0.0, high)

    def _at_the_end(self, levers: Levers, own: Rows, draught: str) -> tuple[Floats, Floats]:
        method, rows = self.method, levers.row[own]
        heel, gz_max, extent = (f.at(own) for f in (levers.heel, levers.gz_max, levers.range))
        given = self.floodings.roro_space[rows]
        roro = Truth(given == 1, given != 0, lambda: {"roro_space": np.isnan(given)})
        wind = (method.fact(f"wind_{part}_{draught}") for part in ("area", "lever"))
        moment = method.number("greatest_heeling_moment", *wind)
        s_mom = method.number("s_mom", gz_max, method.fact(f"displacement_{draught}"), moment)
        s_final = method.number("s_final", heel, gz_max, extent, roro)
        return self._noted(arithmetic.multiply(_probability(s_final), _probability(s_mom)), rows)

    def _noted(self, s: Number, rows: Rows) -> tuple[Floats, Floats]:
        self._note(s, rows)
        return _probability(s).low, _probability(s).high

    def _note(self, value: Number | Truth, rows: Rows) -> None:
        for fact, needed in value.needs().items():
            known = self.bounded_by.setdefault(fact, np.zeros(self.final.size, dtype=bool))
            known[rows[np.broadcast_to(needed, rows.shape)]] = True


def _probability(number: Number) -> Number:
    """A formula with no value, as when a heeling moment may be zero, still lies from 0 to 1."""
    return Number(np.nan_to_num(number.low, nan=0), np.nan_to_num(number.high, nan=1), (number,))
