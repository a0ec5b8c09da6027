"""The formulas behind a figure, with the ship's values put in."""

from collections.abc import Iterator

from attrs import frozen

from keelrule.assess.results import Quantity
from keelrule.assess.working.comparisons import LITERALS
from keelrule.assess.working.reasons import reasons
from keelrule.assess.working.view import NAMED, View
from keelrule.language.columns import NONE
from keelrule.language.printer import to_text
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term
from keelrule.rulebook.fact_formatting import NOT_KNOWN, finite_ends
from keelrule.rulebook.model import Version
from keelrule.values.units import base_symbol

_LONGEST_CALL = 36
_CONDITIONS = (Op.AND, Op.OR, Op.NOT, Op.COMPARE)


@frozen
class Step:
    text: str
    source: Version | None = None
    of_item: bool = False


def steps(term: Term, view: View) -> Iterator[Step]:
    """The outermost formula first, then those of the names that it uses."""
    term = view.taken(term)
    if term.op in _CONDITIONS:
        for arg in term.args:
            yield from steps(arg, view)
    elif term.op == Op.OF_SHIP:
        for step in steps(term.args[0], view.of_other_ship(term)):
            yield Step(f"{term.ref} the work, {step.text}", step.source)
    elif term.op == Op.DEFINITION:
        if view.origin(term) is term and (inside := view.opened(term)):
            version, body, within = inside
            if within.taken(body).op not in LITERALS or version.cite:
                yield Step(
                    f"{_short(term)} = {_filled(body, within)}", version, bool(term.variables)
                )
            yield from _of_names(body, within)
            yield from _of_tests(body, within)
        for arg in term.args:
            yield from _of_names(arg, view)
    elif term.op not in (*NAMED, *LITERALS, Op.IS) and any(_names(term, view)):
        yield Step(_filled(term, view), of_item=bool(term.variables))
        yield from _of_names(term, view)


def _of_names(term: Term, view: View) -> Iterator[Step]:
    for name in _names(term, view):
        yield from steps(name, view)


def _of_tests(term: Term, view: View) -> Iterator[Step]:
    """Which case of a formula applies, where a figure decided that."""
    while term.op == Op.IF and (holds := view.truth(term.args[0])) is not None:
        test, term = term.args[0], term.args[1 if holds else 2]
        if holds or term.op != Op.IF:
            parts = [p for p in reasons(test, view, holds) if p.comparison and _is_figure(p.term)]
            if parts:
                said = "; ".join(part.as_fact() for part in parts)
                yield Step(f"since {said}", of_item=bool(test.variables))
            for part in parts:
                yield from steps(part.term, part.view)
    for arg in () if term.op in (*NAMED, Op.IF) else term.args:
        yield from _of_tests(arg, view)


def _is_figure(comparison: Term) -> bool:
    return comparison.args[0].type.kind == Kind.NUMBER


def _short(name: Term) -> str:
    text = to_text(name)
    return f"{name.text}(…)" if name.op == Op.DEFINITION and len(text) > _LONGEST_CALL else text


def _filled(term: Term, view: View) -> str:
    given = []
    for name in dict.fromkeys(_names(term, view)):
        shown = view.shown(name)
        sign = " " if shown == NOT_KNOWN or shown.startswith("at ") else " = "
        given.append(f"{_short(name)}{sign}{shown}")
    formula = to_text(view.pruned(term))
    if view.taken(term).op in NAMED:
        return given[0]
    return f"{formula}, with {', '.join(dict.fromkeys(given))}" if given else formula


def _names(term: Term, view: View) -> Iterator[Term]:
    term = view.taken(term)
    if term.op in NAMED:
        yield term
    else:
        for arg in term.args:
            yield from _names(arg, view)


def quantities(term: Term, view: View, prefix: str = "") -> dict[str, Quantity]:
    """The numbers that belong to the ship as a whole, by the names that the rule gives them."""
    found: dict[str, Quantity] = {}
    for name in _ship_wide(term, view):
        if name.op == Op.OF_SHIP:
            found |= quantities(name.args[0], view.of_other_ship(name), f"{name.ref}.")
            continue
        if name.type.kind == Kind.NUMBER and not name.args:
            low, high = view.span(name)
            least, most = finite_ends(name.type, low, high)
            if high > NONE and (most is not None or least):
                unit = base_symbol(name.type.dimension)
                found[prefix + name.text] = Quantity(
                    low if low == high else None, unit, least, most
                )
        if name.op == Op.DEFINITION and not name.variables and (inside := view.opened(name)):
            found = found | quantities(inside[1], View(view.frame), prefix) | found
    return found


def _ship_wide(term: Term, view: View) -> Iterator[Term]:
    if term.op == Op.IF and not term.args[0].variables:
        yield from _ship_wide(term.args[0], view)
        holds = view.truth(term.args[0])
        for branch in term.args[1:] if holds is None else [term.args[1 if holds else 2]]:
            yield from _ship_wide(branch, view)
        return
    if term.op in (Op.FACT, Op.DEFINITION, Op.OF_SHIP):
        yield term
    for arg in () if term.op == Op.OF_SHIP else term.args:
        yield from _ship_wide(arg, view)
