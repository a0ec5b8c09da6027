"""The heel, GZmax and range of each flooding, from its figures or from its curve."""

import math

import numpy as np
from attrs import frozen

from keelrule.language.columns import UNBOUNDED, Floats, Mask, Number, Rows
from keelrule.stability.curves.curve import PositiveRange
from keelrule.stability.results import DamageResults

_ROUNDING = 0.1  # degrees, to which programs print the heel and the range


@frozen(eq=False)
class Levers:
    """Figures for some floodings, each from the least to the most that it can be."""

    row: Rows
    heel: Number
    gz_max: Number
    range: Number


def from_figures(floodings: DamageResults, reach: float) -> Levers:
    """One for each flooding. A figure that is not given may be anything."""
    heel, gz_max, extent = map(_bounds, (floodings.heel, floodings.gz_max, floodings.range))
    cut = np.nan_to_num(floodings.flooding_angle, nan=UNBOUNDED)
    room = [np.maximum(cut - start, 0) for start in (heel.high, heel.low)]
    # The greatest lever of a range that runs past the flooding angle may lie beyond that angle.
    least_lever = np.where(
        peak_is_in_doubt(floodings) | peak_is_too_far(floodings, reach), 0, gz_max.low
    )
    return Levers(
        np.arange(floodings.case.size),
        heel,
        Number(least_lever, gz_max.high),
        Number(np.minimum(extent.low, room[0]), np.minimum(extent.high, room[1])),
    )


def peak_is_in_doubt(floodings: DamageResults) -> Mask:
    cut = floodings.flooding_angle
    overruns = floodings.heel + floodings.range > cut + _ROUNDING
    return overruns & ~(floodings.gz_max_angle <= cut)


def peak_is_too_far(floodings: DamageResults, reach: float) -> Mask:
    """`reach` is how far beyond equilibrium the method looks for GZmax."""
    return floodings.is_final & (floodings.gz_max_angle > floodings.heel + reach + _ROUNDING)


def from_curves(floodings: DamageResults, reach: float, *, every_range: bool) -> Levers:
    """One for each positive range, in order. A curve that has none gets one with no lever."""
    rows, figures, angles = [], [], floodings.flooding_angle.tolist()
    reaches = np.where(floodings.is_final, reach, UNBOUNDED).tolist()
    for row, curve in floodings.curves.items():
        ranges = curve.ranges(None if math.isnan(angles[row]) else angles[row])
        used = ranges if every_range else ranges[:1]
        own = [_figures(part, reaches[row]) for part in used] or [(0.0,) * 5]
        rows += [row] * len(own)
        figures += own
    heel, low_gz, high_gz, low_range, high_range = np.array(figures, dtype=np.float64).T
    return Levers(
        np.array(rows, dtype=np.intp),
        Number(heel),
        Number(low_gz, high_gz),
        Number(low_range, high_range),
    )


def _figures(part: PositiveRange, reach: float) -> tuple[float, ...]:
    return part.heel, *part.greatest_lever(end=part.heel + reach), *part.range


def _bounds(values: Floats) -> Number:
    values = np.maximum(values, 0)
    return Number(np.nan_to_num(values, nan=0.0), np.nan_to_num(values, nan=UNBOUNDED))
