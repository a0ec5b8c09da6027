"""The first rows of a register, whose values confirm what a header seems to say."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import compress

from keelrule.language.terms import Kind
from keelrule.rulebook.fact_labels import fact_labels
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE, Fact, FactValue
from keelrule.ships.register.cells import AmbiguityRules, CellReader, Interpreted, has_default
from keelrule.ships.register.model import ColumnReading
from keelrule.tables import Column, Table, cell_text, means_nothing, without_zero_fraction
from keelrule.values.dates import calendar_date
from keelrule.values.errors import Unreadable, quoted
from keelrule.values.labels import split_words
from keelrule.values.units_in_notes import unit_in_notes

BUILD_DATES = ("delivery_date", "keel_date", "contract_date")
_TONNAGE = "gross_tonnage"
_KEY_WORDS = {"keel_date": "keel", "contract_date": "contract"}
_ROWS, _DISTINCT, _FEW_YEARS, _MOST_HINTS = 300, 30, 5, 3
_LONG_LABEL = 50
_HALF, _NEARLY_ALL = 0.5, 0.8


class Samples:
    def __init__(self, table: Table, rulebook: Rulebook) -> None:
        self._table, self._rulebook = table, rulebook

    @cached_property
    def _first_rows(self) -> dict[Column, list[str]]:
        chunk = next(self._table.chunks(size=_ROWS, lenient=True), None)
        if chunk is None:
            return {column: [] for column in self._table.columns}
        sound = [row not in chunk.faults for row in chunk.rows]
        return {column: list(compress(cells, sound)) for column, cells in chunk.cells.items()}

    def _cells(self, column: Column) -> Iterator[str]:
        """The first distinct cells that say something. Most questions need only one or two."""
        arrays, seen = self._table.grid.by_column, {"0"}
        texts = map(cell_text, arrays[column.index][:_ROWS]) if arrays else self._first_rows[column]
        for text in texts:
            if len(seen) > _DISTINCT:
                return
            if text and text not in seen and not means_nothing(text):
                seen.add(text)
                yield text

    def texts(self, column: Column) -> list[str]:
        return list(self._cells(column))

    def _values(self, column: Column, fact: Fact, unit: str) -> Iterator[FactValue | bool | None]:
        """False for a cell that cannot be read either way round."""
        readers = [
            CellReader(fact, unit, self._rulebook, rules)
            for rules in (
                AmbiguityRules(lambda text: text.replace(".", ","), lambda text: "dmy"),
                AmbiguityRules(lambda text: text + "0", lambda text: "mdy"),
            )
        ]
        for text in self._cells(column):
            outcomes = (reader.outcome(text) for reader in readers)
            found = (o.value if isinstance(o, Interpreted) else o for o in outcomes)
            yield next((value for value in found if not isinstance(value, Unreadable)), False)

    def share(self, column: Column, fact: Fact, unit: str = "") -> float:
        """Of the cells that say something, those that can be read as this fact."""
        readable = [value is not False for value in self._values(column, fact, unit)]
        return sum(readable) / len(readable) if readable else 0.0

    def are_codes(self, column: Column) -> bool:
        are_numbers = (without_zero_fraction(text).isdigit() for text in self._cells(column))
        return next(are_numbers, False) and all(are_numbers)

    def _is_prose(self, column: Column) -> bool:
        lengths = [len(text) for text in self.texts(column)]
        return sum(lengths) > _LONG_LABEL * len(lengths)

    def are_years(self, column: Column, fact: Fact) -> bool:
        """Databases store a year as its first of January."""
        days = []
        for value in self._values(column, fact, ""):
            if isinstance(value, tuple) and isinstance(value[0], int):
                days.append(calendar_date(value[0]))
                if value[0] != value[-1] or (days[-1].month, days[-1].day) != (1, 1):
                    return False
        return len(days) >= _FEW_YEARS

    def unit_of_lengths(self, column: Column) -> str:
        """From a title or a column of units, for a column of bare numbers."""
        notes = self._table.titles
        for other in self._table.columns:
            if {"unit", "units", "uom"}.intersection(split_words(other.header)):
                notes += self.texts(other)
        is_bare = notes and any(text[-1].isdigit() for text in self._cells(column))
        return unit_in_notes(notes, "m", self._rulebook.units) if is_bare else ""

    def doubt(self, column: Column, fact: Fact, unit: str, *, is_sure: bool) -> str:
        """Why the values deny the header. A header that is sure needs no confirmation."""
        # To ignore the column of a fact with a default would give every ship that default.
        if fact.type.kind == Kind.TEXT or has_default(fact, self._rulebook):
            return ""
        if fact.name == TYPE and self.are_codes(column):
            is_ais = self.share(column, fact) >= _NEARLY_ALL
            return "" if is_ais else "its numbers are not AIS type codes"
        if len(column.name) == 1 and self.texts(column) == ["1"]:
            return "its values are all 0 or 1, as in a tick box"
        if is_sure or not self.texts(column) or self.share(column, fact, unit) >= _HALF:
            return ""
        return f"its values, such as {quoted(self.texts(column)[0])}, do not fit `{fact.name}`"

    def hints(self, readings: Sequence[ColumnReading], given: set[str]) -> Iterator[str]:
        """The ignored columns that look like a date, a type or a tonnage that no other gives."""
        facts, words = self._rulebook.facts, fact_labels(self._rulebook).labels.words
        pairs = zip(self._table.columns, readings, strict=True)
        unread = [column for column, reading in pairs if not (reading.fact or reading.is_chosen)]
        wanted = {
            BUILD_DATES[0]: ("dates", "the date of build", given.isdisjoint(BUILD_DATES)),
            TYPE: ("ship types", "the ship type", TYPE not in given),
            BUILD_DATES[1]: ("dates", "the keel date", BUILD_DATES[1] not in given),
            BUILD_DATES[2]: ("dates", "the building contract date", BUILD_DATES[2] not in given),
            _TONNAGE: ("tonnages", "the gross tonnage", _TONNAGE not in given),
        }

        def looks_like(column: Column, name: str) -> bool:
            own = words(column.header)
            dated = next((date for date, word in _KEY_WORDS.items() if word in own), BUILD_DATES[0])
            if name in BUILD_DATES and name != dated:
                return False
            if name == _TONNAGE:
                if "tonnage" not in own or own & {"net", "deadweight"}:
                    return False
            elif name == TYPE and (self.are_codes(column) or self._is_prose(column)):
                return False
            elif name != TYPE and any(
                len(text) in (5, 6) and text.isdigit() for text in self.texts(column)
            ):
                return False  # any such number could be a count of days, or a month
            return self.share(column, facts[name]) >= (_HALF if name == TYPE else _NEARLY_ALL)

        for name, (kind, what, is_missing) in wanted.items():
            found = (
                [c for c in unread if looks_like(c, name)] if is_missing and name in facts else []
            )
            for column in found[:_MOST_HINTS]:
                yield (
                    f"The column {quoted(column.header)} seems to hold {kind}, and was not read."
                    f' If it is {what}, add `--map "{column.header}={name}"`.'
                )
