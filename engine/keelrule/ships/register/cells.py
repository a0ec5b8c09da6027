"""One column's cells as a column of a fleet. Each distinct cell is read once."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, cast

import numpy as np
from attrs import evolve, frozen

from keelrule.language.columns import NONE, Floats
from keelrule.language.terms import Kind
from keelrule.rulebook.apply.fleet import Column, Spans, column_of
from keelrule.rulebook.fact_parsing import read_text
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.register_words import rule_for
from keelrule.rulebook.vocabulary import TYPE, Fact, FactValue, Ground, Span
from keelrule.ships.register.plain import as_days, plain_days, plain_numbers
from keelrule.ships.register.short_dates import (
    needs_its_order,
    with_its_century,
    without_zero_parts,
)
from keelrule.tables import (
    Cells,
    Coded,
    cell_text,
    from_serial_date,
    is_ambiguous,
    without_zero_fraction,
)
from keelrule.tables.coded import cell_list, coded_from
from keelrule.tables.notation import serial_of
from keelrule.values.blanks import means_not_known, means_nothing
from keelrule.values.dates import DayOrder, calendar_date, read_date, today
from keelrule.values.documents import key_form
from keelrule.values.errors import Unreadable, quoted
from keelrule.values.labels import plain_words

Read = tuple[Column, dict[int, Unreadable]]
"""A column with each bad cell left unknown, and those cells' faults by position."""

_REMEMBERED = 50_000
_ZERO = re.compile(r"0+(?:[.,]0*)?|0000-00-00")
_USUAL_DAYS = read_date("1910")[0], today() + 30 * 365
_TYPED_YEARS = range(1900, 2060)


class UnknownLabel(Unreadable):
    def __init__(self, label: str) -> None:
        super().__init__(f"{quoted(label)} is not a known type; `keelrule facts type` lists them")
        self.label = label


class Interpreted(Unreadable):
    """A cell that gives a value, but not without a note."""

    def __init__(
        self, note: str, value: FactValue | None, implies: Sequence[tuple[str, FactValue]] = ()
    ) -> None:
        super().__init__(note)
        self.value, self.implies = value, implies


@frozen
class AmbiguityRules:
    """How a cell with two readings is read. By default it is refused."""

    number: Callable[[str], str] = str
    day_order: Callable[[str], DayOrder | None] = lambda text: None
    told_order: DayOrder | None = None
    from_1904: bool = False
    first_of_january_is_a_year: bool = False


class CellReader:
    def __init__(
        self, fact: Fact, unit: str, rulebook: Rulebook, ambiguity: AmbiguityRules
    ) -> None:
        measure = evolve(fact.measure, unit=rulebook.units.by_symbol.get(unit, fact.measure.unit))
        self._fact, self._kind = evolve(fact, measure=measure), fact.type.kind
        self._rulebook, self._ambiguity = rulebook, ambiguity
        self._placeholders = rulebook.register_words.placeholder_dates
        self._usual_days: tuple[float, float] = (
            (np.inf, np.inf) if ambiguity.first_of_january_is_a_year else _USUAL_DAYS
        )
        self._placeholders_among_usual = [
            day
            for day, last in self._placeholders
            if _USUAL_DAYS[0] <= day == last <= _USUAL_DAYS[1]
        ]
        self.has_default = has_default(fact, rulebook)
        self._zero_is_blank = fact.name in rulebook.register_words.zero_is_blank
        self._may_group = measure.most >= 1000 * measure.unit.factor
        self.outcome = lru_cache(_REMEMBERED)(self._value_or_fault)

    def value(self, text: str) -> FactValue | None:
        fact = self._fact
        if self.has_default and means_not_known(text):
            raise Unreadable(f"{quoted(text)} is taken as not known, and not as the default")
        if means_nothing(text) or (self._zero_is_blank and _ZERO.fullmatch(text)):
            return None
        if fact.name == TYPE:
            return self._type(text)
        if self._kind == Kind.DATE:
            return self._date(text)
        if self._kind == Kind.TRUTH:
            meant = self._rulebook.register_words.wording.same.get(plain_words(text), ())
            text = meant[0] if meant in (("true",), ("false",)) else text
        if self._kind == Kind.NUMBER and self._may_group and is_ambiguous(text):
            text = self._ambiguity.number(text)
        return read_text(fact, text, self._rulebook.units)

    def _type(self, label: str) -> FactValue | None:
        words, options = self._rulebook.register_words, self._fact.options
        rule, trade = rule_for(label, words.type_rules), rule_for(label, words.trade_rules)
        bits = rule.bits if rule else words.type_codes.get(without_zero_fraction(label))
        if key_form(label) in options.labels and not (rule and rule.first):
            bits = options.meanings[options.labels[key_form(label)]]
        if trade and trade.implies:
            raise Interpreted(f"{quoted(label)}: {trade.note}", bits or None, trade.implies)
        if bits is None:
            raise UnknownLabel(label)
        return bits or None

    def _date(self, text: str) -> FactValue | None:
        rules = self._ambiguity
        if (whole := with_its_century(text, order_is_told=bool(rules.told_order))) != text:
            raise Interpreted(f"{quoted(text)} is read as {quoted(whole)}", self._date(whole))
        if needs_its_order(text):
            fix = "add `--dates dmy` or `--dates mdy`, or write all four digits of the year"
            raise Unreadable(f"{quoted(text)} could start with the day, month or year; {fix}")
        order = rules.day_order(text) if _has_day_and_month(text) else rules.told_order
        written = from_serial_date(without_zero_parts(text), from_1904=rules.from_1904)
        days = cast(Span | None, read_text(self._fact, written, self._rulebook.units, order=order))
        if days is None or days[0] == NONE:
            return days
        is_day, day = days[0] == days[1], calendar_date(days[0])
        if is_day and rules.first_of_january_is_a_year and (day.month, day.day) == (1, 1):
            return self._date(str(day.year))
        if any(first <= days[0] and days[1] <= last for first, last in self._placeholders):
            raise Unreadable(f"{quoted(text)} is a usual placeholder, so it is not used")
        if days[0] > _USUAL_DAYS[1]:
            raise Unreadable(f"{quoted(text)} is decades from now, so it is not used")
        year = serial_of(day, from_1904=rules.from_1904)
        if is_day and year in _TYPED_YEARS:
            note = f"{quoted(text)} is the number {year} in a date cell, so it is read as that year"
            raise Interpreted(note, read_date(str(year)))
        return days

    def read_texts(self, texts: Sequence[str]) -> Read:
        if self._kind == Kind.NUMBER:
            values = plain_numbers(texts, may_group=self._may_group)
            values *= self._fact.measure.unit.factor
        elif self._kind == Kind.DATE:
            values = plain_days(texts)
        else:
            return _spread(self._read_each, coded_from(texts))
        low = self._admitted(values)
        rest = [n for n in np.flatnonzero(np.isnan(low)).tolist() if texts[n]]
        if not rest:
            return Spans(low, low), {}
        others, faults = _spread(self._read_each, coded_from([texts[n] for n in rest]))
        assert isinstance(others, Spans)
        high = low if others.low is others.high else low.copy()
        low[rest], high[rest] = others.low, others.high
        return Spans(low, high), {rest[n]: fault for n, fault in faults.items()}

    def read_values(self, cells: Cells) -> Read:
        """From Python's own list or array."""
        return self._native(cells) or _spread(self.read_texts, _as_texts(cells))

    def _read_each(self, texts: Sequence[str]) -> Read:
        outcomes = list(map(self.outcome, texts))
        faults = {n: fault for n, fault in enumerate(outcomes) if isinstance(fault, Unreadable)}
        return column_of(list(map(_value_of, outcomes)), self._fact), faults

    def _value_or_fault(self, text: str) -> FactValue | Unreadable | None:
        try:
            return self.value(text)
        except Unreadable as fault:
            return fault.with_traceback(None)

    def _native(self, cells: Cells) -> Read | None:
        """An array of numbers or of days needs no text, except to say what is wrong with one."""
        if not isinstance(cells, np.ndarray):
            return None
        if self._kind == Kind.NUMBER and (cells.dtype.kind in "iu" or cells.dtype == np.float64):
            given = cells.astype(np.float64, copy=False)
            factor = self._fact.measure.unit.factor
            given = given if factor == 1 else given * factor
        elif self._kind == Kind.DATE and cells.dtype.kind == "M" and _is_to_the_day(cells):
            given = as_days(cells)
        else:
            return None
        values, faults = self._admitted(given), {}
        if values is not given:
            for n in np.flatnonzero(np.isnan(values) & ~np.isnan(given)).tolist():
                outcome = self.outcome(cell_text(cells[n]))
                if isinstance(outcome, Unreadable):
                    faults[n] = outcome
                if (value := _value_of(outcome)) is not None:
                    if cast(Span, value)[0] != cast(Span, value)[1]:
                        return None  # a range of days needs the full reader
                    values[n] = cast(Span, value)[0]
        return Spans(values, values), faults

    def _admitted(self, values: Floats) -> Floats:
        """The very same array if every value is plausible; else a copy with NaN for the others."""
        measure, is_date = self._fact.measure, self._kind == Kind.DATE
        least, most = self._usual_days if is_date else (measure.least, measure.most)
        doubtful = (values < least) | (values > most)
        for day in self._placeholders_among_usual if is_date else ():
            doubtful |= values == day
        if measure.whole:
            doubtful |= np.floor(values) < values
        if self._zero_is_blank and not is_date and least <= 0:
            doubtful |= values == 0
        return np.where(doubtful, np.nan, values) if doubtful.any() else values


def _value_of(outcome: FactValue | Unreadable | None) -> FactValue | None:
    if isinstance(outcome, Unreadable):
        return outcome.value if isinstance(outcome, Interpreted) else None
    return outcome


def has_default(fact: Fact, rulebook: Rulebook) -> bool:
    """For every ship, or only for some."""
    inferred = (i.fact for i in rulebook.inferences if i.ground == Ground.DEFAULT)
    return fact.default is not None or fact.name in inferred


def _has_day_and_month(text: str) -> bool:
    return is_ambiguous(text) and len(re.findall(r"\d+", text)) > 2


def _is_to_the_day(dates: np.ndarray[Any, Any]) -> bool:
    return np.datetime_data(dates.dtype)[0] not in ("Y", "M")


def _as_texts(cells: Cells) -> Coded:
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "biufM":
        values, inverse = np.unique(cells, return_inverse=True)
        return Coded(list(map(cell_text, values)), inverse)
    try:
        coded = coded_from(cell_list(cells))
    except TypeError:  # a list in a cell
        coded = coded_from(list(map(cell_text, cell_list(cells))))
    return Coded(list(map(cell_text, coded.cells)), coded.codes)


def _spread(read: Callable[[Sequence[str]], Read], coded: Coded) -> Read:
    """Reads the distinct cells, and gives each row its own."""
    (column, faults), codes = read(coded.cells), coded.codes
    bad = np.flatnonzero(np.isin(codes, list(faults))).tolist() if faults else []
    return rearranged(lambda values: values.take(codes), column), {n: faults[codes[n]] for n in bad}


def rearranged(change: Callable[..., Any], *columns: Column) -> Column:
    """Columns of one fact as one, through a function of their arrays. What is exact stays so."""
    spans = [column for column in columns if isinstance(column, Spans)]
    if not spans:
        return cast(Column, change(*columns))
    low = change(*(span.low for span in spans))
    is_exact = all(span.low is span.high for span in spans)
    return Spans(low, low if is_exact else change(*(span.high for span in spans)))
