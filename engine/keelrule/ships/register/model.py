"""What reading a register gives."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Protocol

from attrs import field, frozen

from keelrule.rulebook.apply.fleet import Fleet
from keelrule.values.errors import InputError

BATCH_SHIPS = 50_000
AS_ASKED = "as asked"


class UnsettledDates(InputError):
    """A column's day and month could be either way round. Read it again with `dates`."""


@frozen
class ColumnReading:
    index: int
    """Column A is 0."""
    header: str
    fact: str = ""
    """Empty if the column is ignored."""
    unit: str = ""
    """Of its bare numbers."""
    note: str = ""
    """What was taken for granted, or why a column that looks useful is ignored."""
    part: str = ""
    """`year`, `month` or `day` if it gives only that of a date; `more` for its second column."""

    @property
    def is_chosen(self) -> bool:
        return self.note == AS_ASKED


@frozen
class Batch:
    """Consecutive ships of a register."""

    fleet: Fleet
    rows: Sequence[int]
    """Each ship's row as a spreadsheet numbers it; records and files count from 1."""
    names: Sequence[str]
    imos: Sequence[str]
    notes: Mapping[int, Sequence[str]] = field(factory=dict)
    """What could not be used, by the ship's place in this batch."""
    unknown_labels: Counter[str] = field(factory=Counter)


class Register(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def files(self) -> Sequence[Path]:
        """Those that it is read from, which no output may replace."""

    @property
    def columns(self) -> Sequence[ColumnReading]:
        """A note on day and month order is added once the rows have been read."""

    @property
    def remarks(self) -> Sequence[str]:
        """On the source as a whole, such as columns that look useful. Complete after the rows."""

    @property
    def about_ships(self) -> int:
        """A guess for a progress bar; 0 if there is none."""

    def batches(self, size: int = BATCH_SHIPS) -> Iterator[Batch]: ...
