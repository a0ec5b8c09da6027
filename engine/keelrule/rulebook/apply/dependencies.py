"""Which facts a value can depend on, so that situations can share the values that cannot differ.

A set of facts is a number with a bit for each. It may hold too many facts, but never too few.
"""

from collections.abc import Iterable
from functools import cached_property, lru_cache

from keelrule.language.syntax import Op
from keelrule.language.terms import Term
from keelrule.rulebook.model import Rulebook, Subject, Version
from keelrule.rulebook.vocabulary import REGIME, upper_bounds

CALLED_UP = "called-up regime"
"""Counts as a fact: the later regime that a ship's past alterations have called up."""


@lru_cache(maxsize=8)
def may_be_called_up(rulebook: Rulebook) -> frozenset[Subject]:
    numbers = {n for method in rulebook.audit.methods if method.recorded for n in method.calls_up}
    subjects = (*rulebook.definitions.values(), *rulebook.requirements.values())
    return frozenset(s for s in subjects if any(v.regulation in numbers for v in s.versions))


@lru_cache(maxsize=8)
def lower_bounds(rulebook: Rulebook) -> dict[str, list[str]]:
    """For each fact, the facts that cannot be above it or after it."""
    found: dict[str, list[str]] = {}
    for name in rulebook.facts:
        for upper in upper_bounds(rulebook.facts, name):
            found.setdefault(upper, []).append(name)
    return found


class Dependencies:
    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        fields = (f"{name}.{inner}" for name, f in rulebook.facts.items() for inner in f.fields)
        names = (*rulebook.facts, *fields, CALLED_UP)
        self._bits = {name: 1 << place for place, name in enumerate(names)}
        self._known: dict[Term | Version | Subject, int] = {}

    def of(self, part: Term | Version | Subject) -> int:
        """The facts under a term, under the verdict of a version, or under a choice of version."""
        found = self._known.get(part)
        if found is None:
            found = self._known[part] = self._found(part)
        return found

    def affected_by(self, names: Iterable[str]) -> int:
        """These facts, and every fact that may be inferred from them or bounded by them."""
        changed, so_far = sum(self._bits[name] for name in set(names)), 0
        while changed != so_far:
            so_far = changed
            for name, inputs in self._inferred:
                if inputs & changed:
                    changed |= self._bits[name]
        return changed

    @cached_property
    def _inferred(self) -> list[tuple[str, int]]:
        rulebook, bits = self._rulebook, self._bits
        recorded = self._of_all(method.recorded for method in rulebook.audit.methods)
        found = [(REGIME, self.of(rulebook.regimes)), (CALLED_UP, recorded | bits[REGIME])]
        for inference in rulebook.inferences:
            terms = (inference.when, inference.at_least, inference.at_most)
            found.append((inference.fact, self._of_all(terms)))
        for name, fact in rulebook.facts.items():
            for upper in fact.not_above:
                found += [(name, bits[upper]), (upper, bits[name])]
        return found

    def _of_all(self, parts: Iterable[Term | None]) -> int:
        found = 0
        for part in parts:
            if part is not None:
                found |= self.of(part)
        return found

    def _found(self, part: Term | Version | Subject) -> int:
        if isinstance(part, Term):
            return self._of_all(part.args) | self._of_name(part)
        if isinstance(part, Version):
            listed = self._bits[part.each.list] if part.each else 0
            return listed | self._of_all(part.terms[len(part.conditions) :])
        called_up = self._bits[CALLED_UP] if part in may_be_called_up(self._rulebook) else 0
        conditions = (c.term for version in part.versions for c in version.conditions)
        tests = (test for cell in part.cells for test in cell.tests)
        return called_up | self._of_all(conditions) | self._of_all(tests)

    def _of_name(self, term: Term) -> int:
        if term.op is not Op.DEFINITION:
            return self._bits.get(term.ref, 0)
        subject = self._rulebook.definitions[term.ref]
        return self.of(subject) | self._of_all(version.body for version in subject.versions)


@lru_cache(maxsize=8)
def dependencies_of(rulebook: Rulebook) -> Dependencies:
    return Dependencies(rulebook)
