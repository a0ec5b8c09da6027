"""Two columns for one fact, as one. Where they disagree, either may be right."""

import numpy as np

from keelrule.rulebook.apply.fleet import Spans
from keelrule.ships.register.cells import Interpreted, Read, rearranged
from keelrule.values.errors import Unreadable

_USUAL_DIFFERENCE = 3 * 365
"""In days. A year of build may be that of the keel or the launch."""


def both_columns(first: Read, second: Read, header: str) -> Read:
    """`header` is that of the second, quoted."""
    (one, faults), (other, more) = first, second
    if isinstance(one, Spans) and isinstance(other, Spans):
        # An owner's `Delivered` may be the day of purchase, and a second `Built` the engine's.
        apart = np.maximum(one.low - other.high, other.low - one.high) > _USUAL_DIFFERENCE
        widened = apart | np.isnan(one.low)
        low = np.where(widened, np.fmin(one.low, other.low), one.low)
        column = Spans(low, np.where(widened, np.fmax(one.high, other.high), one.high))
        note = Interpreted(f"{header} gives a date years apart, so either may be right", None)
        kept = {n: fault for n, fault in faults.items() if _is_kept(fault, not np.isnan(low[n]))}
        return column, kept | dict.fromkeys(np.flatnonzero(apart).tolist(), note)
    bits = rearranged(lambda a, b: np.where(a & b, a & b, a | b), one, other)
    assert isinstance(bits, np.ndarray)
    return bits, {n: f for n, f in (*more.items(), *faults.items()) if _is_kept(f, bits[n])}


def _is_kept(fault: Unreadable, has_value: object) -> bool:
    return isinstance(fault, Interpreted) or not has_value
