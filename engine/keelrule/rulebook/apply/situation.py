"""Some ships under a rulebook on a day: what the evaluator gets its names from."""

from collections.abc import Collection, Iterator
from functools import cache, cached_property
from typing import Any, cast

import numpy as np
from attrs import evolve

from keelrule.language.columns import (
    ALWAYS,
    NEVER,
    Bits,
    Causes,
    Choice,
    Floats,
    Number,
    Value,
    anywhere,
    both,
)
from keelrule.language.evaluator import Formulas, Frame, ItemTable
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term
from keelrule.rulebook.apply import knowledge
from keelrule.rulebook.apply.dependencies import dependencies_of, lower_bounds, may_be_called_up
from keelrule.rulebook.apply.fleet import Column, Fleet, Items, Spans
from keelrule.rulebook.apply.selection import Regimes, Selection, select
from keelrule.rulebook.model import Rulebook, Subject, Version
from keelrule.rulebook.vocabulary import (
    AS_OF,
    IMPOSED_REGIME,
    REGIME,
    Fact,
    Ground,
    upper_bounds,
)

BEFORE = "before."


def assumptions(rulebook: Rulebook, *, typical: bool = False) -> frozenset[str]:
    """The ids of the assumptions made unasked, and if wanted of the typical ranges too."""
    grounds = (Ground.ASSUMED, Ground.TYPICAL) if typical else (Ground.ASSUMED,)
    return frozenset(i.id for i in rulebook.inferences if i.ground in grounds)


class Situation:
    def __init__(
        self,
        rulebook: Rulebook,
        fleet: Fleet,
        as_of: Floats,
        assumed: Collection[str],
        before: Fleet | None = None,
        after: Situation | None = None,
        doubted: frozenset[str] = frozenset(),
    ) -> None:
        """`before` holds the same ships before an alteration. Their situation gets `after`.

        The facts in `doubted` do not take their defaults.
        """
        self.doubted = doubted
        self.rulebook, self.fleet, self.size = rulebook, fleet, fleet.size
        self.as_of, self.assumed = as_of, frozenset(assumed)
        self._before, self._after = before, after
        self._prefix = "" if after is None else BEFORE
        self.frame = Frame(self)
        self._facts: dict[str, Value] = {AS_OF: Number(as_of)}
        self._spans: dict[str, Spans] = {}
        self._tables: dict[str, ItemTable] = {}
        self._selections: dict[Subject, Selection] = {}
        self.outcomes: dict[Version, Any] = {}
        """What `verdicts.judge_version` has found for a single ship."""
        self._base, self._changed = self, 0

    def assuming(self, assumed: Collection[str], doubted: Collection[str] = ()) -> Situation:
        if self._after is not None:
            return self._after.assuming(assumed, doubted).before
        doubts = self.doubted.union(doubted)
        return Situation(self.rulebook, self.fleet, self.as_of, assumed, self._before, None, doubts)

    def variant(self, assumed: Collection[str], doubted: Collection[str] = ()) -> Situation:
        """As `assuming`, but it shares with this situation every value that cannot differ."""
        other, ids = self.assuming(assumed, doubted), self.assumed.symmetric_difference(assumed)
        inferred = (inference.fact for inference in self.rulebook.inferences if inference.id in ids)
        other._changed = dependencies_of(self.rulebook).affected_by([*inferred, *doubted])
        other._base = self
        other.frame.share(lambda term: other.source_of(term).frame)
        return other

    def source_of(self, part: Term | Version | Subject) -> Situation:
        """The situation that works out a value, the verdict of a version or a choice of version."""
        if self._base is self or dependencies_of(self.rulebook).of(part) & self._changed:
            return self
        return self._base

    def forget(self) -> None:
        """Frees every column worked out so far, which would else wait for the cycle collector."""
        for situation in (self, *(vars(self).pop(n, self) for n in ("unassumed", "called_up"))):
            situation.frame.forget()
            for known in (situation._spans, situation._tables, situation._selections):
                known.clear()
            situation.outcomes.clear()
            situation._facts = {AS_OF: Number(self.as_of)}

    @cached_property
    def before(self) -> Situation:
        fleet = self._before or Fleet(self.size, {})
        return Situation(self.rulebook, fleet, self.as_of, self.assumed, None, self, self.doubted)

    @cached_property
    def unassumed(self) -> Situation:
        return self.assuming(())

    @cached_property
    def called_up(self) -> Situation:
        """The same ships, each under the later regime that its past alterations have called up."""
        left, bits, tests = ALWAYS, np.zeros(1, dtype=np.uint64), []
        meanings = self.rulebook.facts[REGIME].options.meanings
        for method in self.rulebook.audit.methods:
            if method.recorded and anywhere((test := self.frame.truth(method.recorded)).may):
                bits = bits | both(left, test.may) * np.uint64(meanings[method.after])
                left = both(left, ~test.must)
                tests.append(test)
        if not tests:
            return self
        later = Situation(
            self.rulebook,
            self.fleet,
            self.as_of,
            self.assumed,
            self._before,
            self._after,
            self.doubted,
        )
        later._facts[REGIME] = Choice(bits | left * self.regime.bits, (*tests, self.regime))
        vars(later)["called_up"] = later
        return later

    @property
    def regime(self) -> Choice:
        return cast(Choice, self.fact(REGIME))

    def selection(self, subject: Subject) -> Selection:
        if subject not in self._selections:
            if (source := self.source_of(subject)) is not self:
                return source.selection(subject)
            law = self.called_up if subject in may_be_called_up(self.rulebook) else self
            self._selections[subject] = select(subject, law.frame)
        return self._selections[subject]

    def versions(self, subject: Subject) -> list[Version]:
        """Those that may be the law for any of the ships, the latest first."""
        return [version for version, _ in self.selection(subject).candidates]

    def reached_from(self, *terms: Term) -> Iterator[Term]:
        """Every part of the terms, and of the formulas that their definitions may have here."""
        seen: set[str] = set()
        waiting = list(terms)
        for root in waiting:
            for term in root.walk():
                yield term
                if term.op == Op.DEFINITION and term.ref not in seen:
                    seen.add(term.ref)
                    versions = self.versions(self.rulebook.definitions[term.ref])
                    waiting += [version.body for version in versions if version.body]

    def fact(self, name: str) -> Value:
        if name not in self._facts:
            self._facts[name] = self._regimes() if name == REGIME else self._known(name)
        return self._facts[name]

    def table(self, name: str) -> ItemTable:
        if name not in self._tables:
            self._tables[name] = self._table(self._declared(name))
        return self._tables[name]

    def formulas(self, name: str) -> Formulas:
        subject = self.rulebook.definitions[name]
        selection = self.selection(subject)
        bodies = [(rows, version.body) for version, rows in selection.candidates if version.body]
        parameters = tuple(parameter for parameter, _ in subject.parameters)
        return Formulas(parameters, bodies, selection.none, selection.needs)

    def other_ship(self, name: str) -> Frame:
        """`before.` and `after.` each mean one ship, whichever of the two is being read."""
        later = self._after or self
        return later.before.frame if f"{name}." == BEFORE else later.frame

    def _regimes(self) -> Regimes:
        imposed = cast(Bits | None, self.fleet.columns.get(IMPOSED_REGIME))
        bit_of = self.rulebook.facts[REGIME].options.meanings
        return Regimes(self.selection(self.rulebook.regimes), bit_of, imposed)

    def _declared(self, ref: str) -> Fact:
        fact = self.rulebook.fact(ref)
        return evolve(fact, default=None) if ref in self.doubted else fact

    def _known(self, name: str) -> Value:
        facts = self.rulebook.facts
        fact, column = self._declared(name), self.fleet.columns.get(name)
        if fact.type.kind == Kind.CHOICE:
            return knowledge.chosen(fact, column, self._inferences(name), self._itself(name))
        known = self._unbounded(name)
        if known.low is not known.high:
            lowers = lower_bounds(self.rulebook).get(name, ())
            uppers = [self._unbounded(upper) for upper in upper_bounds(facts, name)]
            known = knowledge.bounded(known, [self._unbounded(n) for n in lowers], uppers)
        return knowledge.as_value(fact, known, self._itself(name))

    def _unbounded(self, name: str) -> Spans:
        if name not in self._spans:
            fact, column = self._declared(name), self.fleet.columns.get(name)
            self._spans[name] = knowledge.spans(fact, column, self._inferences(name))
        return self._spans[name]

    def _inferences(self, name: str) -> knowledge.Inferences:
        mine = [inference for inference in self.rulebook.inferences if inference.fact == name]
        firm = (Ground.OVERRIDES,) if name in self.doubted else (Ground.DEFAULT, Ground.OVERRIDES)
        return [
            *((i, lambda: self.frame) for i in mine if i.ground in firm),
            *((i, lambda: self.unassumed.frame) for i in mine if i.id in self.assumed),
        ]

    def _itself(self, name: str) -> Causes:
        needs = {self._prefix + name: ALWAYS}
        return lambda: needs

    def _table(self, fact: Fact) -> ItemTable:
        given = NEVER if fact.default is None else ALWAYS
        absent = Items(np.zeros(0, dtype=np.intp), given, (), {})
        items = cast(Items, self.fleet.columns.get(fact.name, absent))

        @cache
        def field(ref: str) -> Value:
            inner = self._declared(ref)
            column: Column | None = items.fields.get(ref.partition(".")[2])
            if inner.type.kind == Kind.CHOICE:
                return knowledge.chosen(inner, column, (), self._itself(ref))
            return knowledge.as_value(inner, knowledge.spans(inner, column, ()), self._itself(ref))

        return ItemTable(self._prefix + fact.name, items.counts, items.given, items.labels, field)
