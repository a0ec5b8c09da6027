"""Terms in a normal form, equal where only the spelling differs: `B / 20` and `5% * breadth`."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import cast

from attrs import evolve, field, frozen

from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term
from keelrule.rulebook.model import Rulebook

type Product = frozenset[tuple[Hashable, float]]
"""Factors, each with its power."""
type Sum = frozenset[tuple[Product, float]]
"""Products, each with its coefficient."""

_MOST_MULTIPLIED_OUT = 64


@frozen(cache_hash=True)
class Measured:
    name: Hashable
    never_negative: bool = False


@frozen(cache_hash=True)
class Extreme:
    greatest: bool
    among: frozenset[Sum]


@frozen(cache_hash=True)
class Either:
    test: Statement
    then: Sum
    otherwise: Sum


@frozen(cache_hash=True)
class Joined:
    every: bool
    parts: frozenset[Statement]


@frozen(cache_hash=True)
class Positive:
    """The sum is above zero, or unless `strictly` it may be zero."""

    sum: Sum
    strictly: bool


@frozen(cache_hash=True)
class Among:
    subject: Hashable
    inside: frozenset[Hashable]
    outside: frozenset[Hashable] = field(eq=False)


Statement = Joined | Positive | Among
TRUE, FALSE = Joined(True, frozenset()), Joined(False, frozenset())


def joined(every: bool, parts: Iterable[Statement]) -> Statement:
    flat: set[Statement] = set()
    for part in parts:
        flat |= part.parts if isinstance(part, Joined) and part.every == every else {part}
    if (decisive := FALSE if every else TRUE) in flat:
        return decisive
    return flat.pop() if len(flat) == 1 else Joined(every, frozenset(flat))


def denied(statement: Statement) -> Statement:
    if isinstance(statement, Joined):
        return Joined(not statement.every, frozenset(map(denied, statement.parts)))
    if isinstance(statement, Positive):
        return Positive(added((statement.sum, -1)), not statement.strictly)
    return Among(statement.subject, statement.outside, statement.inside)


def branched(test: Statement, then: Statement, otherwise: Statement) -> Statement:
    return joined(False, [joined(True, [test, then]), joined(True, [denied(test), otherwise])])


def added(*parts: tuple[Sum, float]) -> Sum:
    """The total of some sums, each times a number."""
    total: dict[Product, float] = {}
    for sum, times in parts:
        for product, coefficient in sum:
            term = coefficient * times
            both = total.get(product, 0.0) + term
            total[product] = float(f"{both:.12g}") if abs(both) > 1e-11 * abs(term) else 0.0
    return frozenset(entry for entry in total.items() if entry[1])


def _constant(value: float) -> Sum:
    return added((frozenset({(frozenset(), 1.0)}), value))


def _factor(factor: Hashable, power: float = 1.0) -> Sum:
    return frozenset({(frozenset({(factor, power)}), 1.0)})


def _times(first: Sum, second: Sum) -> Sum:
    if len(first) * len(second) > _MOST_MULTIPLIED_OUT:
        return _times(_factor(first), _factor(second))
    parts = []
    for left, coefficient in first:
        for right, other in second:
            powers = dict(left)
            for factor, power in right:
                powers[factor] = powers.get(factor, 0.0) + power
            product = frozenset(entry for entry in powers.items() if entry[1])
            parts.append((frozenset({(product, other)}), coefficient))
    return added(*parts)


def _inverse(sum: Sum) -> Sum:
    if len(sum) != 1:
        return _factor(sum, -1.0)
    ((product, coefficient),) = sum
    return frozenset({(frozenset((f, -power) for f, power in product), 1 / coefficient)})


def _extreme(greatest: bool, among: Iterable[Sum]) -> Sum:
    return _factor(Extreme(greatest, frozenset(among)))


def _yes_or_no(subject: Hashable) -> Among:
    return Among(subject, frozenset({True}), frozenset({False}))


@frozen
class Meanings:
    """With no `formula_of`, a definition stands for itself, and goes by its name."""

    rulebook: Rulebook
    formula_of: Callable[[str], Term] | None = None
    known: Callable[[Term], float | None] | None = None
    """If given, the value that a limit has for one ship."""
    _bound: Mapping[str, Hashable] = field(factory=dict)
    _depth: int = 0
    _calls: dict[Hashable, Hashable] = field(factory=dict)

    def of(self, term: Term) -> Hashable:
        return self.statement(term) if term.type.kind == Kind.TRUTH else self.sum(term)

    def with_item(self, variable: str) -> Meanings:
        """An item goes by how deep its loop lies, so that its name does not matter."""
        return evolve(self, bound={**self._bound, variable: self._depth}, depth=self._depth + 1)

    def statement(self, term: Term) -> Statement:
        args = term.args
        match term.op:
            case Op.WORD if term.type.kind == Kind.TRUTH:
                return TRUE if term.value else FALSE
            case Op.NOT:
                return denied(self.statement(args[0]))
            case Op.AND | Op.OR:
                return joined(term.op == Op.AND, map(self.statement, args))
            case Op.IF:
                return branched(*map(self.statement, args))
            case Op.COMPARE:
                return self._comparison(term)
            case Op.IS if term.options:
                options = self.rulebook.fact(args[0].type.of).options
                sides = (frozenset(options.leaves_of(b)) for b in (term.options, ~term.options))
                return Among(self._name(args[0]), *sides)
            case Op.DEFINITION if self.formula_of:
                return cast(Statement, self._called(term))
            case Op.VARIABLE if isinstance(given := self._bound.get(term.text), Statement):
                return given
        return _yes_or_no(self._name(term))

    def sum(self, term: Term) -> Sum:
        args = term.args
        match term.op:
            case Op.NUMBER | Op.DATE | Op.WORD:
                return _constant(term.value)
            case Op.NEGATIVE:
                return added((self.sum(args[0]), -1))
            case Op.IN_UNIT | Op.WITH_UNIT:
                return added(
                    (self.sum(args[0]), term.value ** (-1 if term.op == Op.IN_UNIT else 1))
                )
            case Op.ARITHMETIC if term.text != "^" and args[0].type.kind != Kind.DATE:
                first, second = map(self.sum, args)
                if term.text in "+-":
                    return added((first, 1), (second, 1 if term.text == "+" else -1))
                return _times(first, second if term.text == "*" else _inverse(second))
            case Op.CALL if term.text in ("min", "max"):
                return _extreme(term.text == "max", map(self.sum, args))
            case Op.CALL if term.text == "clamp":
                value, least, most = map(self.sum, args)
                return _extreme(False, [_extreme(True, [value, least]), most])
            case Op.IF:
                return _factor(Either(self.statement(args[0]), *map(self.sum, args[1:])))
            case Op.DEFINITION if self.formula_of:
                return cast(Sum, self._called(term))
            case Op.VARIABLE if isinstance(given := self._bound.get(term.text), frozenset):
                return given
            case Op.FACT | Op.FIELD:
                fact = self.rulebook.fact(term.ref)
                signless = fact.type.kind == Kind.NUMBER and fact.measure.least >= 0
                return _factor(Measured(self._name(term), signless and not fact.may_be_none))
        return _factor(self._name(term))

    def _comparison(self, term: Term) -> Statement:
        own, limit = term.args
        value = self.known(limit) if self.known and not limit.variables else None
        gap = added(
            (self.sum(own), 1), (self.sum(limit) if value is None else _constant(value), -1)
        )
        above, below = (Positive(added((gap, way)), "=" not in term.text) for way in (1, -1))
        if term.text[0] in "<>":
            return above if term.text[0] == ">" else below
        equal = joined(True, [above, below])
        return denied(equal) if term.text == "!=" else equal

    def _called(self, call: Term) -> Hashable:
        assert self.formula_of
        arguments = tuple(map(self.of, call.args))
        key = call.ref, arguments, self._depth, self.known is None
        names = (name for name, _ in self.rulebook.definitions[call.ref].parameters)
        if key not in self._calls:
            inside = evolve(self, bound=dict(zip(names, arguments, strict=True)))
            formula, is_truth = self.formula_of(call.ref), call.type.kind == Kind.TRUTH
            self._calls[key] = inside.statement(formula) if is_truth else inside.sum(formula)
        return self._calls[key]

    def _name(self, term: Term) -> Hashable:
        """For what is not taken apart."""
        match term.op:
            case Op.FACT:
                return term.ref
            case Op.FIELD:
                return term.ref, self._bound.get(term.variables[0])
            case Op.IS:
                return term.op, self.of(term.args[0])
            case Op.OVER:
                body, variable, items, *where = term.args
                return term.text, items.ref, *map(self.with_item(variable.text).of, (body, *where))
        return term.op, term.text, *((arg.type.dimension, self.of(arg)) for arg in term.args)
