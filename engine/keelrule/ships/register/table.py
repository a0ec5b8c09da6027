"""A register that is a table."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import accumulate, chain, islice
from pathlib import Path

import numpy as np
from attrs import define, evolve, field

from keelrule.language.columns import Mask
from keelrule.language.terms import Kind
from keelrule.rulebook.apply import fleet
from keelrule.rulebook.apply.conflicting_facts import conflicts
from keelrule.rulebook.apply.fleet import Fleet, Spans, contradictions
from keelrule.rulebook.apply.knowledge import anything
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE
from keelrule.ships.register.ambiguous_cells import Habits
from keelrule.ships.register.cells import (
    AmbiguityRules,
    CellReader,
    Read,
    UnknownLabel,
    has_default,
    rearranged,
)
from keelrule.ships.register.model import BATCH_SHIPS, Batch, ColumnReading
from keelrule.ships.ship import IMO, NAME
from keelrule.tables import (
    Column,
    Table,
    cell_text,
    is_total,
    without_zero_fraction,
)
from keelrule.tables.coded import cell_list
from keelrule.values.dates import DayOrder
from keelrule.values.errors import quoted, refuse

_STRETCH = 2_000
_WIDE = 25
_IMO = re.compile(r"(?:IMO ?)?(\d)[\s.,']?(\d{3})[\s.,']?(\d{3})", re.I)
_TOTALS = "this looks like a row of totals, so its cells are not used"
_ORDER_WORDS = {"dmy": "day before month", "mdy": "month before day"}


@define
class _Part:
    """Some rows as they were read. Positions count from the first of them."""

    rows: Sequence[int]
    texts: dict[str, Sequence[str]]
    read: dict[str, Read]
    faults: dict[int, str] = field(factory=dict)
    """Why a whole row is unusable."""


class TableRegister:
    def __init__(
        self,
        table: Table,
        readings: Sequence[ColumnReading],
        constants: Mapping[str, fleet.Column],
        rulebook: Rulebook,
        dates: DayOrder | None,
        files: Sequence[Path],
    ) -> None:
        self.name, self.files, self.about_ships = table.name, files, table.grid.about_rows
        self.remarks = [
            f"The sheet {quoted(sheet)} has the same headers and was not read; see `--sheet`."
            for sheet in table.other_sheets
        ]
        if encoding := table.grid.guessed_encoding:
            self.remarks.append(
                f"It was read as {encoding}. If names look wrong, save it as UTF-8."
            )
        self._table, self._constants, self._rulebook = table, constants, rulebook
        self._readings = dict(zip(table.columns, readings, strict=True))
        self._giving = {r.fact: column for column, r in self._readings.items() if r.fact}
        facts = {column: rulebook.facts[name] for name, column in self._giving.items()}
        self._habits = Habits(table, facts, dates)
        self._readers = {
            fact.name: CellReader(
                fact, self._readings[column].unit, rulebook, self._ambiguity(column)
            )
            for column, fact in facts.items()
            if fact.type.kind != Kind.TEXT
        }

    @property
    def columns(self) -> list[ColumnReading]:
        found = dict(self._readings)
        for column, order in self._habits.orders_used.items():
            note = "; ".join(filter(None, [found[column].note, _ORDER_WORDS[order]]))
            found[column] = evolve(found[column], note=note)
        return list(found.values())

    def batches(self, size: int = BATCH_SHIPS) -> Iterator[Batch]:
        size = size if len(self._giving) < _WIDE else min(size, BATCH_SHIPS // 5)
        stretch = size if self._table.grid.by_column else math.gcd(size, _STRETCH)
        parts = self._arrays(size) if self._table.grid.by_column else self._texts(stretch)
        is_empty = True
        while some := list(islice(parts, size // stretch)):
            is_empty = False
            yield self._batch(_joined(some))
        if is_empty:
            raise refuse(self._table.place(), "no ship stands under these headers; add a row")

    def _ambiguity(self, column: Column) -> AmbiguityRules:
        habits = self._habits
        number, order = partial(habits.number, column), partial(habits.day_order, column)
        return AmbiguityRules(number, order, habits.told_order(column))

    def _texts(self, size: int) -> Iterator[_Part]:
        """A few rows at a time, so that cells are read while still in the processor's cache."""
        for chunk in self._table.chunks(list(self._giving.values()), size=size, lenient=True):
            cells = {name: chunk[column] for name, column in self._giving.items()}
            yield _Part(
                chunk.rows,
                {name: cells[name] for name in (NAME, IMO) if name in cells},
                {name: reader.read_texts(cells[name]) for name, reader in self._readers.items()},
                {chunk.rows.index(row): fault for row, fault in chunk.faults.items()},
            )

    def _arrays(self, size: int) -> Iterator[_Part]:
        grid = self._table.grid
        for start in range(0, grid.about_rows, size):
            end = min(start + size, grid.about_rows)
            cells = {name: grid.by_column[c.index][start:end] for name, c in self._giving.items()}
            yield _Part(
                range(start + 1, end + 1),
                {name: _as_text(cell_list(cells[name])) for name in (NAME, IMO) if name in cells},
                {name: reader.read_values(cells[name]) for name, reader in self._readers.items()},
            )

    def _batch(self, part: _Part) -> Batch:
        rows, faults = part.rows, part.faults
        names, imos = (part.texts.get(fact) or [""] * len(rows) for fact in (NAME, IMO))
        columns = {name: column for name, (column, _) in part.read.items()}
        notes: dict[int, list[str]] = defaultdict(list)
        labels: Counter[str] = Counter()
        facts = self._rulebook.facts
        for name, (column, bad) in part.read.items():
            if bad and self._readers[name].has_default:
                columns[name] = self._in_doubt(name, column, np.isin(np.arange(len(rows)), [*bad]))
            for n, fault in bad.items():
                notes[n].append(f"{self._address(rows[n], name)}: {fault}")
                if isinstance(fault, UnknownLabel) and n not in faults:
                    labels[fault.label] += 1
        totals = (n for n in self._bare_rows(columns, len(rows)) if is_total(names[n]))
        if unusable := dict.fromkeys(totals, _TOTALS) | dict(faults):
            where = np.zeros(len(rows), dtype=np.bool_)
            where[list(unusable)] = True
            columns = {n: self._in_doubt(n, column, where) for n, column in columns.items()}
            notes.update({n: [fault] for n, fault in unusable.items()})
        columns |= self._constants
        for lower, upper, where in list(contradictions(columns, facts)):
            where = np.broadcast_to(where, len(rows))
            for n in np.flatnonzero(where).tolist():
                notes[n].append(self._contradiction(rows[n], lower, upper))
            columns |= {n: self._in_doubt(n, columns[n], where) for n in (lower, upper)}
        for text, aside, where in list(conflicts(Fleet(len(rows), columns), self._rulebook)):
            where = np.broadcast_to(where, len(rows))
            for n in np.flatnonzero(where).tolist():
                notes[n].append(text)
            columns |= {name: self._in_doubt(name, columns[name], where) for name in aside}
        if IMO in part.texts and not "".join(imos).isdigit():
            imos = [imo if imo.isdigit() or not imo else _plain_imo(imo) for imo in imos]
        return Batch(Fleet(len(rows), columns), rows, names, imos, dict(notes), labels)

    def _in_doubt(self, name: str, column: fleet.Column, rows: Mask) -> fleet.Column:
        """A value that cannot be used may be anything. A blank would take the default."""
        fact = self._rulebook.facts[name]
        if not has_default(fact, self._rulebook):
            missing = np.nan if isinstance(column, Spans) else np.uint64(0)
            return rearranged(lambda values: np.where(rows, missing, values), column)
        if not isinstance(column, Spans):
            every = np.uint64(fact.options.every)
            return rearranged(lambda bits: np.where(rows, every, bits), column)
        low, high = anything(fact)
        return Spans(np.where(rows, low, column.low), np.where(rows, high, column.high))

    def _bare_rows(self, columns: Mapping[str, fleet.Column], size: int) -> Iterable[int]:
        """The rows with neither a type nor a date, for a real ship may be called `Somme`."""
        if NAME not in self._giving:
            return ()
        bare = np.ones(size, dtype=np.bool_)
        for name, column in columns.items():
            if name == TYPE:
                bare &= column == 0
            elif isinstance(column, Spans) and self._rulebook.facts[name].type.kind == Kind.DATE:
                bare &= np.isnan(column.low)
        return list(np.flatnonzero(bare).tolist())

    def _address(self, row: int, fact: str) -> str:
        return self._table.address(row, self._giving[fact]) if fact in self._giving else "--set"

    def _contradiction(self, row: int, lower: str, upper: str) -> str:
        word = "after" if self._rulebook.facts[lower].type.kind == Kind.DATE else "above"
        places = f"{self._address(row, lower)} and {self._address(row, upper)}"
        return f"{places}: `{lower}` cannot be {word} `{upper}`, so neither is used"


def _plain_imo(text: str) -> str:
    match = _IMO.fullmatch(without_zero_fraction(text))
    return "".join(match.groups()) if match else without_zero_fraction(text)


def _as_text(cells: Sequence[object]) -> list[str]:
    return [cell.strip() if type(cell) is str else str(cell_text(cell)) for cell in cells]


def _joined(parts: Sequence[_Part]) -> _Part:
    if len(parts) == 1:
        return parts[0]
    placed = list(zip(accumulate((len(p.rows) for p in parts), initial=0), parts, strict=False))
    read = {
        name: (
            rearranged(lambda *arrays: np.concatenate(arrays), *(p.read[name][0] for p in parts)),
            {start + n: fault for start, p in placed for n, fault in p.read[name][1].items()},
        )
        for name in parts[0].read
    }
    return _Part(
        list(chain.from_iterable(p.rows for p in parts)),
        {name: list(chain.from_iterable(p.texts[name] for p in parts)) for name in parts[0].texts},
        read,
        {start + n: fault for start, p in placed for n, fault in p.faults.items()},
    )
