"""The probabilistic method that applies to a ship: the rulebook's formulas, on columns of cases."""

from collections.abc import Collection, Iterable
from typing import cast

import numpy as np

from keelrule.language.columns import UNBOUNDED, Floats, Mask, Number, Truth, Value, anywhere
from keelrule.language.syntax import Op
from keelrule.language.terms import Term
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import asked
from keelrule.rulebook.model import Version
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import Span
from keelrule.values.errors import InputError, Place, Problem, refuse

DRAUGHTS = ("ds", "dp", "dl")
_DRAUGHT_FACTS = {"ds": "deepest_draught", "dl": "light_service_draught"}

Argument = Value | Floats | Mask | float | bool


class NotComputable(InputError):
    """The input is sound, but too little is known of the ship to list its damage cases."""

    missing: tuple[str, ...] = ()


class Method:
    def __init__(self, situation: Situation, place: Place) -> None:
        """`place` is where the subdivision is described, for messages."""
        self.situation, self.place = situation, place
        self._called: dict[str, None] = {}

    @property
    def used(self) -> list[Version]:
        """The versions of the formulas called so far, and of the formulas that they call."""
        terms = self._terms(self._called)
        names = self._called | {term.ref: None for term in terms if term.op == Op.DEFINITION}
        return [version for name in names for version in self.versions(name)]

    @property
    def facts_read(self) -> set[str]:
        """The facts and list fields that those formulas read, less those of an unused moment."""
        read = self._facts_in(self._called)
        if self._ignores_the_moment():
            return read - self._facts_in([Definition.GREATEST_HEELING_MOMENT])
        return read

    def _facts_in(self, names: Iterable[str]) -> set[str]:
        return {term.ref for term in self._terms(names) if term.op in (Op.FACT, Op.FIELD)}

    def _ignores_the_moment(self) -> bool:
        """A heeling moment that can lower s does so for a lever of zero."""
        has_factor = bool(self.versions(Definition.S_MOM))
        return has_factor and bool(self.number(Definition.S_MOM, 0.0, 1.0, 1.0).low[0] == 1)

    def _terms(self, names: Iterable[str]) -> Iterable[Term]:
        bodies = [v.body for name in names for v in self.versions(name) if v.body]
        return self.situation.reached_from(*bodies)

    def versions(self, name: str) -> list[Version]:
        subject = self.situation.rulebook.definitions.get(name)
        return self.situation.versions(subject) if subject else []

    def require(self) -> None:
        """Raises unless it is known which method applies."""
        if not self.versions(Definition.P_FACTOR):
            fix = "check its type and dates, or record a ruling that imposes a regime"
            raise self._refusal(f"no probabilistic method applies to this ship; {fix}")
        selection = self.situation.selection(
            self.situation.rulebook.definitions[Definition.P_FACTOR]
        )
        if len(selection.candidates) > 1 or anywhere(selection.none):
            raise self._lacking(selection.needs(), "which method applies")

    def number(self, name: str, *arguments: Argument) -> Number:
        return cast(Number, self._call(name, arguments))

    def truth(self, name: str, *arguments: Argument) -> Truth:
        return cast(Truth, self._call(name, arguments))

    def fact(self, name: str) -> Number:
        """Not known if the rulebook lacks it: a user's whole rulebook may be older than it."""
        if name not in self.situation.rulebook.facts:
            return Number(np.array([-UNBOUNDED]), np.array([UNBOUNDED]))
        return cast(Number, self.situation.fact(name))

    def exact(self, value: Number, purpose: str = "the damage cases") -> Floats:
        if anywhere(value.open()):
            raise self._lacking(value.needs(), purpose)
        return value.low

    def particular(self, *names: str) -> list[float]:
        values = [self.fact(name) for name in names]
        if missing := [n for n, value in zip(names, values, strict=True) if value.open()[0]]:
            raise self._lacking(missing, "the damage cases")
        return [float(value.low[0]) for value in values]

    def draught(self, name: str) -> Number:
        fact = _DRAUGHT_FACTS.get(name)
        return self.fact(fact) if fact else self.number(Definition.PARTIAL_DRAUGHT)

    def heeling_moment(self, draught: str) -> Number:
        wind = (self.fact(f"wind_{part}_{draught}") for part in ("area", "lever"))
        return self.number(Definition.GREATEST_HEELING_MOMENT, *wind)

    def gz_max_reach(self) -> float:
        """How far beyond equilibrium GZmax of a final stage may lie, in degrees."""
        if not self.versions(Definition.GZ_MAX_REACH):
            return UNBOUNDED
        reach = float(self.number(Definition.GZ_MAX_REACH).low[0])
        if np.isnan(reach):  # it is not known whether the ship has a limit, so the least is taken
            bodies = (version.body for version in self.versions(Definition.GZ_MAX_REACH))
            return min(float(self.situation.frame.number(b).low[0]) for b in bodies if b)
        return reach

    def roro_spaces_count(self) -> Truth:
        """Their higher targets show only on a curve that is short of them."""
        if not self.versions(Definition.S_FINAL):
            return Truth(np.array([False]))
        yes, no = (self.number(Definition.S_FINAL, 0.0, 0.01, 1.0, roro) for roro in (True, False))
        return Truth(yes.high < no.low, yes.low < no.low)

    def weights(self) -> dict[str, float]:
        """Each draught's share of A. One that has none is not calculated."""
        shares = self.exact(self.number(Definition.WEIGHTED_INDEX, *np.eye(len(DRAUGHTS))))
        return {name: float(s) for name, s in zip(DRAUGHTS, shares, strict=True) if s}

    def _call(self, name: str, arguments: Iterable[Argument]) -> Value:
        values = [_as_value(argument) for argument in arguments]
        self._called[name] = None
        # A column of one stands for every row, so the ship's own frame serves any number of cases.
        subject = self.situation.rulebook.definitions.get(name)
        if subject is None:
            fix = "run `keelrule lint` on the rule folder"
            raise refuse("rules", f"the definition `{name}` is missing; {fix}")
        return self.situation.frame.call(name, subject.type, values)

    def _lacking(self, facts: Collection[str], purpose: str) -> NotComputable:
        missing = tuple(name for name in self.situation.rulebook.facts if name in facts)
        rulebook = self.situation.rulebook
        fix = f"enter {asked(rulebook, missing)}" if missing else "check the ship's particulars"
        error = self._refusal(f"there is not enough data to determine {purpose}; {fix}")
        error.missing = missing
        return error

    def _refusal(self, message: str) -> NotComputable:
        return NotComputable(Problem(self.place, message))


def span_of(number: Number) -> Span:
    return float(number.low[0]), float(number.high[0])


def known(number: Number) -> float | None:
    return None if number.open()[0] else float(number.low[0])


def _as_value(argument: Argument) -> Value:
    if isinstance(argument, Value):
        return argument
    column = np.atleast_1d(argument)
    return Truth(column) if column.dtype == bool else Number(column.astype(np.float64))
