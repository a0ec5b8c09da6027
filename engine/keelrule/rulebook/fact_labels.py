"""Which fact a label names, in a register's header or a ship file's key, and in which unit."""

import re
from collections.abc import Iterator
from functools import lru_cache

from attrs import evolve, frozen

from keelrule.language.terms import Kind
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.register_words import Header
from keelrule.rulebook.vocabulary import Fact
from keelrule.values.errors import Unreadable, quoted
from keelrule.values.labels import Labels, label_form, plain_words, split_last_word, split_unit
from keelrule.values.units_in_notes import is_unit

_DATE_FORMAT = re.compile(r"(?:[dmyjta]+ ?)+|date|year|month|day|iso")
_REFERENCE = re.compile(
    r"\s*\((?:(?:reg(?:ulation)?|chapter)\b\.? *\w[^()]*|(?:where|if) applicable)\)", re.I
)
_BY_WORDS, _WITH_A_REMARK = 10_000, 20_000


@frozen
class Match:
    rank: int
    """Of two labels for one fact, the lower is read."""
    entry: Header
    unit: str = ""
    """What may be its unit, as written."""
    is_spelt: bool = True
    """If not, only its words match, and the values must confirm it."""


def column_facts(rulebook: Rulebook) -> dict[str, Fact]:
    """The facts that one cell can give."""
    return {
        name: fact
        for name, fact in rulebook.facts.items()
        if fact.type.kind != Kind.LIST and not (fact.derived or fact.section or fact.ruling)
    }


class FactLabels:
    def __init__(self, rulebook: Rulebook) -> None:
        self.facts, self._units = column_facts(rulebook), rulebook.units
        words = rulebook.register_words
        listed = [h for h in words.headers if not h.fact or h.fact in self.facts]
        taken = {label_form(name) for header in listed for name in header.names}
        own = [
            Header(tuple(n for n in (name, *fact.names) if label_form(n) not in taken), name)
            for name, fact in self.facts.items()
        ]

        def beside(name: str) -> frozenset[str]:
            is_date = not name or self.facts[name].type.kind == Kind.DATE
            keys = (name, "date") if is_date else (name,)
            return frozenset(word for key in keys for word in words.beside.get(key, ()))

        names = [(name, entry) for entry in (*own, *listed) for name in entry.names]
        entries = ((name, beside(e.fact), Match(rank, e)) for rank, (name, e) in enumerate(names))
        self.labels = Labels(words.wording, entries)
        self._by_symbol = {
            fact.symbol: [Match(len(names), Header((), name))]
            for name, fact in self.facts.items()
            if fact.symbol
        }
        self.matches = lru_cache(4096)(lambda label, unit="": list(self._matches(label, unit)))

    def _matches(self, label: str, unit_below: str) -> Iterator[Match]:
        """By spelling before words; by the whole label before the label without its unit."""
        label = _REFERENCE.sub("", label)
        name, unit = (label, unit_below) if unit_below else split_unit(label)
        is_marked = bool(unit)
        if not is_marked:
            name, unit = split_last_word(label)
        elif not unit_below and self._is_more_words(unit):
            yield from self._spelt(label) or self._worded(label)  # `Tonnage (GT)`, `GT (ITC 69)`
        for named in (self._spelt, self._worded):
            yield from (evolve(match, unit=unit_below) for match in named(label))
            if is_marked and not unit_below:
                yield from named(f"{unit} {name}")
            for match in named(name) if unit and not unit_below else ():
                fact = self.facts.get(match.entry.fact)
                if fact and fact.type.kind == Kind.NUMBER:
                    is_a_name = any(other.entry.fact == fact.name for other in self._spelt(unit))
                    if is_marked or not self.misfit(fact, unit):  # `Length overall (LOA)`
                        yield evolve(match, unit="" if is_a_name else unit)
                elif is_marked:
                    yield evolve(match, rank=match.rank + _WITH_A_REMARK, unit=unit)

    def _is_more_words(self, bracketed: str) -> bool:
        is_a_name = any(match.entry.fact for match in self._spelt(bracketed))
        return is_a_name or not is_unit(bracketed, self._units)

    def _spelt(self, text: str) -> list[Match]:
        return self._by_symbol.get(text) or self.labels.spelt(text)

    def _worded(self, text: str) -> list[Match]:
        found = self.labels.worded(text)
        return [evolve(m, rank=m.rank + _BY_WORDS, is_spelt=False) for m in found]

    def misfit(self, fact: Fact, unit: str) -> str:
        """Why what stands in a label's brackets keeps it from giving this fact."""
        kind, words = fact.type.kind, plain_words(unit)
        if kind == Kind.NUMBER:
            try:
                self.unit(fact, unit)
            except Unreadable as error:
                return str(error)
        elif kind == Kind.DATE and words and not _DATE_FORMAT.fullmatch(words):
            return f"{quoted(unit)} may change what the date means"
        return ""

    def unit(self, fact: Fact, written: str) -> str:
        """The symbol of the unit of its bare numbers."""
        usual, units = fact.measure.unit, self._units
        if fact.type.kind != Kind.NUMBER or not written.strip("-– "):
            return usual.symbol
        unit = units.find(written, usual.dimension)
        if unit.dimension != usual.dimension:
            kind = units.kind_of(usual.dimension)
            raise Unreadable(f"{quoted(written)} is not a unit of {kind}")
        return unit.symbol


@lru_cache(maxsize=8)
def fact_labels(rulebook: Rulebook) -> FactLabels:
    return FactLabels(rulebook)
