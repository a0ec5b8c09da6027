"""The names that an expression sees: facts, definitions, and what its own file defines."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from attrs import define, field

from keelrule.language.checker import AGGREGATES, FUNCTIONS, Checker, Symbol, Variables
from keelrule.language.parser import parse
from keelrule.language.syntax import Expression, ExpressionError, Op, fault
from keelrule.language.terms import DATE, NUMBER, TRUTH, Kind, Term, Type
from keelrule.rulebook.model import Form, Instrument, ShipClass, Subject, Version
from keelrule.rulebook.vocabulary import Fact
from keelrule.values.documents import Fields, Node, Scalar, as_scalar
from keelrule.values.errors import InputError, Problems, located, refuse
from keelrule.values.units import Units

MAX_CHAIN = 20
_HEAD = re.compile(r"([A-Za-z]\w*)\s*(?:\((.+)\))?", re.ASCII)
_PARAMETER = re.compile(r"\s*([A-Za-z]\w*)\s+as\s+(\S+)\s*", re.ASCII)
_PARAMETER_TYPES = {"number": NUMBER, "date": DATE, "yes/no": TRUTH}

Parameters = tuple[tuple[str, Type], ...]


@define
class Pending:
    """A definition that is checked when first used, since its type comes from its formula."""

    ref: str
    build: Callable[[], Subject]
    failed: bool = False


@define
class Context:
    """What all the files of a rulebook share while they are checked."""

    units: Units
    facts: dict[str, Fact]
    instruments: dict[str, Instrument]
    problems: Problems
    pending: dict[str, Pending] = field(factory=dict)
    definitions: dict[str, Subject] = field(factory=dict)
    terms: dict[Any, Term] = field(factory=dict)
    chain: list[str] = field(factory=list)

    def resolve(self, pending: Pending) -> Subject:
        if pending.ref not in self.definitions and not pending.failed:
            pending.failed = True
            self.chain.append(pending.ref)
            try:
                with self.problems.gathered():
                    self.definitions[pending.ref] = pending.build()
                    pending.failed = False
            finally:
                self.chain.pop()
        if pending.failed:
            raise InputError()  # its own fault has been reported
        return self.definitions[pending.ref]


class Scope:
    def __init__(self, context: Context, outer: Scope | None = None, altered: bool = False):
        self.context, self._altered = context, altered
        self._local: dict[str, Pending] = dict(outer._local) if outer else {}
        self._symbols: dict[str, Fact] = (
            outer._symbols if outer else {f.symbol: f for f in context.facts.values() if f.symbol}
        )
        self.checker = Checker(context.units, self, context.terms)

    def within(self, fields: Fields, altered: bool | None = None) -> Scope:
        """This scope, and what the file or the entry gives under `define`."""
        inner = Scope(self.context, self, self._altered if altered is None else altered)
        for head, body in fields.entries("define"):
            with self.context.problems.gathered():
                inner._declare(head, body)
        return inner

    def _declare(self, head: Scalar, body: Node) -> None:
        name, parameters = self.head(head)
        place = head.place
        ref = f"{place.file}:{place.line}:{name}"
        if ref in self.context.pending:  # entries may share a line, or a block by its alias
            ref = f"{len(self.context.pending)}:{ref}"

        def build() -> Subject:
            term = self.term(body, None, dict(parameters))
            version = Version(name, Form.VALUE, place.file, place.line, body=term)
            return Subject(ref, (version,), (), (ShipClass((), ((0, ()),)),), term.type, parameters)

        self._local[name] = self.context.pending[ref] = Pending(ref, build)

    def head(self, head: Scalar) -> tuple[str, Parameters]:
        """The name and the parameters of `h` or of `s(range as deg, gz as m)`."""
        match = _HEAD.fullmatch(head.text.strip())
        parts = match[2].split(",") if match and match[2] else []
        written = [found for part in parts if (found := _PARAMETER.fullmatch(part))]
        if not match or len(written) != len(parts):
            raise refuse(head.place, "name a definition like `h`, or like `f(x as m, n as number)`")
        if match[1] in (*self.context.facts, *FUNCTIONS, *AGGREGATES):
            raise refuse(head.place, f"`{match[1]}` is a fact or a function; choose another name")
        if len({found[1] for found in written}) < len(written):
            raise refuse(head.place, "two parameters have the same name; rename one")
        with located(head.place):
            return match[1], tuple((found[1], self._parameter_type(found[2])) for found in written)

    def _parameter_type(self, text: str) -> Type:
        return _PARAMETER_TYPES.get(text) or Type(Kind.NUMBER, self.context.units.find(text))

    def term(self, node: Node, wanted: Type | None, variables: Variables | None = None) -> Term:
        scalar = as_scalar(node, "an expression")
        try:
            return self._checked(scalar.text, wanted, variables or {})
        except ExpressionError as error:
            raise refuse(scalar.place_of(error.start, error.end), str(error)) from None
        except RecursionError:
            raise refuse(scalar.place, "this and what uses it nest too deep; simplify it") from None

    def condition(self, text: str, origin: Node) -> Term:
        """A condition that we spell out for a shorthand such as `{at_least: 80 m}`."""
        try:
            return self._checked(text, TRUTH, {})
        except ExpressionError as error:
            raise refuse(origin.place, str(error)) from None

    def _checked(self, text: str, wanted: Type | None, variables: Variables) -> Term:
        tree = parse(text)
        if wanted:
            return self.checker.expect(tree, wanted, variables)
        term = self.checker.check(tree, variables)
        if term.type.kind not in (Kind.NUMBER, Kind.DATE, Kind.TRUTH):
            raise fault(tree, "a definition gives a number, a date or yes/no; test this with `is`")
        return term

    def find(self, name: Expression) -> Symbol | None:
        context = self.context
        pending = self._local.get(name.text) or context.pending.get(name.text)
        if pending is None:
            fact = context.facts.get(name.text) or self._symbols.get(name.text)
            return Symbol(Op.FACT, fact.name, fact.type) if fact else None
        if pending.ref in context.chain:
            loop = [*context.chain[context.chain.index(pending.ref) :], pending.ref]
            path = " -> ".join(ref.rpartition(":")[2] for ref in loop)
            raise fault(name, f"`{name.text}` is defined by itself ({path}); break the cycle")
        if len(context.chain) >= MAX_CHAIN:
            raise fault(name, f"definitions rest on each other over {MAX_CHAIN} deep; merge some")
        subject = context.resolve(pending)
        return Symbol(Op.DEFINITION, subject.id, subject.type, subject.parameters)

    def known(self) -> Iterable[str]:
        shared = (ref for ref in self.context.pending if ":" not in ref)
        return [*self._local, *shared, *self.context.facts, *self._symbols]

    def fields(self, of: str) -> Mapping[str, Type]:
        return {name: fact.type for name, fact in self.context.facts[of].fields.items()}

    def options(self, of: str) -> Mapping[str, int]:
        return self._fact(of).options.tests

    def may_be_none(self, ref: str) -> bool:
        return self._fact(ref).may_be_none

    def other_ships(self) -> Iterable[str]:
        return ("before", "after") if self._altered else ()

    def _fact(self, ref: str) -> Fact:
        name, _, inner = ref.partition(".")
        return self.context.facts[name].fields[inner] if inner else self.context.facts[name]
