"""Arithmetic on ranges: each result holds every value that the operands allow."""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from itertools import pairwise

import numpy as np

from keelrule.language.columns import (
    ALWAYS,
    NEVER,
    NONE,
    Floats,
    Mask,
    Needs,
    Number,
    Truth,
    Value,
    all_of,
    anywhere,
    both,
    either,
    merged,
    only_in,
    others,
)
from keelrule.values.quantities import TOLERANCE

_Binary = Callable[[Floats, Floats], Floats]
_REAL_DAYS = 1e6
_INFINITY: Floats = np.array([np.inf])


def add(a: Number, b: Number) -> Number:
    return _rising(np.add, a, b)


def subtract(a: Number, b: Number) -> Number:
    return Number(a.low - b.high, None if a.exact and b.exact else a.high - b.low, (a, b))


def multiply(a: Number, b: Number) -> Number:
    return _at_corners(np.multiply, a, b)


def divide(a: Number, b: Number) -> Number:
    through_zero = b.low == 0 if b.exact else (b.low <= 0) & (b.high >= 0)
    return _without(_at_corners(np.divide, a, b), through_zero, b)


def power(base: Number, exponent: Number) -> Number:
    # NumPy makes 1 of NaN^0 and of 1^NaN.
    result = _without(_at_corners(np.power, base, exponent), np.isnan(base.low + exponent.low))
    if base.exact and exponent.exact:
        return result
    through_zero = (base.low < 0) & (base.high > 0)
    low = np.where(through_zero, np.minimum(result.low, 0), result.low)
    undefined = (through_zero & (exponent.low < 0)) | ((base.low < 0) & exponent.open())
    return _without(Number(low, result.high, (base, exponent)), undefined, base, exponent)


def smallest(*numbers: Number) -> Number:
    result = reduce(lambda a, b: _rising(np.minimum, a, b), numbers)
    return _from_contenders(result, numbers, lambda number: ~(number.low > result.high))


def largest(*numbers: Number) -> Number:
    result = reduce(lambda a, b: _rising(np.maximum, a, b), numbers)
    return _from_contenders(result, numbers, lambda number: ~(number.high < result.low))


def clamp(value: Number, least: Number, most: Number) -> Number:
    return smallest(largest(value, least), most)


def absolute(a: Number) -> Number:
    high = np.maximum(np.abs(a.low), np.abs(a.high))
    if a.exact:
        return Number(high, None, (a,))
    return Number(np.maximum(np.maximum(a.low, -a.high), 0), high, (a,))


def between(a: Number, b: Number) -> Number:
    """Somewhere from one to the other: for what the law bounds but the facts do not fix."""
    return Number(np.minimum(a.low, b.low), np.maximum(a.high, b.high), (a, b))


def reconcile_min(a: Number, b: Number) -> Number:
    """One figure from two sources: what both allow, or the lesser where they disagree."""
    return _reconciled(a, b, smallest(a, b))


def reconcile_max(a: Number, b: Number) -> Number:
    return _reconciled(a, b, largest(a, b))


def _reconciled(a: Number, b: Number, otherwise: Number) -> Number:
    low, high = np.fmax(a.low, b.low), np.fmin(a.high, b.high)  # a source with no value is ignored
    agree = low <= high
    low, high = np.where(agree, low, otherwise.low), np.where(agree, high, otherwise.high)
    return Number(low, high, lambda: only_in(merged([a.needs(), b.needs()]), low != high))


def interpolate(x: Number, rows: Sequence[tuple[Number, Number]]) -> Number:
    """Linear between the rows, and level beyond the first and the last."""
    pieces = [rows[0][1]]
    for (x0, y0), (x1, y1) in pairwise(rows):
        step = subtract(x1, x0)
        share = clamp(divide(subtract(x, x0), step), Number.of(0), Number.of(1))
        pieces.append(multiply(_without(share, step.low < 0, step), subtract(y1, y0)))
    total = reduce(add, pieces)
    return Number(total.low, total.high, pieces)  # a long table makes no long chain of causes


def add_months(date: Number, months: Number) -> Number:
    """The same day of the month, or the month's last day if it is shorter."""

    def shifted(days: Floats, count: Floats) -> Floats:
        real = (np.abs(days) < _REAL_DAYS) & (np.abs(count) < _REAL_DAYS)
        day = np.where(real, np.floor(days), 0).astype(np.int64).astype("M8[D]")
        month = day.astype("M8[M]")
        target = month + np.where(real, count, 0).astype(np.int64).astype("m8[M]")
        last_day = (target + np.timedelta64(1, "M")).astype("M8[D]") - np.timedelta64(1, "D")
        moved = np.minimum(target + (day - month), last_day)
        return np.where(real, moved.astype(np.int64), days + count * 31)

    # A part of a month is no fixed time, so it gives the range between the whole months.
    fewest, most = np.floor(_snapped(months.low)), np.ceil(_snapped(months.high))
    whole = Number(fewest, None if np.array_equal(fewest, most) else most, (months,))
    return _rising(shifted, date, whole)


def _snapped(values: Floats) -> Floats:
    """The nearest whole number, where only rounding stands between."""
    whole = np.rint(values)
    near = np.abs(values - whole) <= TOLERANCE * np.maximum(np.abs(values), 1)
    return np.where(near, whole, values)


def compare(sign: str, a: Number, b: Number) -> Truth:
    """The one comparison. Values within the rounding tolerance of each other are equal."""
    match sign:
        case ">=":
            return _at_least(a, b)
        case "<=":
            return _at_least(b, a)
        case "<":
            return ~_at_least(a, b)
        case ">":
            return ~_at_least(b, a)
    equal = all_of([_at_least(a, b), _at_least(b, a)])
    return equal if sign == "=" else ~equal


def _at_least(a: Number, b: Number) -> Truth:
    if a.low.size == a.high.size == b.low.size == b.high.size == 1:
        must = a.low.item() >= _lowered(b.high.item())
        cannot = a.high.item() < _lowered(b.low.item())
        return Truth(ALWAYS if must else NEVER, NEVER if cannot else ALWAYS, (a, b))
    return _at_least_in_columns(a, b)


def _lowered(value: float) -> float:
    return value - max(abs(value), 1) * TOLERANCE


@np.errstate(all="ignore")
def _at_least_in_columns(a: Number, b: Number) -> Truth:
    if a.low.size < b.low.size:  # widen the side that costs less
        most, least = _eased(a.high, 1), b.low
        sure = (most if a.exact else _eased(a.low, 1)) >= b.high
    else:
        most, least = a.high, _eased(b.low, -1)
        sure = a.low >= (least if b.exact else _eased(b.high, -1))
    # Written so that NaN makes it neither sure nor impossible.
    return Truth(sure, ~(most < least), (a, b))


def _eased(values: Floats, direction: int) -> Floats:
    slack = np.maximum(np.abs(values), 1)
    slack *= direction * TOLERANCE
    slack += values
    return slack


def blend(branches: Sequence[tuple[Mask, Value]], undecided: Callable[[], Needs]) -> Value:
    """For each row, all that any branch it may take can give."""

    def causes() -> Needs:
        return merged([undecided(), *(only_in(value.needs(), rows) for rows, value in branches)])

    truths = [(rows, value) for rows, value in branches if isinstance(value, Truth)]
    if truths:
        may_hold = reduce(either, (both(rows, t.may) for rows, t in truths), NEVER)
        may_fail = reduce(either, (both(rows, others(t.must)) for rows, t in truths), NEVER)
        return Truth(others(may_fail), may_hold, causes)
    numbers = [(rows, value) for rows, value in branches if isinstance(value, Number)]
    if all(n.exact for _, n in numbers) and _exclusive([rows for rows, _ in numbers]):
        values = numbers[0][1].low
        for rows, number in numbers[1:]:
            values = _picked(rows, number.low, values)
        return Number(values, None, causes)
    low = reduce(np.minimum, (_picked(rows, n.low, _INFINITY) for rows, n in numbers))
    high = reduce(np.maximum, (_picked(rows, n.high, -_INFINITY) for rows, n in numbers))
    return Number(low, high, causes)


def _picked(rows: Mask, chosen: Floats, rest: Floats) -> Floats:
    """`np.where` without its branches, which are slow on a fleet whose rows are in no order."""
    if rows.size == 1:
        return chosen if rows[0] else rest
    if not chosen.dtype == rest.dtype == np.float64:
        return np.where(rows, chosen, rest)
    bits = chosen.view(np.int64) ^ rest.view(np.int64)
    bits = np.multiply(bits, rows, out=bits if bits.size == rows.size else None)
    bits ^= rest.view(np.int64)
    picked: Floats = bits.view(np.float64)
    return picked


def _exclusive(masks: Sequence[Mask]) -> bool:
    seen = NEVER
    for mask in masks:
        if anywhere(both(seen, mask)):
            return False
        seen = either(seen, mask)
    return True


def _rising(function: _Binary, a: Number, b: Number) -> Number:
    high = None if a.exact and b.exact else function(a.high, b.high)
    return Number(function(a.low, b.low), high, (a, b))


def _at_corners(function: _Binary, a: Number, b: Number) -> Number:
    if function is not np.power and _is_positive_constant(b):
        return _finite(_rising(function, a, b))
    if function is np.multiply and _is_positive_constant(a):
        return _finite(_rising(function, a, b))
    lefts, rights = ([n.low] if n.exact else [n.low, n.high] for n in (a, b))
    corners = [function(left, right) for left in lefts for right in rights]
    low, high = reduce(np.minimum, corners), reduce(np.maximum, corners)
    return _finite(Number(low, high, (a, b)))


def _is_positive_constant(number: Number) -> bool:
    return number.exact and number.low.size == 1 and bool(number.low[0] > 0)


def _finite(number: Number) -> Number:
    if number.exact and number.low.size == 1 and math.isfinite(number.low.item()):
        return number
    finite = np.isfinite(number.low)
    if not number.exact:
        finite = finite & np.isfinite(number.high)
    return number if finite.all() else _without(number, ~finite)


def _without(number: Number, undefined: Mask, *operands: Number) -> Number:
    """The number, with no value in the rows where its formula may be undefined."""
    if not anywhere(undefined):
        return number
    high = None if number.exact else np.where(undefined, np.nan, number.high)
    return Number(np.where(undefined, np.nan, number.low), high, (number, *operands))


def unless_none(number: Number) -> Number:
    """A quantity that is `none` has no size, and so meets no upper limit."""
    if number.high.size == 1 and number.high.item() > NONE:
        return number
    return _without(number, number.high <= NONE)


def _from_contenders(
    result: Number, numbers: Sequence[Number], contends: Callable[[Number], Mask]
) -> Number:
    def causes() -> Needs:
        return merged(only_in(number.needs(), contends(number)) for number in numbers)

    return Number(result.low, result.high, causes)


def _monotone(function: Callable[[Floats], Floats]) -> Callable[[Number], Number]:
    return lambda a: _finite(Number(function(a.low), None if a.exact else function(a.high), (a,)))


OPERATORS = {"+": add, "-": subtract, "*": multiply, "/": divide, "^": power}
FUNCTIONS: dict[str, Callable[..., Number]] = {
    "min": smallest,
    "max": largest,
    "clamp": clamp,
    "abs": absolute,
    "between": between,
    "reconcile_min": reconcile_min,
    "reconcile_max": reconcile_max,
    "sqrt": _monotone(np.sqrt),
    "ln": _monotone(np.log),
    "floor": _monotone(lambda values: np.floor(_snapped(values))),
    "ceil": _monotone(lambda values: np.ceil(_snapped(values))),
}
