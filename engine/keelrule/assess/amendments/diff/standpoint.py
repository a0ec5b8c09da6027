"""The law as it reads for one class of ships: what their type and age determine is taken out."""

from collections.abc import Iterable
from functools import cache

from attrs import evolve, frozen

from keelrule.assess.amendments.diff.implication import may_hold
from keelrule.assess.amendments.diff.normal_form import Meanings, Statement, denied, joined
from keelrule.assess.rulebook.reach import is_given
from keelrule.assess.working.view import View
from keelrule.language.columns import NONE
from keelrule.language.syntax import Op
from keelrule.language.terms import DATE, TRUTH, Term
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.model import Subject, Version
from keelrule.rulebook.vocabulary import AS_OF, REGIME, TYPE

YES, NO = Term(Op.WORD, TRUTH, text="yes", value=1.0), Term(Op.WORD, TRUTH, text="no")
_NO_VALUE = Term(Op.WORD, DATE, text="none", value=NONE)


@frozen
class Candidate:
    version: Version
    condition: Term
    """What is not yet determined of its own conditions."""
    wins: Statement
    """They hold, and those of no later version do."""


def connected(op: Op, parts: Iterable[Term]) -> Term:
    """`and` or `or`, without the parts that are already determined."""
    neutral, decisive = (YES, NO) if op == Op.AND else (NO, YES)
    left = tuple(dict.fromkeys(part for part in parts if part is not neutral))
    if decisive in left or len(left) < 2:
        return decisive if decisive in left else left[0] if left else neutral
    return Term(op, TRUTH, left, variables=tuple({v: 0 for p in left for v in p.variables}))


class Standpoint:
    """A check keeps its comparisons even where the ship's figures decide them, since the wording
    is compared. Those figures count only in a condition, or in the test of an `if`."""

    def __init__(self, situation: Situation) -> None:
        self.situation, self.rulebook = situation, situation.rulebook
        self.view = View(situation.frame)
        self.settled = cache(self._settled)
        self.candidates = cache(self._candidates)
        self.formula = cache(self._formula)
        self.meanings = Meanings(self.rulebook, lambda ref: self.formula(ref, False))
        self.of_conditions = Meanings(self.rulebook, lambda ref: self.formula(ref, True))

    @property
    def types(self) -> int:
        return self.view.bits(Term(Op.FACT, self.rulebook.facts[TYPE].type, ref=TYPE))

    def value_of(self, term: Term) -> float | None:
        if any(part.ref == AS_OF for part in term.walk()):
            return None
        low, high = self.view.span(term)
        return low if low == high else None

    def _candidates(self, subject: Subject) -> list[Candidate]:
        found: list[Candidate] = []
        taken: list[Statement] = []
        for version in subject.versions:
            if any(self.view.truth(c.term) is False for c in version.conditions):
                continue
            asked = (c.term for c in version.conditions if not is_given(c.role, c.term))
            condition = connected(Op.AND, (self.settled(term, True) for term in asked))
            holds = self.of_conditions.statement(condition)
            wins = joined(True, [holds, *map(denied, taken)])
            if may_hold(wins):
                found.append(Candidate(version, condition, wins))
                taken.append(holds)
        return found

    def _formula(self, ref: str, is_condition: bool) -> Term:
        """A definition's versions as one formula."""
        found = self.candidates(self.rulebook.definitions[ref])
        formula = _NO_VALUE if may_hold(*(denied(c.wins) for c in found)) else None
        for candidate in reversed(found):
            assert candidate.version.body
            body = self.settled(candidate.version.body, is_condition)
            args = (candidate.condition, body, formula or body)
            formula = Term(Op.IF, body.type, args, variables=body.variables) if formula else body
        return formula or _NO_VALUE

    def _settled(self, term: Term, is_condition: bool) -> Term:
        if term.type == TRUTH and not term.variables and (is_condition or self._is_of_class(term)):
            holds = self.view.truth(term)
            if holds is not None:
                return YES if holds else NO
        if term.op == Op.IF:
            moves = any(part.ref == AS_OF for part in term.args[0].walk())
            test = self.settled(term.args[0], is_condition or not moves)
            then, otherwise = (self.settled(arg, is_condition) for arg in term.args[1:])
            if test in (YES, NO):
                return then if test is YES else otherwise
            return evolve(term, args=(test, then, otherwise))
        if term.op == Op.DEFINITION and term.type in (TRUTH, DATE):
            formula = self.formula(term.ref, is_condition)
            if formula in (YES, NO) or (formula.type == DATE and formula.op == Op.FACT):
                return formula
        if not term.args or term.op in (Op.IS, Op.OF_SHIP):
            return term
        args = tuple(self.settled(arg, is_condition) for arg in term.args)
        if term.op in (Op.AND, Op.OR):
            return connected(term.op, args)
        if term.op == Op.NOT and args[0] in (YES, NO):
            return NO if args[0] is YES else YES
        return term if args == term.args else evolve(term, args=args)

    def _is_of_class(self, term: Term) -> bool:
        """Whether it tests no more than the type and the age of the ship."""
        if term.op not in (Op.IS, Op.COMPARE) or any(p.ref == AS_OF for p in term.walk()):
            return term.op == Op.WORD
        facts = (
            self.rulebook.facts[p.ref] for p in self.rulebook.reached_from(term) if p.op == Op.FACT
        )
        return all(f.name in (TYPE, REGIME, AS_OF) or f.moves_as_of or f.ruling for f in facts)
