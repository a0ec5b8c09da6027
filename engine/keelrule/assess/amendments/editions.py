"""Two rulebooks side by side: where their entries differ, and one ship under both."""

from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from functools import cache

import numpy as np
from attrs import evolve

from keelrule.language.syntax import Op
from keelrule.language.terms import TRUTH, Kind, Term
from keelrule.rulebook.apply.fleet import Column, Items
from keelrule.rulebook.model import Condition, Role, Rulebook, Subject, Version
from keelrule.rulebook.vocabulary import Fact, FactValue, ListItem, Options
from keelrule.values.dates import calendar_date

_NEVER = Condition(Role.IN_FORCE, Term(Op.WORD, TRUTH, text="no"))

_READS = (Op.FACT, Op.FIELD)


class Editions:
    """Tells cheaply what cannot have changed. Whether the rest means the same is asked later."""

    def __init__(self, old: Rulebook, new: Rulebook) -> None:
        self.old, self.new = old, new
        entries = [
            {v: _entry(v, book) for s in book.subjects() for v in s.versions if v.cite}
            for book in (old, new)
        ]
        shared = set(entries[0].values()) & set(entries[1].values())
        self.differing = {v for each in entries for v, entry in each.items() if entry not in shared}
        """The versions that stand in only one of the two."""
        self.same_ground = not self.differing & {*old.regimes.versions, *new.regimes.versions} and (
            _inferences(old) == _inferences(new)
        )

    def may_differ(self, id: str) -> bool:
        used = (
            version
            for book in (self.old, self.new)
            if id in book.requirements
            for subject in with_definitions(book.requirements[id], book)
            for version in subject.versions
        )
        return not self.same_ground or not self.differing.isdisjoint(used)

    def facts_read(self, ids: Collection[str]) -> set[str]:
        """By the regimes and these requirements, and by whatever bounds one of those facts."""
        read: set[str] = set()
        for book in (self.old, self.new):
            subjects = [book.regimes, *(s for id, s in book.requirements.items() if id in ids)]
            terms = [term for s in subjects for version in s.versions for term in version.terms]
            while found := {t.ref for t in book.reached_from(*terms) if t.op in _READS} - read:
                read |= found
                terms = [t for each in book.inferences if each.fact in found for t in each.terms]
        return read

    def instruments(self) -> dict[str, int]:
        """Those of the differing versions, each with the day on which it enters into force."""
        known = self.old.instruments | self.new.instruments
        ids = {version.instrument for version in self.differing}
        return {id: instrument.in_force for id, instrument in known.items() if id in ids}

    def not_yet_in_force(self, as_of: int) -> list[str]:
        """A warning for each of those instruments that an as-of date leaves out."""
        return [
            f"{id} is not in force until {calendar_date(day)}, so it does not count here."
            for id, day in self.instruments().items()
            if day > as_of
        ]


def with_definitions(subject: Subject, rulebook: Rulebook) -> Iterator[Subject]:
    yield subject
    yield from definitions_under(rulebook, *(t for v in subject.versions for t in v.terms))


def definitions_under(rulebook: Rulebook, *terms: Term) -> list[Subject]:
    refs = (term.ref for term in rulebook.reached_from(*terms) if term.op == Op.DEFINITION)
    return [rulebook.definitions[ref] for ref in dict.fromkeys(refs)]


def _entry(version: Version, rulebook: Rulebook) -> Hashable:
    @cache
    def written(term: Term) -> Hashable:
        own = rulebook.definitions[term.ref].versions[0] if term.op == Op.DEFINITION else None
        local = hash(written(own.body)) if own and own.body and not own.cite else None
        options = rulebook.fact(term.args[0].type.of).options if term.options else Options()
        leaves = frozenset(options.leaves_of(term.options))
        return term.op, term.text, term.value, local, leaves, *map(written, term.args)

    loop = version.each and (version.each.list, bool(version.each.where))
    said = version.id, version.form, version.cite, version.instrument, version.text
    return *said, loop, bool(version.departure), bool(version.due), *map(written, version.terms)


def _inferences(rulebook: Rulebook) -> set[Hashable]:
    return {(i.id, i.fact, i.ground, i.value) for i in rulebook.inferences}


def without(rulebook: Rulebook, instruments: Collection[str]) -> Rulebook:
    """As if these instruments had never been adopted."""

    def pruned(subject: Subject) -> Subject:
        gone = {n for n, v in enumerate(subject.versions) if v.instrument in instruments}
        # The versions keep their places, by which the cells name them, and can no longer win.
        versions = tuple(
            evolve(v, conditions=(*v.conditions, _NEVER)) if n in gone else v
            for n, v in enumerate(subject.versions)
        )
        cells = tuple(
            evolve(cell, contenders=tuple(c for c in cell.contenders if c[0] not in gone))
            for cell in subject.cells
        )
        return evolve(subject, versions=versions, cells=cells) if gone else subject

    return evolve(
        rulebook,
        regimes=pruned(rulebook.regimes),
        definitions={id: pruned(s) for id, s in rulebook.definitions.items()},
        requirements={id: pruned(s) for id, s in rulebook.requirements.items()},
    )


def facts_under(
    values: Mapping[str, FactValue], read: Mapping[str, Fact], wanted: Mapping[str, Fact]
) -> dict[str, FactValue]:
    """Facts that were read by one vocabulary, as far as another knows them."""
    found: dict[str, FactValue] = {}
    for name in _common(values, read, wanted):
        value, source, target = values[name], read[name], wanted[name]
        if source.type.kind == Kind.CHOICE and isinstance(value, int):
            value = bits_of(source.options.leaves_of(value), target.options) or target.options.every
        elif source.type.kind == Kind.LIST and isinstance(value, tuple):
            items = (item for item in value if isinstance(item, ListItem))
            value = tuple(
                evolve(i, values=facts_under(i.values, source.fields, target.fields)) for i in items
            )
        found[name] = value
    return found


def columns_under(
    columns: Mapping[str, Column], read: Mapping[str, Fact], wanted: Mapping[str, Fact]
) -> dict[str, Column]:
    """As `facts_under`, for a fleet."""
    found: dict[str, Column] = {}
    for name in _common(columns, read, wanted):
        column, source, target = columns[name], read[name], wanted[name]
        if isinstance(column, Items):
            column = evolve(
                column, fields=columns_under(column.fields, source.fields, target.fields)
            )
        elif isinstance(column, np.ndarray) and source.options.leaves != target.options.leaves:
            distinct, places = np.unique(column, return_inverse=True)
            bits = [bits_of(source.options.leaves_of(int(b)), target.options) for b in distinct]
            column = np.array(bits, dtype=np.uint64)[places]
        found[name] = column
    return found


def _common(
    names: Iterable[str], read: Mapping[str, Fact], wanted: Mapping[str, Fact]
) -> Iterator[str]:
    return (name for name in names if name in wanted and wanted[name].type.matches(read[name].type))


def bits_of(leaves: Iterable[str], options: Options) -> int:
    return sum(1 << options.leaves.index(leaf) for leaf in leaves if leaf in options.leaves)
