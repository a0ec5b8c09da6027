"""Sorts ships into classes, so that versions which share them out are known to leave no gap.

Three-valued logic alone would not see that "before 2009" or "from 2009" must hold of a ship
whose keel date is missing. Within each class it is determined, and the ship is in one.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import product
from math import prod

from attrs import evolve, frozen

from keelrule.language.syntax import Op
from keelrule.language.terms import TRUTH, Term
from keelrule.rulebook.model import ShipClass, Subject, Version, option_test
from keelrule.rulebook.vocabulary import REGIME, TYPE, Fact

MAX_CELLS = 200


@frozen
class _Class:
    """One side of a division of ships: its test, and what that says of a version's condition."""

    test: Term
    decides: Callable[[Term], bool | None]


def meaning(term: Term) -> Hashable:
    """Equal for terms that differ only in spelling, such as `L > 80 m` and `length > 80000 mm`."""
    if term.op in (Op.NUMBER, Op.DATE):
        return term.type.kind, term.type.dimension, float(f"{term.value:.12g}")
    if term.op == Op.IS:
        return term.op, meaning(term.args[0]), term.options
    return term.op, term.ref or term.text, term.value, term.variables, *map(meaning, term.args)


def atom(term: Term) -> tuple[Hashable, bool]:
    """A condition as a statement and whether it affirms it: `a < b` denies `a >= b`."""
    if term.op == Op.NOT:
        statement, affirms = atom(term.args[0])
        return statement, not affirms
    if term.op == Op.COMPARE and term.text in (">=", "<", "<=", ">"):
        sides = term.args if term.text in (">=", "<") else term.args[::-1]
        return (">=", *map(meaning, sides)), "=" in term.text
    return meaning(term), True


class Sorter:
    def __init__(self, facts: dict[str, Fact], regimes: Sequence[Version] = ()) -> None:
        self._facts = facts
        every_type, bits = facts[TYPE].options.every, facts[REGIME].options.tests
        self._types_of = {bits[r.id]: r.options_of(TYPE, every_type) for r in regimes}

    def sorted(self, subject: Subject) -> Subject:
        """The subject with the cells that its versions call for."""
        asked = [[c.term for c in version.conditions] for version in subject.versions]
        common = tuple(term for term in asked[0] if all(term in others for others in asked))
        asked = [[term for term in terms if term not in common] for terms in asked]
        divisions: list[list[_Class]] = []
        for division in self._divisions([term for terms in asked for term in terms]):
            if prod(map(len, divisions)) * len(division) <= MAX_CELLS:
                divisions.append(division)
        cells = (
            _cell(classes, asked)
            for classes in product(*divisions)
            if self._feasible([*common, *(c.test for c in classes)])
        )
        return evolve(subject, common=common, cells=tuple(cells))

    def _divisions(self, terms: list[Term]) -> Iterator[list[_Class]]:
        choices: dict[str, tuple[Term, list[int]]] = {}
        atoms: dict[Hashable, dict[bool, Term]] = {}
        for term in terms:
            if tested := option_test(term):
                choices.setdefault(tested[0].ref, (tested[0], []))[1].append(tested[1])
            else:
                statement, affirms = atom(term)
                atoms.setdefault(statement, {})[affirms] = term
        for choice, masks in choices.values():
            parts = [self._facts[choice.ref].options.every]
            for mask in masks:
                parts = [side for part in parts for side in (part & mask, part & ~mask) if side]
            yield [_option_class(choice, part) for part in parts]
        for sides in atoms.values():
            if len(sides) == 2:
                yield [_atom_class(term) for term in sides.values()]

    def _feasible(self, tests: list[Term]) -> bool:
        """No passenger ship has a regime for cargo ships."""
        bits = {TYPE: -1, REGIME: -1}
        for choice, mask in filter(None, map(option_test, tests)):
            bits[choice.ref] = bits.get(choice.ref, -1) & mask
        pairs = self._types_of.items()
        return not pairs or any(r & bits[REGIME] and types & bits[TYPE] for r, types in pairs)


def _option_class(choice: Term, part: int) -> _Class:
    def decides(term: Term) -> bool | None:
        tested = option_test(term)
        return bool(tested[1] & part) if tested and tested[0].ref == choice.ref else None

    return _Class(Term(Op.IS, TRUTH, (choice,), options=part), decides)


def _atom_class(test: Term) -> _Class:
    statement, affirms = atom(test)

    def decides(term: Term) -> bool | None:
        other, other_affirms = atom(term)
        return affirms == other_affirms if other == statement else None

    return _Class(test, decides)


def _cell(classes: Sequence[_Class], asked: list[list[Term]]) -> ShipClass:
    contenders = []
    for index, terms in enumerate(asked):
        answers = [{c.decides(term) for c in classes} for term in terms]
        if not any(False in answer for answer in answers):
            left = (term for term, answer in zip(terms, answers, strict=True) if True not in answer)
            contenders.append((index, tuple(left)))
    return ShipClass(tuple(c.test for c in classes), tuple(contenders))
