"""The one evaluator: three-valued, over columns. One ship is a fleet of one."""

from collections.abc import Callable, Mapping, Sequence
from typing import Protocol, cast

import numpy as np
from attrs import frozen

from keelrule.language import arithmetic
from keelrule.language.aggregates import Grouping, aggregate
from keelrule.language.columns import (
    ALWAYS,
    NEVER,
    NO,
    NONE,
    YES,
    Choice,
    Mask,
    Needs,
    Number,
    Rows,
    Truth,
    Value,
    all_of,
    any_of,
    anywhere,
    at_rows,
    others,
)
from keelrule.language.syntax import Op
from keelrule.language.terms import DATE, TRUTH, Term, Type
from keelrule.values.units import CALENDAR, SECONDS_IN_DAY

_LONG = 10_000


@frozen
class ItemTable:
    """The items of one list for a whole fleet, ship after ship."""

    name: str
    """What to ask for where it is not given."""
    counts: Rows
    given: Mask
    labels: Sequence[str]
    field: Callable[[str], Value]


@frozen
class Formulas:
    """A definition's formulas, each with the ships it may hold for."""

    parameters: tuple[str, ...]
    candidates: Sequence[tuple[Mask, Term]]
    undefined: Mask
    needs: Callable[[], Needs]


class World(Protocol):
    """Where the evaluator gets what names stand for."""

    size: int

    def fact(self, name: str) -> Value: ...
    def table(self, name: str) -> ItemTable: ...
    def formulas(self, name: str) -> Formulas: ...
    def other_ship(self, name: str) -> Frame: ...


@frozen
class Item:
    table: ItemTable
    index: Rows


class Frame:
    """Rows to evaluate for: the ships themselves, the items of a list, or a caller's cases."""

    def __init__(
        self,
        world: World,
        root: Frame | None = None,
        ships: Rows | None = None,
        variables: Mapping[str, Value | Item] | None = None,
    ) -> None:
        self.world, self.variables = world, variables or {}
        self._root, self._ships = root, ships
        self.size = world.size if ships is None else ships.size
        self._known: dict[Term, Value] = {}
        self._calls: dict[Term, Frame] = {}
        self._keeps_calls = root is None and self.size == 1
        self._shared: Callable[[Term], Frame] | None = None
        self._loops: dict[tuple[str, str], tuple[Frame, Grouping]] = {}

    def value(self, term: Term) -> Value:
        value = self._known.get(term)
        if value is not None:
            return value
        if self._shared and (source := self._shared(term)) is not self:
            value = source.value(term)
        elif self._root is None or term.variables:
            value = self._evaluate(term)
            if self.size > _LONG and term.op is Op.ARITHMETIC and _is_long_and_exact(value):
                return Number(cast(Number, value).low)  # quicker to free than to keep
        else:
            value = self._root.value(term)
            if self._ships is not None:
                value = value.at(self._ships)
        self._known[term] = value
        return value

    def share(self, frame_for: Callable[[Term], Frame]) -> None:
        """From now on, takes each value from the frame that `frame_for` names for its term."""
        self._shared = frame_for

    def forget(self) -> None:
        self._known.clear()
        self._loops.clear()
        self._calls.clear()

    def truth(self, term: Term) -> Truth:
        return self._known.get(term) or self.value(term)  # type: ignore[return-value]

    def number(self, term: Term) -> Number:
        return self._known.get(term) or self.value(term)  # type: ignore[return-value]

    def bound(self, name: str, arguments: Sequence[Value]) -> Frame:
        """The frame in which a definition's formula sees these arguments."""
        if not arguments:
            return self
        variables = dict(zip(self.world.formulas(name).parameters, arguments, strict=True))
        return Frame(self.world, self._root or self, self._ships, variables)

    def inside(self, call: Term) -> Frame:
        """As `bound`. For one ship the frame is kept, because the report will show its values."""
        inner = self._calls.get(call)
        if inner is None:
            inner = self.bound(call.ref, [self.value(arg) for arg in call.args])
            if self._keeps_calls and call.args:
                self._calls[call], inner._keeps_calls = inner, True
        return inner

    def call(self, name: str, type: Type, arguments: Sequence[Value] = ()) -> Value:
        return self._result(name, type, self.bound(name, arguments))

    def _result(self, name: str, type: Type, inner: Frame) -> Value:
        formulas = self.world.formulas(name)
        branches = [(self._lifted(rows), inner.value(body)) for rows, body in formulas.candidates]
        if anywhere(formulas.undefined) or not branches:
            nothing = Truth(NEVER, ALWAYS) if type == TRUTH else Number.of(np.nan)
            branches.append((self._lifted(formulas.undefined), nothing))
        return arithmetic.blend(
            branches, lambda: {f: self._lifted(rows) for f, rows in formulas.needs().items()}
        )

    def items(self, variable: str, name: str) -> tuple[Frame, Grouping]:
        """A frame with a row for each item of each of this frame's rows."""
        if (variable, name) not in self._loops:
            self._loops[variable, name] = self._expanded(variable, name)
        return self._loops[variable, name]

    def _expanded(self, variable: str, name: str) -> tuple[Frame, Grouping]:
        table = self.world.table(name)
        owners = ships = index = np.zeros(0, dtype=np.intp)
        if table.labels:
            mine = np.arange(self.size) if self._ships is None else self._ships
            counts = table.counts[mine]
            owners = np.repeat(np.arange(self.size), counts)
            ships = mine[owners]
            position = np.arange(owners.size) - (np.cumsum(counts) - counts)[owners]
            index = (np.cumsum(table.counts) - table.counts)[ships] + position
        variables: dict[str, Value | Item] = {
            key: Item(v.table, v.index[owners]) if isinstance(v, Item) else v.at(owners)
            for key, v in self.variables.items()
        }
        variables[variable] = Item(table, index)
        frame = Frame(self.world, self._root or self, ships, variables)
        frame._keeps_calls = self._keeps_calls
        return frame, Grouping(table.name, self.size, owners, self._lifted(table.given))

    def _lifted(self, rows: Mask) -> Mask:
        return rows if self._ships is None else at_rows(rows, self._ships)

    def _evaluate(self, term: Term) -> Value:
        args = term.args
        match term.op:
            case Op.WORD if term.type == TRUTH:
                return YES if term.value else NO
            case Op.NUMBER | Op.DATE | Op.WORD:
                return Number.of(term.value)
            case Op.FACT:
                return self.world.fact(term.ref)
            case Op.VARIABLE:
                return cast(Value, self.variables[term.text])
            case Op.FIELD:
                item = cast(Item, self.variables[term.variables[0]])
                return item.table.field(term.ref).at(item.index)
            case Op.OF_SHIP:
                return self.world.other_ship(term.ref).value(args[0])
            case Op.DEFINITION:
                return self._result(term.ref, term.type, self.inside(term))
            case Op.AND:
                return self._all(args)
            case Op.OR:
                return self._any(args)
            case Op.NOT:
                return ~self.truth(args[0])
            case Op.IF:
                return self._conditional(*args)
            case Op.IS:
                return _is(self.value(args[0]), term.options)
            case Op.COMPARE:
                return arithmetic.compare(term.text, *map(self._operand, args))
            case Op.OVER:
                frame, grouping = self.items(args[1].text, args[2].ref)
                selected = frame.truth(args[3]) if len(args) > 3 else YES
                return aggregate(term.text, frame.value(args[0]), selected, grouping)
        return self._calculated(term)

    def _all(self, terms: Sequence[Term]) -> Truth:
        if any(self.truth(term).may is NEVER for term in terms):
            return NO
        return all_of([self.truth(term) for term in terms])

    def _any(self, terms: Sequence[Term]) -> Truth:
        if any(self.truth(term).must is ALWAYS for term in terms):
            return YES
        return any_of([self.truth(term) for term in terms])

    def _conditional(self, test: Term, then: Term, otherwise: Term) -> Value:
        holds = self.truth(test)
        if holds.must is holds.may and holds.must.size == 1:
            return self.value(then if holds.must[0] else otherwise)
        sides = [(holds.may, then), (others(holds.must), otherwise)]
        taken = [side for side in sides if anywhere(side[0])] or sides
        return arithmetic.blend([(rows, self.value(term)) for rows, term in taken], holds.needs)

    def _operand(self, term: Term) -> Number:
        number = self.number(term)
        computed = term.op in (Op.NUMBER, Op.ARITHMETIC, Op.CALL)
        return number if computed or term.type == DATE else arithmetic.unless_none(number)

    @np.errstate(all="ignore")
    def _calculated(self, term: Term) -> Number:
        first = self._operand(term.args[0])
        match term.op:
            case Op.NEGATIVE:
                return arithmetic.subtract(Number.of(0), first)
            case Op.IN_UNIT | Op.WITH_UNIT if term.value == 1:
                return first
            case Op.IN_UNIT:
                return arithmetic.divide(first, Number.of(term.value))
            case Op.WITH_UNIT:
                return arithmetic.multiply(first, Number.of(term.value))
            case Op.ARITHMETIC if term.args[0].type == DATE:
                return _with_date(term, first, self._operand(term.args[1]))
            case Op.ARITHMETIC:
                return arithmetic.OPERATORS[term.text](first, self._operand(term.args[1]))
        if term.text == "interpolate":
            pairs = (row.args for row in term.args[1:])
            rows = [(self._operand(key), self._operand(value)) for key, value in pairs]
            return arithmetic.interpolate(first, rows)
        return arithmetic.FUNCTIONS[term.text](*(self._operand(arg) for arg in term.args))


def _is_long_and_exact(number: Value) -> bool:
    assert isinstance(number, Number)
    return number.exact and number.low.size > _LONG and not np.isnan(number.low.min())


def _is(subject: Value, options: int) -> Truth:
    if isinstance(subject, Choice):
        return subject.among(options)
    assert isinstance(subject, Number)
    return Truth(subject.high <= NONE, ~(subject.low > NONE), (subject,))


def _with_date(term: Term, date: Number, other: Number) -> Number:
    day, span = Number.of(SECONDS_IN_DAY), term.args[1].type
    if span == DATE:
        return arithmetic.multiply(arithmetic.subtract(date, other), day)
    if term.text == "-":
        other = arithmetic.subtract(Number.of(0), other)
    if span.dimension == CALENDAR:
        return arithmetic.add_months(date, other)
    return arithmetic.add(date, arithmetic.divide(other, day))
