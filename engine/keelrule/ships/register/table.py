"""A register that is a table."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import accumulate, chain, islice
from pathlib import Path

import numpy as np
from attrs import evolve

from keelrule.language.terms import Kind
from keelrule.rulebook.apply import fleet
from keelrule.rulebook.model import Rulebook
from keelrule.ships.register.ambiguous_cells import AmbiguousCells
from keelrule.ships.register.cells import AmbiguityRules, CellReader, Interpreted, rearranged
from keelrule.ships.register.headers import DATE_PARTS, MORE
from keelrule.ships.register.model import BATCH_SHIPS, Batch, ColumnReading
from keelrule.ships.register.rows import Rows, checked_batch
from keelrule.ships.register.second_columns import both_columns
from keelrule.ships.ship import IMO, NAME
from keelrule.tables import Column, Table, cell_text, means_nothing, without_zero_fraction
from keelrule.tables.coded import cell_list
from keelrule.values.dates import DayOrder
from keelrule.values.errors import quoted, refuse

_STRETCH = 2_000
_WIDE = 25
_ORDER_WORDS = {"dmy": "day before month", "mdy": "month before day"}


class TableRegister:
    def __init__(
        self,
        table: Table,
        readings: Sequence[ColumnReading],
        constants: Mapping[str, fleet.Column],
        rulebook: Rulebook,
        dates: DayOrder | None,
        files: Sequence[Path],
        hints: Sequence[str],
    ) -> None:
        self.name, self.files, self.about_ships = table.name, files, table.grid.about_rows
        self._table, self._constants, self._rulebook = table, constants, rulebook
        self._hints, self._readings = hints, dict(zip(table.columns, readings, strict=True))
        used = {column: r for column, r in self._readings.items() if r.fact}
        self._giving = {r.fact: column for column, r in used.items() if r.part in ("", "year")}
        self._parts = {(r.fact, r.part): c for c, r in used.items() if r.part in DATE_PARTS}
        self._more = {column: r.fact for column, r in used.items() if r.part == MORE}
        facts = {c: rulebook.facts[r.fact] for c, r in used.items() if r.part not in DATE_PARTS}
        self._ambiguous = AmbiguousCells(table, facts, dates)
        readers = {
            column: CellReader(fact, used[column].unit, rulebook, self._ambiguity(column))
            for column, fact in facts.items()
            if fact.type.kind != Kind.TEXT
        }
        self._readers = {name: readers[c] for name, c in self._giving.items() if c in readers}
        self._more_readers = {column: readers[column] for column in self._more}
        self._faults: Counter[str] = Counter()
        self._with_values: set[str] = set()

    @property
    def columns(self) -> list[ColumnReading]:
        found = dict(self._readings)
        for column, order in self._ambiguous.orders_used.items():
            note = "; ".join(filter(None, [found[column].note, _ORDER_WORDS[order]]))
            found[column] = evolve(found[column], note=note)
        return list(found.values())

    @property
    def remarks(self) -> list[str]:
        remarks = [
            f"No cell of the column {quoted(self._giving[name].header)} could be read."
            f' If it holds something else, add `--map "{self._giving[name].header}=ignore"`.'
            for name, count in self._faults.items()
            if count and name not in self._with_values
        ]
        remarks += [
            f"The sheet {quoted(sheet)} may list ships too, and was not read; see `--sheet`."
            for sheet in (*self._table.other_sheets, *self._table.lesser_sheets)
        ]
        if encoding := self._table.grid.guessed_encoding:
            remarks.append(
                f"The file is not UTF-8, and its encoding was guessed as {encoding}."
                " If names look wrong, name the encoding with `--encoding`."
            )
        return [*self._hints, *remarks]

    def batches(self, size: int = BATCH_SHIPS) -> Iterator[Batch]:
        size = size if len(self._giving) < _WIDE else min(size, BATCH_SHIPS // 2)
        has_arrays = self._table.grid.by_column and not (self._parts or self._more)
        stretch = size if has_arrays else math.gcd(size, _STRETCH)
        parts = self._arrays(size) if has_arrays else self._texts(stretch)
        is_empty = True
        while some := list(islice(parts, size // stretch)):
            is_empty, rows = False, _joined(some)
            self._count_faults(rows)
            yield checked_batch(rows, self._constants, self._rulebook, self._address)
        if is_empty:
            raise refuse(self._table.place(), "there is no ship under these headers; add a row")

    def _count_faults(self, rows: Rows) -> None:
        for name, (column, faults) in rows.read.items():
            self._faults[name] += sum(not isinstance(f, Interpreted) for f in faults.values())
            if name not in self._with_values and _has_a_value(column):
                self._with_values.add(name)

    def _ambiguity(self, column: Column) -> AmbiguityRules:
        cells = self._ambiguous
        return AmbiguityRules(
            partial(cells.number, column),
            partial(cells.day_order, column),
            cells.told_order(column),
            self._table.grid.counts_from_1904,
            self._readings[column].part == "year",
        )

    def _texts(self, size: int) -> Iterator[Rows]:
        """A few rows at a time, so that cells are read while still in the processor's cache."""
        wanted = [*self._giving.values(), *self._parts.values(), *self._more]
        for chunk in self._table.chunks(wanted, size=size, lenient=True):
            cells = {name: chunk[column] for name, column in self._giving.items()}
            for name in {name for name, part in self._parts if part == DATE_PARTS[0]}:
                parts = [
                    chunk[self._parts[name, p]] for p in DATE_PARTS if (name, p) in self._parts
                ]
                cells[name] = list(map(_whole_date, cells[name], *parts, strict=False))
            read = {name: reader.read_texts(cells[name]) for name, reader in self._readers.items()}
            for column, name in self._more.items():
                second = self._more_readers[column].read_texts(chunk[column])
                read[name] = both_columns(read[name], second, quoted(column.header))
            yield Rows(
                chunk.rows,
                {name: cells[name] for name in (NAME, IMO) if name in cells},
                read,
                {chunk.rows.index(row): fault for row, fault in chunk.faults.items()},
            )

    def _arrays(self, size: int) -> Iterator[Rows]:
        grid = self._table.grid
        for start in range(0, grid.about_rows, size):
            end = min(start + size, grid.about_rows)
            cells = {name: grid.by_column[c.index][start:end] for name, c in self._giving.items()}
            yield Rows(
                range(start + 1, end + 1),
                {name: _as_text(cell_list(cells[name])) for name in (NAME, IMO) if name in cells},
                {name: reader.read_values(cells[name]) for name, reader in self._readers.items()},
            )

    def _address(self, row: int, fact: str) -> str:
        return self._table.address(row, self._giving[fact]) if fact in self._giving else "--set"


def _has_a_value(column: fleet.Column) -> bool:
    if isinstance(column, fleet.Spans):
        return not np.isnan(column.low).all()
    return isinstance(column, np.ndarray) and bool(column.any())


def _whole_date(year: str, *month_and_day: str) -> str:
    parts = [without_zero_fraction(year)]
    for part in map(without_zero_fraction, month_and_day):
        if len(parts[0]) != len("2020") or means_nothing(part) or not part.strip("0"):
            break
        parts.append(part)
    return "-".join(parts)


def _as_text(cells: Sequence[object]) -> list[str]:
    return [cell.strip() if type(cell) is str else str(cell_text(cell)) for cell in cells]


def _joined(parts: Sequence[Rows]) -> Rows:
    if len(parts) == 1:
        return parts[0]
    placed = list(zip(accumulate((len(p.numbers) for p in parts), initial=0), parts, strict=False))
    read = {
        name: (
            rearranged(lambda *arrays: np.concatenate(arrays), *(p.read[name][0] for p in parts)),
            {start + n: fault for start, p in placed for n, fault in p.read[name][1].items()},
        )
        for name in parts[0].read
    }
    return Rows(
        list(chain.from_iterable(p.numbers for p in parts)),
        {name: list(chain.from_iterable(p.texts[name] for p in parts)) for name in parts[0].texts},
        read,
        {start + n: fault for start, p in placed for n, fault in p.faults.items()},
    )
