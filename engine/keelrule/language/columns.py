"""What is known of a value, for each row: a range, a truth or a set of options.

An array of one element stands for every row, so a fact that a whole fleet lacks costs nothing.
A mask of one element is usually `ALWAYS` or `NEVER` itself, which spares one ship most NumPy calls.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Bits = NDArray[np.uint64]
Rows = NDArray[np.intp]
Needs = dict[str, Mask]
"""For each fact, the rows in which knowing it better could still change a value."""
Causes = Callable[[], Needs] | Sequence["Value"]

UNBOUNDED = 1e29
"""Stands for infinity, with the advantage that zero times it is zero."""
NONE = -1e30
"""Marks a thing that does not exist, such as a contract. It lies before every date."""
ALWAYS: Mask = np.array([True])
NEVER: Mask = np.array([False])


def both(first: Mask, second: Mask) -> Mask:
    if first is ALWAYS or second is NEVER:
        return second
    if second is ALWAYS or first is NEVER:
        return first
    if first.size == 1:
        return second if first[0] else first
    if second.size == 1:
        return first if second[0] else second
    return first if first is second else first & second


def either(first: Mask, second: Mask) -> Mask:
    if first is NEVER or second is ALWAYS:
        return second
    if second is NEVER or first is ALWAYS:
        return first
    if first.size == 1:
        return first if first[0] else second
    if second.size == 1:
        return second if second[0] else first
    return first if first is second else first | second


def others(mask: Mask) -> Mask:
    return NEVER if mask is ALWAYS else ALWAYS if mask is NEVER else ~mask


def compact(mask: Mask) -> Mask:
    """One element if every row agrees, so that all later work on it costs nothing."""
    if mask is ALWAYS or mask is NEVER or not mask.size:
        return mask
    if mask.size == 1:
        return ALWAYS if mask[0] else NEVER
    if mask[0]:
        return ALWAYS if mask[mask.argmin()] else mask
    return mask if mask.argmax() else NEVER


def anywhere(mask: Mask) -> bool:
    if mask is ALWAYS or mask is NEVER:
        return mask is ALWAYS
    return mask.size > 0 and mask.item(mask.argmax())  # several times quicker than `any`


def in_row(mask: Mask, row: int) -> bool:
    return mask is ALWAYS or (mask is not NEVER and bool(mask[row if mask.size > 1 else 0]))


def at_rows[Array: NDArray[Any]](array: Array, rows: Rows) -> Array:
    return array if array.size == 1 else array[rows]  # type: ignore[return-value]


def merged(all_needs: Iterable[Needs]) -> Needs:
    total: Needs = {}
    for needs in all_needs:
        for fact, rows in needs.items():
            total[fact] = either(total[fact], rows) if fact in total else rows
    return total


def only_in(needs: Needs, rows: Mask) -> Needs:
    return {fact: kept for fact, needed in needs.items() if anywhere(kept := both(needed, rows))}


class Value:
    """Works out which facts it still needs only when asked, from the values it came from."""

    __slots__ = ("_causes", "_needs")

    def __init__(self, causes: Causes) -> None:
        self._causes = causes
        self._needs: Needs | None = None

    def open(self) -> Mask:
        raise NotImplementedError

    def at(self, rows: Rows) -> Self:
        raise NotImplementedError

    def needs(self) -> Needs:
        if self._needs is None:
            causes, rows = self._causes, self.open()
            if not anywhere(rows):
                self._needs = {}
            else:
                found = causes() if callable(causes) else merged(c.needs() for c in causes)
                self._needs = only_in(found, rows)
            self._causes = ()
        return self._needs

    def _needs_at(self, rows: Rows) -> Causes:
        return lambda: {fact: at_rows(mask, rows) for fact, mask in self.needs().items()}


class Number(Value):
    """Lies from `low` to `high`. NaN marks a formula with no value, and decides nothing."""

    __slots__ = ("high", "low")

    def __init__(self, low: Floats, high: Floats | None = None, causes: Causes = ()) -> None:
        self._causes, self._needs = causes, None
        self.low, self.high = low, low if high is None else high

    @classmethod
    def of(cls, value: float) -> Self:
        return cls(np.array([value], dtype=np.float64))

    @property
    def exact(self) -> bool:
        return self.low is self.high

    def open(self) -> Mask:
        return np.not_equal(self.low, self.high)

    def at(self, rows: Rows) -> Self:
        high = None if self.exact else at_rows(self.high, rows)
        return type(self)(at_rows(self.low, rows), high, self._needs_at(rows))


class Truth(Value):
    """True where it `must` hold, false where it may not, and unknown in between."""

    __slots__ = ("may", "must")

    def __init__(self, must: Mask, may: Mask | None = None, causes: Causes = ()) -> None:
        self._causes, self._needs = causes, None
        self.must = self.may = compact(must)
        if may is not None and may is not must:
            may = compact(may)
            if may.size < 2 or may.size != self.must.size or anywhere(may != self.must):
                self.may = may

    def open(self) -> Mask:
        return NEVER if self.must is self.may else both(self.may, others(self.must))

    def at(self, rows: Rows) -> Self:
        if self.must is self.may and self.must.size == 1:
            return self
        return type(self)(at_rows(self.must, rows), at_rows(self.may, rows), self._needs_at(rows))

    def of_row(self, row: int = 0) -> bool | None:
        must, may = in_row(self.must, row), in_row(self.may, row)
        return must if must == may else None

    def __invert__(self) -> Truth:
        return Truth(
            others(self.may), None if self.must is self.may else others(self.must), (self,)
        )


class Choice(Value):
    """One of the options whose bits are set."""

    __slots__ = ("_narrow", "_tests", "bits")

    def __init__(self, bits: Bits, causes: Causes = ()) -> None:
        super().__init__(causes)
        self.bits = bits
        self._narrow: Bits = bits.astype(np.min_scalar_type(bits.max(initial=0)), copy=False)
        self._tests: dict[int, Truth] = {}

    def open(self) -> Mask:
        return np.greater(np.bitwise_count(self._narrow), 1)

    def at(self, rows: Rows) -> Choice:
        return Choice(at_rows(self.bits, rows), self._needs_at(rows))

    def among(self, options: int) -> Truth:
        if options not in self._tests:
            inside = self._narrow & (options & (256**self._narrow.itemsize - 1))
            causes = self._causes_of_test(options)
            self._tests[options] = Truth(inside == self._narrow, inside != 0, causes)
        return self._tests[options]

    def _causes_of_test(self, options: int) -> Causes:
        return (self,)


YES, NO = Truth(ALWAYS), Truth(NEVER)


def all_of(truths: Sequence[Truth]) -> Truth:
    return _joined(truths, both, ALWAYS)


def any_of(truths: Sequence[Truth]) -> Truth:
    return _joined(truths, either, NEVER)


def _joined(truths: Sequence[Truth], join: Callable[[Mask, Mask], Mask], start: Mask) -> Truth:
    if len(truths) == 1:
        return truths[0]
    must = may = start
    for truth in truths:
        determined = must is may and truth.must is truth.may
        must = join(must, truth.must)
        may = must if determined else join(may, truth.may)
    return Truth(must, may, truths)
