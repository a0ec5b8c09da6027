"""Small wrong versions of a rule: a number or a date nudged, a comparison flipped."""

from collections.abc import Iterator

from attrs import evolve

from keelrule.language.printer import to_text
from keelrule.language.syntax import Op
from keelrule.language.terms import DATE, Term
from keelrule.rulebook.model import Role, Version
from keelrule.values.dates import calendar_date
from keelrule.values.units import CALENDAR, SECONDS_IN_DAY

NUDGE = 0.01
_OPPOSITE = {">=": "<", "<": ">=", "<=": ">", ">": "<=", "=": "!=", "!=": "="}
_OTHER_EDGE = {">=": ">", ">": ">=", "<=": "<", "<": "<="}


def mutants_of(version: Version) -> Iterator[tuple[str, Version]]:
    """Each with its name, which says what was changed and where."""
    for index, condition in enumerate(version.conditions):
        if condition.role in (Role.CONSTRUCTED, Role.APPLIES):
            for name, term in _mutated(condition.term, condition.term):
                conditions = list(version.conditions)
                conditions[index] = evolve(condition, term=term)
                yield name, evolve(version, conditions=tuple(conditions))
    for key in ("body", "due", "next_due", "departure_if", "check_suffices"):
        if original := getattr(version, key):
            for name, term in _mutated(original, original):
                yield name, evolve(version, **{key: term})  # type: ignore[arg-type]
    if version.each and version.each.where:
        for name, term in _mutated(version.each.where, version.each.where):
            yield name, evolve(version, each=evolve(version.each, where=term))
    if version.each and version.each.complete:
        for name, term in _mutated(version.each.complete, version.each.complete):
            yield name, evolve(version, each=evolve(version.each, complete=term))


def _mutated(term: Term, parent: Term) -> Iterator[tuple[str, Term]]:
    if term.op == Op.COMPARE:
        for sign in filter(None, (_OPPOSITE[term.text], _OTHER_EDGE.get(term.text))):
            yield f"{to_text(term)} with {sign}", evolve(term, text=sign)
    elif term.op in (Op.NUMBER, Op.DATE):
        for word, direction in (("lowered", -1), ("raised", 1)):
            nudged = _nudged(term, parent, direction)
            where = "" if parent is term else f" in {to_text(parent)}"
            yield f"{to_text(term)} {word}{where}", nudged
    for index, arg in enumerate(term.args):
        for name, mutant in _mutated(arg, term):
            yield name, evolve(term, args=(*term.args[:index], mutant, *term.args[index + 1 :]))


def _nudged(literal: Term, parent: Term, direction: int) -> Term:
    if literal.op == Op.DATE:
        day = literal.value + direction
        return evolve(literal, value=day, text=str(calendar_date(day)))
    if literal.type.dimension == CALENDAR or all(arg.type.whole for arg in parent.args or [parent]):
        step = 1.0
    elif any(arg.type == DATE for arg in parent.args):
        step = max(SECONDS_IN_DAY, literal.value * NUDGE)
    else:
        step = NUDGE * (abs(literal.value) or literal.type.unit.factor)
    return evolve(literal, value=literal.value + direction * step)
