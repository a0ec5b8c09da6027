"""What was stated about some ships, as columns. One ship is a fleet of one."""

from collections.abc import Iterator, Mapping, Sequence
from typing import cast

import numpy as np
from attrs import field, frozen

from keelrule.language.columns import NONE, Bits, Floats, Mask, Rows, anywhere
from keelrule.language.terms import Kind
from keelrule.rulebook.vocabulary import Fact, FactValue, ListItem, Span, upper_bounds
from keelrule.values.quantities import TOLERANCE


@frozen
class Spans:
    """Numbers, dates in days, or yes/no as 1 and 0. NaN is a missing value."""

    low: Floats
    high: Floats
    """The very same array as `low` when every value is exact."""


@frozen
class Items:
    """A list for each ship, laid end to end."""

    counts: Rows
    given: Mask
    labels: Sequence[str]
    fields: Mapping[str, Column]


Column = Spans | Bits | Items
"""`Bits` are the options that a choice may be, and 0 is a missing value."""


@frozen
class Fleet:
    """An array of one element stands for every ship. A fact with no column is missing for all."""

    size: int
    columns: Mapping[str, Column]
    satisfactory: Mapping[str, Mask] = field(factory=dict)
    deficient: Mapping[str, Mask] = field(factory=dict)
    relieved: Mapping[str, Mask] = field(factory=dict)
    allowed: Mapping[str, Mask] = field(factory=dict)
    """These four are by requirement id: the findings, the rulings made under a general power, and
    those that count only where the version itself allows a departure."""
    ruled_items: Mapping[str, Sequence[frozenset[str]]] = field(factory=dict)
    """By requirement id and then by ship, the items that a ruling names. None means all of them."""


def columns_of(
    records: Sequence[Mapping[str, FactValue]], facts: Mapping[str, Fact]
) -> dict[str, Column]:
    names = {name for record in records for name in record}
    return {
        name: column_of([record.get(name) for record in records], facts[name])
        for name in names
        if facts[name].type.kind != Kind.TEXT
    }


def column_of(values: Sequence[FactValue | None], fact: Fact) -> Column:
    if fact.type.kind == Kind.CHOICE:
        return np.array([value or 0 for value in values], dtype=np.uint64)
    if fact.type.kind == Kind.LIST:
        lists = cast(
            Sequence[tuple[ListItem, ...] | None],
            [fact.default if value is None else value for value in values],
        )
        items = [item for listed in lists for item in listed or ()]
        return Items(
            np.array([len(listed or ()) for listed in lists], dtype=np.intp),
            np.array([listed is not None for listed in lists]),
            [item.label for item in items],
            columns_of([item.values for item in items], fact.fields),
        )
    spans = [cast(Span | None, value) or (np.nan, np.nan) for value in values]
    low, high = np.array(spans, dtype=np.float64).reshape(-1, 2).T.copy()
    return Spans(low, low if low.tobytes() == high.tobytes() else high)


def contradictions(
    columns: Mapping[str, Column], facts: dict[str, Fact]
) -> Iterator[tuple[str, str, Mask]]:
    """Each fact that is above or after one that bounds it, with the ships where it is."""
    for name, lower in columns.items():
        for bound in upper_bounds(facts, name):
            upper = columns.get(bound)
            if isinstance(lower, Spans) and isinstance(upper, Spans):
                slack = TOLERANCE * np.maximum(np.abs(upper.high), 1)
                rows = (lower.low > upper.high + slack) & (upper.high > NONE)
                if anywhere(rows):
                    yield name, bound, rows


def default_as_of(fleet: Fleet, facts: Mapping[str, Fact], today: int) -> Floats:
    """Today, or for a ship not yet delivered the day of its delivery."""
    days: Floats = np.array([float(today)])
    for name, column in fleet.columns.items():
        if facts[name].moves_as_of and isinstance(column, Spans):
            later = column.low > today
            if anywhere(later):
                days = np.maximum(days, np.where(later, column.high, today))
    return days
