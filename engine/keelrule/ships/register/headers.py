"""Which fact each column gives: by its header's words and its first values, or as the user says."""

import re
from collections.abc import Iterator, Mapping, Sequence

from attrs import evolve

from keelrule.language.terms import Kind
from keelrule.rulebook.fact_labels import Match, column_facts, fact_labels
from keelrule.rulebook.fact_parsing import name_finder
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import TYPE, Fact
from keelrule.ships.register.model import AS_ASKED, ColumnReading
from keelrule.ships.register.samples import BUILD_DATES, Samples
from keelrule.tables import Column, split_unit
from keelrule.values.dates import DayOrder
from keelrule.values.errors import Place, Unreadable, located, quoted, refuse, suggestion
from keelrule.values.labels import label_form, plain_words, split_last_word
from keelrule.values.units_in_notes import UnitInDoubt

IGNORE = "ignore"
Choices = Mapping[str, str] | Mapping[int, str]
"""By header or by index: a fact, perhaps with a unit as in `breadth (ft)`, or `ignore`."""

DATE_PARTS, MORE = ("month", "day"), "more"
_JOINED = (TYPE, *BUILD_DATES)
_DAY_ORDERS: dict[DayOrder, str] = {"dmy": "[djt]+ ?m+ ?[yaj]+", "mdy": "m+ ?[djt]+ ?[yaj]+"}


def fact_named(text: str, rulebook: Rulebook) -> Fact:
    facts = column_facts(rulebook)
    if name := name_finder(facts)(text.strip()):
        return facts[name]
    if name := name_finder(rulebook.facts)(text.strip()):
        raise Unreadable(f"`{name}` does not fit in a cell; enter it in a folder of ship files")
    hint = suggestion(text, facts, "`keelrule facts` lists them")
    raise Unreadable(f"{quoted(text)} is not a fact{hint}")


def stated_order(column: Column) -> DayOrder | None:
    """As in `Keel laid (dd/mm/yyyy)`."""
    words = plain_words(column.unit)
    return next((order for order, form in _DAY_ORDERS.items() if re.fullmatch(form, words)), None)


class Headers:
    def __init__(self, rulebook: Rulebook, choices: Choices) -> None:
        self._rulebook, self._choices, self._labels = rulebook, choices, fact_labels(rulebook)

    def knows(self, header: str) -> bool:
        column = Column(-1, header, *split_unit(header))
        if any(_is_named(column, key) for key in self._choices):
            return True
        # A lone `A` is as likely a value.
        if len(header) == 1 or not any(map(str.isalpha, header)):
            return False
        return any(match.entry.fact or match.entry.note for match in self._labels.matches(header))

    def read(self, columns: Sequence[Column], samples: Samples) -> list[ColumnReading]:
        chosen = self._chosen(columns)
        options = {c: list(self._options(c, samples)) for c in columns if c not in chosen}
        for column in _lettered(columns, options):
            note = "it is one of a series of lettered columns"
            options[column] = [(0, (), ColumnReading(column.index, column.header, note=note))]
        firm = {reading.fact for reading in chosen.values()}
        firm |= {found[0][2].fact for found in options.values() if found and not found[0][1]}
        ranked = [(-1, reading) for reading in chosen.values()]
        for column, found in options.items():
            usable = ((rank, r) for rank, unless, r in found if firm.isdisjoint(unless))
            ranked.append(next(usable, (0, ColumnReading(column.index, column.header))))
        return self._shared_out([reading for _, reading in sorted(ranked, key=lambda r: r[0])])

    def _options(
        self, column: Column, samples: Samples
    ) -> Iterator[tuple[int, tuple[str, ...], ColumnReading]]:
        """Each with its rank, and the facts whose columns rule it out."""
        below = "" if split_unit(column.header)[1] else column.unit
        matches = self._labels.matches(column.header, below)
        for match in matches:
            yield match.rank, match.entry.unless, self._reading(column, match, samples)
            if not match.entry.unless:
                return

    def _reading(self, column: Column, match: Match, samples: Samples) -> ColumnReading:
        ignored = ColumnReading(column.index, column.header)
        fact = self._labels.facts.get(match.entry.fact)
        if fact is None:
            return evolve(ignored, note=match.entry.note)
        misfit = self._labels.misfit(fact, match.unit)
        if match.entry.unless and (remark := _remark(column.header, "" if misfit else match.unit)):
            return evolve(ignored, note=f"{quoted(remark)} may change which length it is")
        if misfit:
            return evolve(ignored, note=misfit)
        unit = self._labels.unit(fact, match.unit)
        reading = evolve(ignored, fact=fact.name, unit=unit, note=match.entry.note)
        if fact.type.kind == Kind.DATE and not match.is_spelt:
            parts = self._labels.labels.words(column.header) & {"year", *DATE_PARTS}
            if len(parts) == 1 and "year" not in parts and not samples.share(column, fact):
                return evolve(reading, part=min(parts), note="")
        is_sure = match.is_spelt and len(column.name) > 1
        if doubt := samples.doubt(column, fact, unit, is_sure=is_sure):
            return evolve(ignored, note=doubt)
        if unit == "m" and not match.unit:
            try:
                if (said := samples.unit_of_lengths(column)) not in ("", unit):
                    return evolve(reading, unit=said, note="the unit is taken from the title")
            except UnitInDoubt as error:
                told = f'`--map "{column.header}={fact.name} ({error.symbol})"`'
                return evolve(ignored, note=f"it {error}; add {told}, or the same with `(m)`")
        if fact.name == TYPE and samples.are_codes(column):
            return evolve(reading, note="its numbers are taken as AIS type codes")
        if fact.type.kind == Kind.DATE and samples.are_years(column, fact):
            return evolve(reading, part="year", note="every date is 1 January, so it is a year")
        return reading

    def _shared_out(self, best_first: Sequence[ColumnReading]) -> list[ColumnReading]:
        """One column for each fact, except for types, dates of build and the parts of a date."""
        givers: dict[tuple[str, str], ColumnReading] = {}
        readings = []
        for reading in sorted(best_first, key=lambda reading: reading.part in DATE_PARTS):
            part = reading.part if reading.part in DATE_PARTS else ""
            giver = givers.setdefault((reading.fact, part), reading)
            ignored = ColumnReading(reading.index, reading.header)
            if part and (reading.fact, "") not in givers:
                reading = evolve(ignored, note=f"no column gives the year of this {part}")
            elif giver is not reading and reading.fact in _JOINED and not (part or giver.is_chosen):
                reading = evolve(reading, part=MORE)
            elif reading.fact and giver is not reading:
                reading = evolve(ignored, note=f"{quoted(giver.header)} gives this already")
            readings.append(reading)
        return sorted(readings, key=lambda reading: reading.index)

    def _chosen(self, columns: Sequence[Column]) -> dict[Column, ColumnReading]:
        chosen: dict[Column, ColumnReading] = {}
        for key, target in self._choices.items():
            column = column_named(key, columns)
            with located(Place("--map")):
                reading = self._as_told(column, target)
            if reading.fact and any(reading.fact == other.fact for other in chosen.values()):
                raise refuse("--map", f"two columns are to give `{reading.fact}`; keep one")
            chosen[column] = reading
        return chosen

    def _as_told(self, column: Column, target: str) -> ColumnReading:
        if plain_words(target) in ("", IGNORE):
            return ColumnReading(column.index, column.header, note=AS_ASKED)
        name, unit = split_unit(target)
        fact = fact_named(name, self._rulebook)
        if not unit:
            own = column.unit or split_last_word(column.header)[1]
            unit = "" if self._labels.misfit(fact, own) else own
        symbol = self._labels.unit(fact, unit)
        return ColumnReading(column.index, column.header, fact.name, symbol, AS_ASKED)


def column_named(key: str | int, columns: Sequence[Column], option: str = "--map") -> Column:
    """By its header or its index, as the user names it."""
    named = [c for c in columns if key in (c.header, c.index)]
    for column in named or [c for c in columns if _is_named(c, key)]:
        return column
    headers = [c.header for c in columns]
    hint = suggestion(str(key), headers, f"the headers are {', '.join(headers[:30])}")
    raise refuse(option, f"there is no column {quoted(str(key))}{hint}")


def _remark(header: str, unit: str) -> str:
    """What stands in brackets beside the unit, as in `Length (reg.) (m)`."""
    return next((text for text in re.findall(r"\(([^()]*)\)", header) if text.strip() != unit), "")


def _is_named(column: Column, key: str | int) -> bool:
    form = label_form(key) if isinstance(key, str) else ""
    return key == column.header or (
        bool(form) and form in (label_form(column.header), label_form(column.name))
    )


def _lettered(
    columns: Sequence[Column], options: Mapping[Column, Sequence[tuple[int, object, ColumnReading]]]
) -> list[Column]:
    """`A` and `B` beside `C` are tick boxes or antenna offsets, not the index and the breadth."""
    letters = {ord(c.header): c for c in columns if len(c.header) == 1 and c in options}
    others = [n for n, c in letters.items() if not (options[c] and options[c][0][2].fact)]
    for number in others:
        others += [n for n in (number - 1, number + 1) if n in letters and n not in others]
    return [letters[n] for n in others if options[letters[n]] and options[letters[n]][0][2].fact]
