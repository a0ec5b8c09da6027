"""One comparison as a sentence: a limit to be met, or a condition that makes a rule apply."""

import math
import re

from attrs import frozen

from keelrule.assess.results import Margin
from keelrule.assess.working.english import with_the, with_written_units
from keelrule.assess.working.view import View
from keelrule.language.columns import NONE
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term
from keelrule.rulebook.fact_formatting import NOT_KNOWN, finite_ends, span_text, usual_digits
from keelrule.rulebook.vocabulary import AS_OF
from keelrule.values.quantities import TOLERANCE, digits_to_tell_apart, show

_TURNED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "==": "=", "!=": "!="}
NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
EDGES = {"<": "under", "<=": "at most", ">": "over", ">=": "at least", "=": "exactly", "!=": "not"}
DAYS = {
    **{"<": "before", "<=": "on or before", ">": "after", ">=": "on or after"},
    **{"=": "on", "!=": "not on"},
}
LITERALS = (Op.NUMBER, Op.DATE, Op.WORD)
_LONGEST_SYMBOL = 2


@frozen
class Comparison:
    """`own` is the side that is the ship's, and `limit` the side that is the law's."""

    view: View
    own: Term
    sign: str
    limit: Term

    @classmethod
    def of(cls, term: Term, view: View, *, negated: bool = False) -> Comparison:
        left, right = term.args
        sign = _TURNED[_TURNED[term.text]]
        sign = NEGATED[sign] if negated else sign
        if _ownness(right) > _ownness(left):
            return cls(view, right, _TURNED[sign], left)
        return cls(view, left, sign, right)

    @property
    def label(self) -> str:
        return self.view.label(self.view.origin(self.own))

    def as_condition(self) -> str:
        """`L is 76 m, under 80 m`, for a comparison that holds."""
        value, limit = self._values()
        if self.view.span(self.own)[1] <= NONE:
            return self._there_is_none()
        if self.own.ref == AS_OF:
            return f"the as-of date is {self._edge()} {limit}"
        verb = "" if self.own.type.kind == Kind.DATE else " is"
        if value == limit and self.sign == "=":
            return f"{self.label}{verb} {value}"
        return f"{self.label}{verb} {value}, {self._edge()} {self._named(limit)}"

    def as_question(self) -> str:
        """`keel laid on or after 2009-01-01`, for one that is in doubt."""
        verb = "" if self.own.type.kind == Kind.DATE else " is"
        # No formula stands beside a question, so a symbol such as F needs its name.
        is_symbol = self.own.op == Op.DEFINITION and len(self.label) <= _LONGEST_SYMBOL
        title = self.view.title(self.own) if is_symbol else ""
        label = f"the {title} {self.label}" if title else self.label
        label = with_the(label) if verb else label
        return f"{label}{verb} {self._edge()} {self._named(self._values()[1])}"

    def as_demand(self, met: bool | None) -> str:
        """`A is 0.59, where at least 0.6 is required: 0.01 below the minimum`."""
        value, limit = self._values()
        least, most = finite_ends(self.limit.type, *self.view.span(self.limit))
        is_vague = least is None or most is None or least <= 0 <= most != least
        if met is None and is_vague and (value == NOT_KNOWN or self.own.ref == AS_OF):
            return ""  # the request for the missing facts says it all
        if self.own.ref == AS_OF and self.sign in ("<", "<="):
            day = self._named(limit, only_if_open=True)
            late = self._gap(met).replace("late", "overdue").replace(": on the limit", "")
            late = re.sub(r"margin (.+)", r"\1 left", late)
            return f"due {'by' if self.sign == '<=' else 'before'} {day}{late}"
        if self.view.span(self.own)[1] <= NONE:
            return self._there_is_none()
        low, high = self.view.span(self.limit)
        if low != high and self._is_a_limit_on_a_number():
            return f"{self.label} is {value}, and {self._limit_by_name()} is {limit}"
        verb = "allowed" if self.sign in ("<", "<=") else "required"
        wanted = f"{self._edge()} {self._named(limit, only_if_open=True)}"
        if self.own.type.kind == Kind.DATE:
            wanted, verb = f"a date {wanted}", "required"
        return f"{self.label} is {value}, where {wanted} is {verb}{self._gap(met)}"

    def margin(self, item: str = "") -> Margin | None:
        (low, high), (least, most) = self.view.span(self.own), self.view.span(self.limit)
        exact = low == high and least == most and min(low, least) > NONE
        if not exact or not self._is_a_limit_on_a_number():
            return None
        unit = self.own.type.unit
        return Margin(
            self.label, item, low / unit.factor, self.sign, least / unit.factor, unit.symbol
        )

    def _is_a_limit_on_a_number(self) -> bool:
        return self.own.type.kind != Kind.DATE and self.sign not in ("=", "!=")

    def _limit_by_name(self) -> str:
        name = self.view.label(self.view.origin(self.limit))
        if name.startswith(("minimum ", "maximum ", "required ")):
            return f"the {name}"
        return f"the {'maximum' if self.sign.startswith('<') else 'minimum'}, {name},"

    def _there_is_none(self) -> str:
        origin = self.view.origin(self.own)
        return f"{self.label}: none" if origin.op != Op.WORD else ""

    def _edge(self) -> str:
        return (DAYS if self.own.type.kind == Kind.DATE else EDGES)[self.sign]

    def _named(self, limit: str, *, only_if_open: bool = False) -> str:
        term = self.view.origin(self.limit)
        low, high = self.view.span(self.limit)
        if term.op in LITERALS or (only_if_open and low == high):
            return limit
        name = self.view.label(term)
        if name.startswith(("minimum ", "maximum ")):
            return f"the {name}" if limit == NOT_KNOWN else limit
        return name if limit == NOT_KNOWN else f"{name} ({limit})"

    def _values(self) -> tuple[str, str]:
        own, limit = self._figures()
        return with_written_units(own), with_written_units(limit)

    def _figures(self) -> tuple[str, str]:
        type, own, limit = self.own.type, self.view.span(self.own), self.view.span(self.limit)
        if type.kind == Kind.DATE or own[0] != own[1] or limit[0] != limit[1]:
            return span_text(type, *own), span_text(type, *limit)
        digits = max(usual_digits(type, end) for end in (own[0], limit[0]))
        if show(own[0], type.unit, digits) == show(limit[0], type.unit, digits):
            apart = not math.isclose(own[0], limit[0], rel_tol=TOLERANCE, abs_tol=TOLERANCE)
            digits = digits_to_tell_apart(own[0], limit[0], type.unit) if apart else digits
        plain = (show(end / type.unit.factor, digits=digits) for end in (own[0], limit[0]))
        places = [len(text.partition(".")[2]) for text in plain]
        decimals = min(2, max(places)) if all(places) else 0
        return span_text(type, *own, digits, decimals), span_text(type, *limit, digits, decimals)

    def _gap(self, met: bool | None) -> str:
        (low, high), (least, most) = self.view.span(self.own), self.view.span(self.limit)
        if met is None or low != high or least != most or least <= NONE or "=" in self.sign[0]:
            return ""
        over = self.sign.startswith("<")
        if self.own.type.kind == Kind.DATE:
            days = abs(int(low // 1 - least // 1))
            gap, missed = f"{days:,} day{'s' * (days != 1)}", "late" if over else "too early"
        else:
            gap = with_written_units(show(abs(low - least), self.own.type.unit, 3))
            missed = "above the maximum" if over else "below the minimum"
        if not gap.split()[0].strip("0.%"):
            return ": on the limit" if met else ""
        return f": margin {gap}" if met else f": {gap} {missed}"


def _ownness(term: Term) -> int:
    """How much a side looks like something measured on the ship."""
    if term.op == Op.OF_SHIP:
        return _ownness(term.args[0]) - (term.ref != "after")
    if term.op in (Op.FACT, Op.FIELD, Op.VARIABLE):
        return 3 if term.ref == AS_OF else 2
    return 2 if any(part.ref or part.variables for part in term.walk()) else 0
