"""Types and units, checked for every branch before any ship is seen."""

from collections.abc import Iterable, Mapping
from itertools import islice, pairwise, takewhile
from typing import Any, Protocol

from attrs import astuple, evolve, frozen

from keelrule.language.columns import NONE
from keelrule.language.signatures import Signatures
from keelrule.language.syntax import Expression, Op, fault
from keelrule.language.terms import DATE, TEXT, TRUTH, Kind, Term, Type
from keelrule.values.dates import read_date
from keelrule.values.errors import Unreadable, suggestion
from keelrule.values.units import PLAIN, Unit, Units

FUNCTIONS = (
    *("min", "max", "clamp", "abs", "sqrt", "ln", "floor", "ceil"),
    *("between", "reconcile_min", "reconcile_max", "interpolate"),
)
AGGREGATES = ("all", "any", "count", "sum", "min", "max")
MAX_NUMBER = 1e15
"""Far below what stands for infinity, so that no written limit lies beyond a missing fact."""
MAX_REPEATED = 2000
Variables = Mapping[str, Type]


@frozen
class Symbol:
    """What a name stands for: a fact, or a definition with its parameters."""

    op: Op
    ref: str
    type: Type
    parameters: tuple[tuple[str, Type], ...] = ()


class Names(Protocol):
    """The names that an expression may use."""

    def find(self, name: Expression) -> Symbol | None: ...
    def known(self) -> Iterable[str]: ...
    def fields(self, of: str) -> Mapping[str, Type]: ...
    def options(self, of: str) -> Mapping[str, int]: ...
    def may_be_none(self, ref: str) -> bool: ...
    def other_ships(self) -> Iterable[str]: ...


class Checker:
    def __init__(self, units: Units, names: Names, terms: dict[Any, Term]) -> None:
        self._units, self._names, self._terms = units, names, terms
        self._signatures = Signatures(units)

    def make(self, op: Op, type: Type, *args: Term, **rest: Any) -> Term:
        used = {name for arg in args for name in arg.variables}
        if op == Op.OVER:
            used.discard(args[1].text)
        rest.setdefault("variables", tuple(sorted(used)))
        term = Term(op, type, args, **rest)
        return self._terms.setdefault(astuple(term, recurse=False), term)

    def expect(self, node: Expression, wanted: Type, variables: Variables) -> Term:
        term = self.check(node, variables)
        self._signatures.require(node, term.type, wanted)
        return term

    def check(self, node: Expression, variables: Variables) -> Term:
        match node.op:
            case Op.NUMBER | Op.DATE | Op.WORD | Op.STRING:
                return self._literal(node)
            case Op.NAME if node.text in variables:
                return self._variable(node, variables[node.text])
            case Op.NAME | Op.CALL if node.op == Op.NAME or node.text not in FUNCTIONS:
                return self._named(node, variables)
            case Op.FIELD:
                return self._field(node, variables)
            case Op.OVER:
                return self._aggregate(node, variables)
            case Op.IS:
                return self._option_test(node, variables)
            case Op.AND | Op.OR | Op.NOT:
                args = [self.expect(arg, TRUTH, variables) for arg in node.args]
                return self.make(node.op, TRUTH, *args)
        if node.op == Op.ROW:
            raise fault(node, "`->` belongs in a row of `interpolate`")
        if node.op == Op.ARGUMENT:
            raise fault(node, f"only a definition takes named arguments; remove `{node.text} :=`")
        if node.op == Op.CALL and node.text == "interpolate":
            args = [self._row(arg, variables) for arg in node.args]
        else:
            args = [self.check(arg, variables) for arg in node.args]
        if node.op == Op.COMPARE:
            return self._comparison(node, args)
        unit = self._unit(node)
        type = self._signatures.result(node, args, unit)
        return self.make(node.op, type, *args, text=node.text, unit=node.unit, value=unit.factor)

    def _row(self, node: Expression, variables: Variables) -> Term:
        if node.op != Op.ROW:
            return self.check(node, variables)
        key, value = (self.check(arg, variables) for arg in node.args)
        return self.make(Op.ROW, value.type, key, value)

    def _unit(self, node: Expression) -> Unit:
        try:
            return self._units.find(node.unit) if node.unit else PLAIN
        except Unreadable as error:
            raise fault(node, str(error)) from None

    def _literal(self, node: Expression) -> Term:
        if node.op == Op.STRING:
            raise fault(node, f'an option is tested with `is`, as in `type is "{node.text}"`')
        if node.op == Op.NUMBER:
            unit, number = self._unit(node), float(node.text)
            type = Type(Kind.NUMBER, unit, whole=number.is_integer() and unit == PLAIN)
            value = number * unit.factor
            if value > MAX_NUMBER:
                raise fault(node, "this number is too large; check its digits")
            return self.make(Op.NUMBER, type, text=node.text, unit=node.unit, value=value)
        if node.op == Op.DATE:
            try:
                return self.make(Op.DATE, DATE, text=node.text, value=read_date(node.text)[0])
            except Unreadable as error:
                raise fault(node, str(error)) from None
        if node.text == "none":
            return self.make(Op.WORD, DATE, text="none", value=NONE)
        return self.make(Op.WORD, TRUTH, text=node.text, value=float(node.text == "yes"))

    def _variable(self, node: Expression, type: Type) -> Term:
        if type.kind == Kind.LIST:
            example = next(iter(self._names.fields(type.of)), "field")
            raise fault(node, f"`{node.text}` is an item; name a field: `{node.text}.{example}`")
        return self.make(Op.VARIABLE, type, text=node.text, variables=(node.text,))

    def _named(self, node: Expression, variables: Variables) -> Term:
        symbol = self._names.find(node)
        if symbol is None and node.text in AGGREGATES:
            raise fault(node, f"`{node.text}` goes over a list: `{node.text}(… for x in list)`")
        if symbol is None:
            known = [*self._names.known(), *variables, *(FUNCTIONS if node.args else ())]
            hint = suggestion(node.text, known, "define it, or declare it under `facts`")
            raise fault(node, f"`{node.text}` is not a known name{hint}")
        names = tuple(name for name, _ in symbol.parameters)
        pairs = zip(_arguments_in_order(node, names), symbol.parameters, strict=True)
        args = [self.expect(arg, type, variables) for arg, (_, type) in pairs]
        shown = names if any(arg.op == Op.ARGUMENT for arg in node.args) else ()
        return self.make(
            symbol.op, symbol.type, *args, text=node.text, ref=symbol.ref, parameters=shown
        )

    def _field(self, node: Expression, variables: Variables) -> Term:
        owner, name = node.text.split(".")
        if owner in self._names.other_ships() and owner not in variables:
            inner = self._named(evolve(node, op=Op.NAME, text=name), {})
            return self.make(Op.OF_SHIP, inner.type, inner, text=node.text, ref=owner)
        if owner not in variables or variables[owner].kind != Kind.LIST:
            hint = suggestion(owner, variables, f"add `for_each: {owner} in <list>`")
            raise fault(node, f"`{owner}` is not an item of a list here{hint}")
        of = variables[owner].of
        fields = self._names.fields(of)
        if name not in fields:
            hint = suggestion(name, fields, f"they have {', '.join(fields)}")
            raise fault(node, f"`{of}` have no field `{name}`{hint}")
        ref = f"{of}.{name}"
        return self.make(Op.FIELD, fields[name], text=node.text, ref=ref, variables=(owner,))

    def _aggregate(self, node: Expression, variables: Variables) -> Term:
        body, item, items, *where = node.args
        if node.text not in AGGREGATES:
            raise fault(node, f"`{node.text}` cannot go over a list; use {', '.join(AGGREGATES)}")
        listed = self._named(items, {})
        if listed.type.kind != Kind.LIST or listed.op != Op.FACT:
            raise fault(items, f"`{items.text}` is not a list")
        if item.text in variables:
            raise fault(item, f"`{item.text}` is in use here; choose another name")
        inside = {**variables, item.text: listed.type}
        if node.text == "count" and body == item:
            body = evolve(body, op=Op.WORD, text="yes")
        term = self.check(body, inside)
        type = self._signatures.aggregate(node.text, body, term.type)
        filters = [self.expect(test, TRUTH, inside) for test in where]
        variable = self.make(Op.NAME, TEXT, text=item.text)
        return self.make(Op.OVER, type, term, variable, listed, *filters, text=node.text)

    def _option_test(self, node: Expression, variables: Variables) -> Term:
        subject, options = self.check(node.args[0], variables), node.args[1:]
        written = [self.make(option.op, TEXT, text=option.text) for option in options]
        if subject.type.kind != Kind.CHOICE:
            if [option.op for option in options] != [Op.WORD] or subject.type == TRUTH:
                kind = self._signatures.name(subject.type)
                raise fault(node, f"`is` tests a choice, and this is {kind}")
            if subject.op in (Op.FACT, Op.FIELD) and not self._names.may_be_none(subject.ref):
                raise fault(node, f"`{subject.text}` is never none; a missing fact is unknown")
            return self.make(Op.IS, TRUTH, subject, *written)
        bits = 0
        for option in options:
            bits |= self._option(option, subject)
        return self.make(Op.IS, TRUTH, subject, *written, options=bits)

    def _option(self, node: Expression, subject: Term) -> int:
        known = self._names.options(subject.type.of)
        if node.text not in known:
            hint = suggestion(node.text, known, f"it can be {', '.join(known)}")
            raise fault(node, f"`{subject.text}` cannot be `{node.text}`{hint}")
        return known[node.text]

    def _comparison(self, node: Expression, args: list[Term]) -> Term:
        links = []
        for at, middle in zip(node.args[1:-1], args[1:-1], strict=True):
            if next(islice(middle.walk(), MAX_REPEATED, None), None):  # it stands in two links
                raise fault(at, "too much stands inside this chain; name it under `define`")
        for sign, (left, right), at in zip(
            node.text.split(), pairwise(args), node.args[1:], strict=True
        ):
            self._signatures.link(at, left, sign, right)
            links.append(self.make(Op.COMPARE, TRUTH, left, right, text=sign))
        return links[0] if len(links) == 1 else self.make(Op.AND, TRUTH, *links)


def _arguments_in_order(call: Expression, parameters: tuple[str, ...]) -> list[Expression]:
    """One argument for each parameter, whether the call gives it by position or by name."""
    form = f"{call.text}({', '.join(parameters)})" if parameters else call.text
    positional = list(takewhile(lambda arg: arg.op != Op.ARGUMENT, call.args))
    given = dict(zip(parameters, positional, strict=False))
    for arg in call.args[len(positional) :]:
        if arg.op != Op.ARGUMENT:
            raise fault(arg, "this follows a named argument; name it too, like `heel := 5 deg`")
        if arg.text not in parameters:
            hint = suggestion(arg.text, parameters, f"write `{form}`")
            raise fault(arg, f"`{call.text}` has no parameter `{arg.text}`{hint}")
        if arg.text in given:
            raise fault(arg, f"`{arg.text}` is given twice; remove one")
        given[arg.text] = arg.args[0]
    if len(call.args) != len(parameters):
        raise fault(call, f"`{call.text}` has the wrong number of arguments; write `{form}`")
    return [given[name] for name in parameters]
