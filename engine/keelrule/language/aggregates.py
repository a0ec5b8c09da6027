"""all, any, count, sum, min and max: from the items of a list to the rows that own them."""

import numpy as np
from attrs import frozen

from keelrule.language.columns import (
    ALWAYS,
    NEVER,
    UNBOUNDED,
    Floats,
    Mask,
    Needs,
    Number,
    Rows,
    Truth,
    Value,
    all_of,
    anywhere,
    either,
    merged,
    only_in,
    others,
)


@frozen
class Grouping:
    """Which row owns each item, and in which rows the list is given at all."""

    name: str
    size: int
    owners: Rows
    given: Mask

    def some(self, items: Mask) -> Mask:
        if not self.owners.size:
            return NEVER
        if self.size == 1:
            return ALWAYS if anywhere(items) else NEVER
        found = np.zeros(self.size, dtype=np.bool_)
        found[self.owners[np.broadcast_to(items, self.owners.shape)]] = True
        return found

    def fold(self, function: np.ufunc, start: float, items: Floats, unlisted: float) -> Floats:
        total = np.full(self.size if self.owners.size else 1, start, dtype=np.float64)
        function.at(total, self.owners, np.broadcast_to(items, self.owners.shape))
        return np.where(self.given, total, unlisted)

    def needs(self, of_items: Needs) -> Needs:
        gathered = {fact: self.some(items) for fact, items in of_items.items()}
        return merged([gathered, {self.name: others(self.given)}])


def aggregate(function: str, body: Value, selected: Truth, grouping: Grouping) -> Value:
    if isinstance(body, Number):
        return _of_numbers(function, body, selected, grouping)
    assert isinstance(body, Truth)
    hits = all_of([selected, ~body if function == "all" else body])

    def causes() -> Needs:
        return grouping.needs(hits.needs())

    if function == "count":
        low = grouping.fold(np.add, 0, hits.must.astype(np.float64), 0)
        return Number(low, grouping.fold(np.add, 0, hits.may.astype(np.float64), UNBOUNDED), causes)
    may = either(grouping.some(hits.may), others(grouping.given))
    found = Truth(grouping.some(hits.must), may, causes)
    return ~found if function == "all" else found


@np.errstate(all="ignore")
def _of_numbers(function: str, body: Number, selected: Truth, grouping: Grouping) -> Number:
    def causes() -> Needs:
        return grouping.needs(merged([selected.needs(), only_in(body.needs(), selected.may)]))

    fold, neutral = {"sum": (np.add, 0.0), "min": (np.minimum, np.inf)}.get(
        function, (np.maximum, -np.inf)
    )
    # An item that may or may not count gives either its value or nothing.
    lows = np.where(selected.must, body.low, np.minimum(body.low, neutral))
    highs = np.where(selected.must, body.high, np.maximum(body.high, neutral))
    low = grouping.fold(fold, neutral, np.where(selected.may, lows, neutral), -UNBOUNDED)
    high = grouping.fold(fold, neutral, np.where(selected.may, highs, neutral), UNBOUNDED)
    has_value = np.isfinite(low) & np.isfinite(high)  # the least of no items is no number
    return Number(np.where(has_value, low, np.nan), np.where(has_value, high, np.nan), causes)
