"""Which fact each column gives, by the vocabulary's words or by the user's."""

import re
from collections.abc import Iterator, Mapping, Sequence

from attrs import evolve, frozen

from keelrule.language.terms import Kind
from keelrule.rulebook.fact_parsing import name_finder
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.register_words import Header, header_form, plain_words
from keelrule.rulebook.vocabulary import Fact
from keelrule.ships.register.model import ColumnReading
from keelrule.tables import Column, split_unit
from keelrule.values.dates import DayOrder
from keelrule.values.errors import Place, Unreadable, located, quoted, refuse, suggestion

IGNORE = "ignore"
Choices = Mapping[str, str] | Mapping[int, str]
"""By header or by index: a fact, perhaps with a unit as in `breadth (ft)`, or `ignore`."""

_DATE_FORMAT = re.compile(r"(?:[dmyjta]+ ?)+|date|year|iso")
_DAY_ORDERS: dict[DayOrder, str] = {"dmy": "[djt]+ ?m+ ?[yaj]+", "mdy": "m+ ?[djt]+ ?[yaj]+"}
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")
_WORD_AT_END = re.compile(r"(.+?)(?:[\s_]in)?[\s_,/.-]+([^\s_,/.-]+)\.?")


def column_facts(rulebook: Rulebook) -> dict[str, Fact]:
    """The facts that one cell can give."""
    return {
        name: fact
        for name, fact in rulebook.facts.items()
        if fact.type.kind != Kind.LIST and not (fact.derived or fact.section or fact.ruling)
    }


def fact_named(text: str, rulebook: Rulebook) -> Fact:
    facts = column_facts(rulebook)
    if name := name_finder(facts)(text.strip()):
        return facts[name]
    if name := name_finder(rulebook.facts)(text.strip()):
        raise Unreadable(f"`{name}` does not fit in a cell; give it in a folder of ship files")
    hint = suggestion(text, facts, "`keelrule facts` lists them")
    raise Unreadable(f"{quoted(text)} is not a fact{hint}")


def stated_order(column: Column) -> DayOrder | None:
    """As in `Keel laid (dd/mm/yyyy)`."""
    words = plain_words(column.unit)
    return next((order for order, form in _DAY_ORDERS.items() if re.fullmatch(form, words)), None)


@frozen
class _Match:
    rank: int
    """Of two columns for one fact, the lower is read."""
    entry: Header
    unit: str = ""


class Headers:
    def __init__(self, rulebook: Rulebook, choices: Choices) -> None:
        self._rulebook, self._choices = rulebook, choices
        self._facts = column_facts(rulebook)
        listed = [h for h in rulebook.register_words.headers if h.fact in ("", *self._facts)]
        taken = {form for header in listed for form in header.forms}
        own = [
            Header(tuple(f for f in map(header_form, (name, *fact.names)) if f not in taken), name)
            for name, fact in self._facts.items()
        ]
        self._by_form: dict[str, list[_Match]] = {}
        forms = ((form, entry) for entry in (*own, *listed) for form in entry.forms)
        for rank, (form, entry) in enumerate(forms):
            self._by_form.setdefault(form, []).append(_Match(rank, entry))
        self._last_rank = sum(map(len, self._by_form.values()))
        self._by_symbol = {
            f.symbol: Header((), name) for name, f in self._facts.items() if f.symbol
        }

    def knows(self, header: str) -> bool:
        column = Column(-1, header, *split_unit(header))
        if any(_is_named(column, key) for key in self._choices):
            return True
        return len(header) > 1 and any(self._matches(column))  # a lone `A` is as likely a value

    def read(self, columns: Sequence[Column]) -> list[ColumnReading]:
        chosen = self._chosen(columns)
        matches = {c: list(self._matches(c)) for c in columns if c not in chosen}
        firm = {reading.fact for reading in chosen.values()}
        firm |= {
            self._reading(column, found[0]).fact
            for column, found in matches.items()
            if found and not found[0].entry.unless
        }
        ranked = [(-1, reading) for reading in chosen.values()]
        for column, found in matches.items():
            match = next((m for m in found if firm.isdisjoint(m.entry.unless)), None)
            ignored = ColumnReading(column.index, column.header)
            ranked.append((match.rank, self._reading(column, match)) if match else (0, ignored))
        return _one_for_each_fact([reading for _, reading in sorted(ranked, key=lambda r: r[0])])

    def _matches(self, column: Column) -> Iterator[_Match]:
        """By the whole header, then by the header without what may be a unit."""
        yield from self._named(column.header)
        if column.unit:
            yield from self._named(f"{column.unit} {column.name}")
            name, unit = column.name, column.unit
        elif end := _WORD_AT_END.fullmatch(_CAMEL_HUMP.sub(" ", column.header)):
            name, unit = end[1], end[2]
        else:
            return
        for match in self._named(name):
            fact = self._facts.get(match.entry.fact)
            is_number = fact is not None and fact.type.kind == Kind.NUMBER
            if column.unit or (fact and is_number and not self._misfit(fact, unit)):
                yield _Match(match.rank + (0 if is_number else self._last_rank), match.entry, unit)

    def _named(self, text: str) -> list[_Match]:
        if text in self._by_symbol:
            return [_Match(self._last_rank, self._by_symbol[text])]
        form, prefixes = header_form(text), self._rulebook.register_words.prefixes
        if form not in self._by_form and form.startswith(prefixes):
            form = next((f for f in map(form.removeprefix, prefixes) if f in self._by_form), form)
        return self._by_form.get(form, [])

    def _reading(self, column: Column, match: _Match) -> ColumnReading:
        fact = self._facts.get(match.entry.fact)
        if fact is None:
            return ColumnReading(column.index, column.header, note=match.entry.note)
        written = match.unit if column.header.endswith((")", "]")) else match.unit or column.unit
        if any(other.entry.fact == fact.name for other in self._named(written)):
            written = ""  # `Length overall (LOA)`
        if misfit := self._misfit(fact, written):
            return ColumnReading(column.index, column.header, note=misfit)
        unit = self._unit(fact, written)
        return ColumnReading(column.index, column.header, fact.name, unit, match.entry.note)

    def _misfit(self, fact: Fact, unit: str) -> str:
        """Why what stands in a header's brackets keeps the column from giving this fact."""
        kind, words = fact.type.kind, plain_words(unit)
        if kind == Kind.NUMBER:
            try:
                self._unit(fact, unit)
            except Unreadable as error:
                return str(error)
        elif kind == Kind.DATE and words and not _DATE_FORMAT.fullmatch(words):
            return f"{quoted(unit)} may change what the date means"
        return ""

    def _unit(self, fact: Fact, written: str) -> str:
        usual, units = fact.measure.unit, self._rulebook.units
        if fact.type.kind != Kind.NUMBER or not written.strip("-– "):
            return usual.symbol
        unit = units.find(written, usual.dimension)
        if unit.dimension != usual.dimension:
            raise Unreadable(f"{quoted(written)} is no unit for {units.kind_of(usual.dimension)}")
        return unit.symbol

    def _chosen(self, columns: Sequence[Column]) -> dict[Column, ColumnReading]:
        chosen: dict[Column, ColumnReading] = {}
        for key, target in self._choices.items():
            named = [c for c in columns if key in (c.header, c.index)]
            column = next(iter(named or [c for c in columns if _is_named(c, key)]), None)
            if column is None:
                headers = [c.header for c in columns]
                hint = suggestion(str(key), headers, f"the headers are {', '.join(headers[:30])}")
                raise refuse("--map", f"there is no column {quoted(str(key))}{hint}")
            with located(Place("--map")):
                reading = self._as_told(column, target)
            if reading.fact and any(reading.fact == other.fact for other in chosen.values()):
                raise refuse("--map", f"two columns are to give `{reading.fact}`; keep one")
            chosen[column] = reading
        return chosen

    def _as_told(self, column: Column, target: str) -> ColumnReading:
        if plain_words(target) in ("", IGNORE):
            return ColumnReading(column.index, column.header, note="as asked")
        name, unit = split_unit(target)
        fact = fact_named(name, self._rulebook)
        if not unit:
            end = _WORD_AT_END.fullmatch(_CAMEL_HUMP.sub(" ", column.header))
            own = column.unit or (end[2] if end else "")
            unit = "" if self._misfit(fact, own) else own
        symbol = self._unit(fact, unit)
        return ColumnReading(column.index, column.header, fact.name, symbol, "as asked")


def _is_named(column: Column, key: str | int) -> bool:
    form = header_form(key) if isinstance(key, str) else ""
    return key == column.header or (
        bool(form) and form in (header_form(column.header), header_form(column.name))
    )


def _one_for_each_fact(best_first: Sequence[ColumnReading]) -> list[ColumnReading]:
    givers: dict[str, ColumnReading] = {}
    readings = []
    for reading in best_first:
        if reading.fact and (giver := givers.setdefault(reading.fact, reading)) is not reading:
            note = f"{quoted(giver.header)} gives `{reading.fact}` already"
            reading = evolve(reading, fact="", unit="", note=note)
        readings.append(reading)
    return sorted(readings, key=lambda reading: reading.index)
