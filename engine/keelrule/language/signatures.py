"""What each operator and function takes, and what it gives."""

from collections.abc import Sequence
from itertools import pairwise

from attrs import evolve

from keelrule.language.printer import to_text
from keelrule.language.syntax import Expression, Op, fault
from keelrule.language.terms import COUNT, DATE, NUMBER, TRUTH, Kind, Term, Type
from keelrule.values.unit_algebra import product
from keelrule.values.units import CALENDAR, TIME, Dimension, Unit, Units, base_unit

_ARGUMENTS = {
    "clamp": 3,
    **dict.fromkeys(("between", "reconcile_min", "reconcile_max"), 2),
    **dict.fromkeys(("abs", "sqrt", "ln", "floor", "ceil"), 1),
}


class Signatures:
    def __init__(self, units: Units) -> None:
        self._units = units

    def name(self, type: Type) -> str:
        if type.kind == Kind.NUMBER:
            return self._units.kind_of(type.dimension)
        names = {Kind.TRUTH: "a yes/no value", Kind.TEXT: "text"}
        return names.get(type.kind, f"a {type.kind}")

    def require(self, node: Expression, found: Type, wanted: Type) -> None:
        if not found.matches(wanted):
            fix = _unit_fix(found, wanted)
            raise fault(node, f"this is {self.name(found)}, where {self.name(wanted)} belongs{fix}")

    def comparable(self, node: Expression, left: Type, right: Type) -> None:
        if not left.matches(right) or left.kind not in (Kind.NUMBER, Kind.DATE):
            fix = _unit_fix(right, left) or _unit_fix(left, right)
            raise fault(node, f"cannot compare {self.name(left)} with {self.name(right)}{fix}")

    def link(self, node: Expression, left: Term, sign: str, right: Term) -> None:
        """One comparison. Years differ in length, so an age is compared as two dates."""
        if {left.type.dimension, right.type.dimension} == {TIME, CALENDAR}:
            kinds = f"{self.name(left.type)} with {self.name(right.type)}"
            example = _as_dates(left, sign, right)
            raise fault(node, f"cannot compare {kinds}; compare two dates, as in `{example}`")
        self.comparable(node, left.type, right.type)

    def aggregate(self, function: str, body: Expression, type: Type) -> Type:
        if function in ("all", "any", "count"):
            self.require(body, type, TRUTH)
            return COUNT if function == "count" else TRUTH
        self._numeric(body, type, dates=function != "sum")
        return type

    def result(self, node: Expression, args: Sequence[Term], unit: Unit) -> Type:
        types = [arg.type for arg in args]
        if node.op == Op.IF:
            self.require(node.args[0], types[0], TRUTH)
            if types[1].kind not in (Kind.NUMBER, Kind.DATE, Kind.TRUTH):
                raise fault(node.args[1], f"`if` cannot give {self.name(types[1])}")
            return self._alike(node.args[1:], types[1:])
        dates = node.text in ("+", "-", "min", "max", "clamp", "between")
        for at, type in zip(node.args, types, strict=True):
            self._numeric(at, type, dates=dates)
        match node.op:
            case Op.NEGATIVE:
                return types[0]
            case Op.IN_UNIT:
                self.require(node.args[0], types[0], Type(Kind.NUMBER, unit))
                return NUMBER
            case Op.WITH_UNIT:
                self.require(node.args[0], types[0], NUMBER)
                return Type(Kind.NUMBER, unit)
            case Op.ARITHMETIC:
                return self._arithmetic(node, args[0], args[1])
        return self._function(node, args)

    def _numeric(self, node: Expression, type: Type, *, dates: bool) -> None:
        if type.kind != Kind.NUMBER and not (dates and type.kind == Kind.DATE):
            raise fault(node, f"this is {self.name(type)}, where a number belongs")

    def _alike(self, nodes: Sequence[Expression], types: Sequence[Type]) -> Type:
        for node, type in zip(nodes[1:], types[1:], strict=True):
            self.require(node, type, types[0])
        return evolve(types[0], whole=all(type.whole for type in types))

    def _arithmetic(self, node: Expression, first: Term, second: Term) -> Type:
        left, right, sign = first.type, second.type, node.text
        if sign in "+-":
            if left == DATE and right.dimension in (TIME, CALENDAR):
                return DATE
            if left == right == DATE and sign == "-":
                return Type(Kind.NUMBER, self._units.by_symbol.get("day", base_unit(TIME)))
            if not left.matches(right) or left == DATE:
                verb = "add {1} to {0}" if sign == "+" else "take {1} from {0}"
                action = verb.format(self.name(left), self.name(right))
                raise fault(node.args[1], f"cannot {action}{_unit_fix(right, left)}")
            return evolve(left, whole=left.whole and right.whole)
        if sign == "^":
            self.require(node.args[1], right, NUMBER)
            if left.dimension and second.op != Op.NUMBER:
                fix = f"state its unit first, as in `(x in {left.unit.symbol})`"
                raise fault(node, f"{self.name(left)} takes only a written number as power; {fix}")
            return _quantity(product((), left.dimension, second.value))
        dimension = product(left.dimension, right.dimension, 1 if sign == "*" else -1)
        shown = next(
            (t.unit for t in (left, right) if dimension and t.dimension == dimension), None
        )
        whole = sign == "*" and left.whole and right.whole
        return Type(Kind.NUMBER, shown or self._usual_unit(dimension), whole)

    def _usual_unit(self, dimension: Dimension) -> Unit:
        """The base unit as the rulebook spells it: `t*m`, not `m*t`."""
        base = base_unit(dimension)
        factors = sorted(base.symbol.split("*"))
        units = self._units.by_symbol.values()
        return next((unit for unit in units if sorted(unit.symbol.split("*")) == factors), base)

    def _function(self, node: Expression, args: Sequence[Term]) -> Type:
        name, types = node.text, [arg.type for arg in args]
        if name == "interpolate":
            return self._table(node, args)
        wanted = _ARGUMENTS.get(name)
        if len(args) != wanted if wanted else len(args) < 2:
            count = {None: "two or more arguments", 1: "one argument"}.get(wanted)
            raise fault(node, f"`{name}` takes {count or f'{wanted} arguments'}")
        if name == "sqrt":
            return _quantity(product((), types[0].dimension, 0.5))
        if name in ("ln", "floor", "ceil"):
            self.require(node.args[0], types[0], NUMBER)
            return NUMBER if name == "ln" else COUNT
        return self._alike(node.args, types)

    def _table(self, node: Expression, args: Sequence[Term]) -> Type:
        rows, at = args[1:], node.args[1:]
        if len(rows) < 2 or args[0].op == Op.ROW or any(row.op != Op.ROW for row in rows):
            raise fault(node, "write a table as `interpolate(x, 50 m -> 2%, 160 m -> 1%)`")
        keys = [row.args[0] for row in rows]
        self._alike(node.args, [args[0].type, *(key.type for key in keys)])
        for (before, after), row in zip(pairwise(keys), at[1:], strict=True):
            if before.op == after.op == Op.NUMBER and after.value <= before.value:
                raise fault(row, "the rows of a table must rise; put them in order")
        return evolve(self._alike(at, [row.type for row in rows]), whole=False)


def _quantity(dimension: Dimension) -> Type:
    return Type(Kind.NUMBER, base_unit(dimension))


def _as_dates(left: Term, sign: str, right: Term) -> str:
    for age, span in ((left, right), (right, left)):
        if age.op == Op.ARITHMETIC and age.text == "-" and age.args[0].type == DATE:
            later, limit = to_text(age.args[0]), f"{to_text(age.args[1])} + {to_text(span)}"
            return f"{later} {sign} {limit}" if age is left else f"{limit} {sign} {later}"
    return "as_of <= delivery_date + 25 years"


def _unit_fix(found: Type, wanted: Type) -> str:
    if found.kind != Kind.NUMBER or wanted.kind != Kind.NUMBER:
        return ""
    if not found.dimension:
        return f"; give the number its unit, such as {wanted.unit.symbol}"
    return "" if wanted.dimension else f"; state its unit, as in `(x in {found.unit.symbol})`"
