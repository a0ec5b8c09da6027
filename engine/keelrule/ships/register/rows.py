"""Rows as a batch of ships. A value that cannot be true is set aside, with a note."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import cast

import numpy as np
from attrs import define, field

from keelrule.language.columns import NONE, Mask, anywhere
from keelrule.language.terms import Kind
from keelrule.rulebook.apply.conflicting_facts import conflicts
from keelrule.rulebook.apply.fleet import Column, Fleet, Spans, contradictions
from keelrule.rulebook.apply.knowledge import anything
from keelrule.rulebook.fact_formatting import fact_names
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE, Span
from keelrule.ships.register.cells import Interpreted, Read, UnknownLabel, has_default, rearranged
from keelrule.ships.register.model import Batch
from keelrule.ships.register.samples import BUILD_DATES
from keelrule.ships.ship import IMO, NAME
from keelrule.tables import is_total, without_zero_fraction

_IMO = re.compile(r"(?:IMO ?)?(\d)[\s.,']?(\d{3})[\s.,']?(\d{3})", re.I)
_TOTALS = "this looks like a row of totals, so its cells are not used"
_SUM_ROUNDING = 0.005


@define
class Rows:
    """Some rows as they were read. Positions count from the first of them."""

    numbers: Sequence[int]
    texts: dict[str, Sequence[str]]
    read: dict[str, Read]
    faults: dict[int, str] = field(factory=dict)
    """Why a whole row is unusable."""


def checked_batch(
    rows: Rows,
    constants: Mapping[str, Column],
    rulebook: Rulebook,
    address: Callable[[int, str], str],
) -> Batch:
    """`address` names the cell of a fact in a row."""
    size, facts = len(rows.numbers), rulebook.facts
    names, imos = (rows.texts.get(fact) or [""] * size for fact in (NAME, IMO))
    columns = {name: column for name, (column, _) in rows.read.items()}
    notes: dict[int, list[str]] = defaultdict(list)
    labels: Counter[str] = Counter()

    def at(positions: Iterable[int]) -> Mask:
        where = np.zeros(size, dtype=np.bool_)
        where[list(positions)] = True
        return where

    def set_aside(
        names: Iterable[str], where: Mask, note: str = "", cells: Iterable[str] = ()
    ) -> None:
        where = np.broadcast_to(where, size)
        columns.update({name: _in_doubt(name, columns[name], where, rulebook) for name in names})
        for n in np.flatnonzero(where).tolist() if note else ():
            places = " and ".join(address(rows.numbers[n], name) for name in cells)
            notes[n].append(f"{places}: {note}" if places else note)

    implied: dict[tuple[str, object], list[int]] = defaultdict(list)
    for name, (_, bad) in rows.read.items():
        if bad and has_default(facts[name], rulebook):
            set_aside([name], at(n for n in bad if not isinstance(bad[n], Interpreted)))
        for n, fault in bad.items():
            notes[n].append(f"{address(rows.numbers[n], name)}: {fault}")
            if isinstance(fault, UnknownLabel) and n not in rows.faults:
                labels[fault.label] += 1
            for statement in fault.implies if isinstance(fault, Interpreted) else ():
                implied[statement].append(n)
    for (name, value), positions in implied.items():
        stated = cast(Spans, columns.get(name) or Spans(*[np.full(size, np.nan)] * 2))
        where = at(positions) & np.isnan(stated.low)
        low, high = cast(Span, value)
        columns[name] = Spans(np.where(where, low, stated.low), np.where(where, high, stated.high))
    if unusable := dict.fromkeys(_totals(rows, columns, rulebook), _TOTALS) | rows.faults:
        set_aside(list(columns), at(unusable))
        notes.update({n: [fault] for n, fault in unusable.items()})
    columns |= constants
    for lower, upper, where in list(contradictions(columns, facts)):
        word = "after" if facts[lower].type.kind == Kind.DATE else "above"
        low_name, high_name = fact_names(rulebook, (lower, upper)).values()
        note = f"{low_name} cannot be {word} {high_name}, so neither is used"
        set_aside((lower, upper), where, note, (lower, upper))
    for name, where in list(_decades_early(columns, rulebook)):
        note = f"{fact_names(rulebook, [name])[name]} is decades before delivery, so it is not used"
        set_aside([name], where, note, [name])
    for text, aside, where in list(conflicts(Fleet(size, columns), rulebook)):
        set_aside(aside, where, text)
    if IMO in rows.texts and not "".join(imos).isdigit():
        imos = [imo if imo.isdigit() or not imo else _plain_imo(imo) for imo in imos]
    return Batch(Fleet(size, columns), rows.numbers, names, imos, dict(notes), labels)


def _decades_early(columns: Mapping[str, Column], rulebook: Rulebook) -> Iterator[tuple[str, Mask]]:
    delivery, longest = columns.get(BUILD_DATES[0]), rulebook.register_words.longest_build
    for name in BUILD_DATES[1:]:
        if (
            longest
            and isinstance(delivery, Spans)
            and isinstance(start := columns.get(name), Spans)
        ):
            where = delivery.low - start.high > longest
            if anywhere(where) and anywhere(where := where & (start.high > NONE)):
                yield name, where


def _totals(rows: Rows, columns: Mapping[str, Column], rulebook: Rulebook) -> Iterator[int]:
    """Only among rows with neither a type nor a date, for a real ship may be called `Somme`."""
    if NAME not in rows.texts:
        return
    bare, names = np.ones(len(rows.numbers), dtype=np.bool_), rows.texts[NAME]
    numbers = []
    for name, column in columns.items():
        kind = rulebook.facts[name].type.kind
        if name == TYPE:
            bare &= column == 0
        elif isinstance(column, Spans) and kind == Kind.DATE:
            bare &= ~(column.low > NONE)
        elif isinstance(column, Spans) and kind == Kind.NUMBER:
            numbers.append(column.low)
    found = np.flatnonzero(bare).tolist()
    yield from (n for n in found if is_total(names[n]))
    if nameless := [n for n in found if n > 1 and not names[n]]:
        for values in numbers:
            running = np.nancumsum(values)
            start = 0.0  # a subtotal covers the rows since the last one
            for n in nameless:
                sums = running[n - 1] - start, running[n - 1] / 2, running[n - 1]
                if any(abs(values[n] - total) < _SUM_ROUNDING * values[n] for total in sums):
                    start = running[n]
                    yield n


def _plain_imo(text: str) -> str:
    match = _IMO.fullmatch(without_zero_fraction(text))
    return "".join(match.groups()) if match else without_zero_fraction(text)


def _in_doubt(name: str, column: Column, rows: Mask, rulebook: Rulebook) -> Column:
    """A value that cannot be used may be anything. A blank would take the default."""
    fact = rulebook.facts[name]
    if not has_default(fact, rulebook):
        missing = np.nan if isinstance(column, Spans) else np.uint64(0)
        return rearranged(lambda values: np.where(rows, missing, values), column)
    if not isinstance(column, Spans):
        every = np.uint64(fact.options.every)
        return rearranged(lambda bits: np.where(rows, every, bits), column)
    low, high = anything(fact)
    return Spans(np.where(rows, low, column.low), np.where(rows, high, column.high))
