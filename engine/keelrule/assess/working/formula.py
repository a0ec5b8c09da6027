"""One formula as an engineer writes it: in names, then in the ship's figures, then the result."""

import re
from collections.abc import Callable

from attrs import evolve

from keelrule.assess.working.view import View
from keelrule.language.printer import to_text
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term

_NAMED = (Op.FACT, Op.FIELD, Op.VARIABLE, Op.DEFINITION, Op.OF_SHIP, Op.OVER)
_WORKED = (Op.ARITHMETIC, Op.CALL, Op.WITH_UNIT, Op.NEGATIVE)
_LONGEST = 90
"""In characters. Anything longer is left to the full trace."""


def formula_of(term: Term, view: View) -> str:
    """`R = 1 - 128 / (Ls + 152) = 1 - 128 / (217 + 152) = 0.65312`. Nothing for a plain figure."""
    term, head = view.taken(term), ""
    if term.type.kind != Kind.NUMBER or not _is_exact(term, view):
        return ""
    result = view.shown(term)
    while term.op == Op.DEFINITION and (inside := view.opened(term)):
        head, (_, body, view) = head or view.label(evolve(term, args=())), inside
        term = view.taken(body)

    parts = _outside_names(term, view)
    if term.op not in _WORKED or any(part.op == Op.IF for part in parts):
        return ""
    if not all(_is_exact(part, view) for part in parts if part.op in _NAMED):
        return ""
    in_figures = _written(term, view, view.shown, figures=True)
    in_names = _written(term, view, lambda name: _name(name, view), figures=False)
    if len(in_figures) > _LONGEST:
        return ""
    sides = [head, in_names if len(in_names) <= _LONGEST else "", in_figures, result]
    return " = ".join(dict.fromkeys(filter(None, sides)))


def _is_exact(term: Term, view: View) -> bool:
    if term.type.kind not in (Kind.NUMBER, Kind.DATE):
        return False
    low, high = view.span(term)
    return low == high


def _outside_names(term: Term, view: View) -> list[Term]:
    term = view.taken(term)
    inner = () if term.op in _NAMED else term.args
    return [term, *(part for arg in inner for part in _outside_names(arg, view))]


def _name(term: Term, view: View) -> str:
    if term.op == Op.OVER:
        what = "number" if term.text == "count" else f"{term.text} over the"
        return f"{what}{' of' * (term.text == 'count')} {view.label(term.args[2])}"
    return view.label(evolve(term, args=()) if term.op == Op.DEFINITION else term)


def _written(term: Term, view: View, text_of: Callable[[Term], str], *, figures: bool) -> str:
    def replaced(part: Term, *, raised: bool = False) -> Term:
        part = view.taken(part)
        if part.op == Op.IN_UNIT:
            inner = part.args[0]
            if figures and inner.op in _NAMED and inner.type.unit.symbol == part.unit:
                return _word(text_of(inner).removesuffix(part.unit).strip(), part, raised)
            return replaced(inner, raised=raised) if not figures else with_new_args(part)
        if part.op in _NAMED:
            return _word(text_of(part), part, raised)
        if part.op == Op.NUMBER:
            return evolve(part, text=part.text.replace("_", ""))
        return with_new_args(part)

    def with_new_args(part: Term) -> Term:
        is_power = part.op == Op.ARITHMETIC and part.text == "^"
        return evolve(part, args=tuple(replaced(arg, raised=is_power) for arg in part.args))

    text = to_text(replaced(term)).replace(" * ", " × ").replace(" -> ", " → ")
    return re.sub(r"(?<=\d),(?=\d{3})", "", text)


def _word(text: str, like: Term, raised: bool) -> Term:
    """A figure with a unit or a sign needs brackets where an operator could split it."""
    needs_brackets = text.startswith("-") or (raised and " " in text)
    return Term(Op.WORD, like.type, text=f"({text})" if needs_brackets else text)
