"""Checks every ship of a register, a batch at a time, so that memory stays flat."""

import datetime
import gc
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from keelrule.assess.fleet import columns as fleet_columns
from keelrule.assess.fleet.answers import Answers
from keelrule.assess.fleet.lazy_columns import LazyColumns
from keelrule.assess.fleet.summary import FleetSummary
from keelrule.assess.inquiry import Day, Inquiry, day_of
from keelrule.assess.ship.warnings import past_review
from keelrule.rulebook.defaults import defaults_in_registers
from keelrule.rulebook.loading import Folders, load_rulebook
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import Ground, Inference
from keelrule.ships.register import ColumnReading, Register, read_register
from keelrule.ships.register.folder import Prepare
from keelrule.ships.register.headers import Choices
from keelrule.ships.register.model import BATCH_SHIPS
from keelrule.ships.ship import Ship
from keelrule.tables import ByColumn, Cells
from keelrule.values.dates import DayOrder, calendar_date, day_number

_ROWS_AT_ONCE = 2_000
_LARGE = 10_000
_SHIPS_IN_A_TABLE = 100_000
"""A table holds every row in the end, so smaller batches would save it no memory."""


def as_checked(rulebook: Rulebook, as_of: Day) -> Prepare:
    """So that a ship in a folder gets the verdicts that it gets on its own."""

    def prepare(ship: Ship) -> tuple[Ship, list[str]]:
        inquiry = Inquiry(ship, rulebook, as_of)
        return inquiry.ship, inquiry.remarks

    return prepare


class FleetCheck:
    """`summary` is complete once `tables` or `finish` has run to its end."""

    def __init__(
        self,
        register: Register,
        rulebook: Rulebook,
        as_of: Day = None,
        *,
        assume_typical: bool = False,
        matrix: bool = False,
        on_progress: Callable[[int], None] = lambda ships_done: None,
    ) -> None:
        self.register, self.rulebook, self.assume_typical = register, rulebook, assume_typical
        day = day_of(as_of, rulebook)
        self.as_of = datetime.date.today() if day is None else calendar_date(day)
        self._fixed_day = day is not None
        self.headings = fleet_columns.headings(rulebook, typical=assume_typical, matrix=matrix)
        self.summary = FleetSummary()
        self._on_progress = on_progress

    @property
    def remarks(self) -> list[str]:
        return [*self.register.remarks, *past_review(self.rulebook, day_number(self.as_of))]

    def answers(self, size: int = BATCH_SHIPS) -> Iterator[Answers]:
        self.summary, day = FleetSummary(), day_number(self.as_of)
        for number, batch in enumerate(self.register.batches(size)):
            if number and batch.fleet.size >= _LARGE:
                gc.collect()  # the last batch left few objects in cycles, but they hold columns
            answers = Answers(
                batch, self.rulebook, day, fixed_day=self._fixed_day, typical=self.assume_typical
            )
            self.summary.add(answers)
            yield answers

    def tables(self, size: int = BATCH_SHIPS) -> Iterator[dict[str, Cells]]:
        """The columns under `headings`, for one batch after another."""
        return (fleet_columns.columns(answers, self.headings) for answers in self.answers(size))

    def rows(self) -> ByColumn:
        return ByColumn(self._stretches())

    def _stretches(self) -> Iterator[list[Cells]]:
        for table in self.tables():
            size = len(table["row"])
            for start in range(0, size, _ROWS_AT_ONCE):
                self._on_progress(self.summary.ships - size + start)
                yield [cells[start : start + _ROWS_AT_ONCE] for cells in table.values()]

    def finish(self) -> FleetSummary:
        for _ in self.answers():
            self._on_progress(self.summary.ships)
        return self.summary

    def assumptions(self, ground: Ground) -> list[Inference]:
        own = [inference for inference in self.rulebook.inferences if inference.ground == ground]
        return own + (defaults_in_registers(self.rulebook) if ground == Ground.ASSUMED else [])


class FleetTable(LazyColumns):
    """Columns by name, one row a ship, so `pandas.DataFrame(table)` is the report."""

    def __init__(self, check: FleetCheck) -> None:
        tables = list(check.tables(_SHIPS_IN_A_TABLE))
        super().__init__({name: [table[name] for table in tables] for name in check.headings})
        self.as_of: datetime.date = check.as_of
        self.summary: FleetSummary = check.summary
        self.warnings: list[str] = check.remarks
        self.columns_read: Sequence[ColumnReading] = check.register.columns

    def records(self) -> list[dict[str, Any]]:
        rows = zip(*(column.tolist() for column in self.values()), strict=True)
        return [dict(zip(self, row, strict=True)) for row in rows]


def check_fleet(
    ships: object,
    *,
    as_of: Day = None,
    rules: Folders = None,
    assume_typical: bool = False,
    matrix: bool = False,
    columns: Choices | None = None,
    facts: Mapping[str, object] | None = None,
    dates: DayOrder | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> FleetTable:
    """Checks many ships, as `keelrule fleet` does, and gives one row a ship in their order.

    `ships` is a list of records, a mapping of columns, a DataFrame, or the path of a table or of a
    folder of ship files. `columns` and `facts` do what `--map` and `--set` do.
    """
    rulebook = load_rulebook(rules)
    prepare = as_checked(rulebook, as_of)
    register = read_register(
        ships,
        rulebook,
        columns=columns,
        facts=facts,
        dates=dates,
        sheet=sheet,
        encoding=encoding,
        prepare=prepare,
    )
    check = FleetCheck(register, rulebook, as_of, assume_typical=assume_typical, matrix=matrix)
    return FleetTable(check)
