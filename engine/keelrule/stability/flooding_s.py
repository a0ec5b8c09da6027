"""The factor s of each flooding: one stage of one extent of a damage case."""

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from keelrule.language.columns import Floats, Mask, Number, Rows, Truth
from keelrule.rulebook.names import IMMERSED, Definition
from keelrule.stability.case_levers import (
    Levers,
    from_curves,
    from_figures,
    peak_is_in_doubt,
    peak_is_too_far,
)
from keelrule.stability.method import Method
from keelrule.stability.results import DamageResults

Draughts = NDArray[np.str_]
"""For each case: ds, dp or dl."""

S_ROUNDING = 0.005
"""A stated s this close to the calculated one agrees with it, given the rounding of both."""
OPEN_CURVE, LACKS_FIGURES, PEAK_IN_DOUBT = "open curve", "lacks figures", "peak in doubt"
PEAK_TOO_FAR = "peak too far"


@frozen(eq=False)
class FloodingS:
    """A row for each flooding. Its s lies from `low` to `high`."""

    low: Floats
    high: Floats
    heel: Floats
    gz_max: Floats
    range: Floats
    """These three are what s was calculated from, and NaN where it was only stated."""
    on_trust: Mask
    later_range: Mask
    """Where s comes from a positive range beyond the one that starts at equilibrium."""
    recomputed: Number
    """What its inputs give, before the stated s is looked at."""
    disagrees: Mask
    bounded_by: dict[str, Mask]
    """Why s may be only bounded: the names of missing facts, and this module's own reasons."""


def flooding_s(floodings: DamageResults, draughts: Draughts, method: Method) -> FloodingS:
    formulas = _Formulas(floodings, draughts, method)
    reach, size = method.gz_max_reach(), floodings.case.size
    figures, too_far = from_figures(floodings, reach), peak_is_too_far(floodings, reach)
    low, high = formulas.s(figures)
    shown = np.array([floodings.heel, floodings.gz_max, floodings.range])
    complete = ~np.isnan(shown).any(axis=0)
    shown[2] = np.minimum(shown[2], figures.range.high)
    has_curve = np.isin(np.arange(size), list(floodings.curves))
    # Figures that are not all there can only cap what a curve or a stated s says.
    floor = np.where(complete & ~(too_far & has_curve), low, high)
    later_range, open_curve = np.zeros((2, size), dtype=bool)
    if floodings.curves:
        ranges = from_curves(
            floodings, reach, every_range=bool(method.truth(Definition.ANY_RANGE_COUNTS).must[0])
        )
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
        **floodings.best_case_only,
        OPEN_CURVE: open_curve,
        LACKS_FIGURES: ~complete & ~on_trust & ~floodings.may_be_worse,
        PEAK_IN_DOUBT: peak_is_in_doubt(floodings),
        PEAK_TOO_FAR: too_far,
    }
    lowest = np.where(on_trust, ceiling, np.minimum(low, ceiling))
    lowest[floodings.may_be_worse] = 0
    (heel, gz_max, extent), own = shown, Number(low, high)
    return FloodingS(
        lowest, ceiling, heel, gz_max, extent, on_trust, later_range, own, disagrees, bounded_by
    )


class _Formulas:
    def __init__(self, floodings: DamageResults, draughts: Draughts, method: Method) -> None:
        self.floodings, self.method = floodings, method
        self.final = floodings.is_final
        self.may_count = self.final | method.truth(Definition.STAGES_COUNT).may
        self.at_ds, self.at_dp = ((draughts == name)[floodings.case] for name in ("ds", "dp"))
        self.bounded_by: dict[str, Mask] = {}

    def s(self, levers: Levers) -> tuple[Floats, Floats]:
        """By `s_factor`, which the deterministic requirements use too."""
        rows, final = levers.row, self.final[levers.row]
        given = self.floodings.roro_space[rows]
        roro = Truth(given == 1, given != 0, lambda: {"roro_space": np.isnan(given)})
        figures = levers.heel, levers.gz_max, levers.range, roro
        if self.method.versions(Definition.S_FACTOR):
            s = self.method.number(
                Definition.S_FACTOR, final, self.at_ds[rows], self.at_dp[rows], *figures
            )
        else:  # an older rule folder has only s_final for the method of 1992
            s = self.method.number(Definition.S_FINAL, *figures)
        immersed = (self.floodings.immersed[thing][rows] == 1 for thing in IMMERSED)
        zero = self.method.truth(Definition.S_IS_ZERO, final, *immersed)
        self._note(s, rows)
        self._note(zero, rows)
        low, high = np.nan_to_num(s.low, nan=0), s.high
        if np.isnan(high).any():
            # It has no value where a heeling moment may be zero. No moment can raise s.
            unheeled = np.nan_to_num(self.method.number(Definition.S_FINAL, *figures).high, nan=1)
            high = np.where(np.isnan(high), np.where(final, unheeled, 1.0), high)
        low, high = (np.where(self.may_count[rows], end, 1.0) for end in (low, high))
        return np.where(zero.may, 0.0, low), np.where(zero.must, 0.0, high)

    def _note(self, value: Number | Truth, rows: Rows) -> None:
        for fact, needed in value.needs().items():
            known = self.bounded_by.setdefault(fact, np.zeros(self.final.size, dtype=bool))
            known[rows[np.broadcast_to(needed, rows.shape)]] = True
