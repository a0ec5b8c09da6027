"""One formula as an engineer writes it: in names, then in the ship's figures, then the result."""

import re
from collections.abc import Iterator
from itertools import pairwise

from keelrule.assess.working.view import NAMED, View
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term, Type
from keelrule.rulebook.fact_formatting import span_text

_WORKED = (Op.ARITHMETIC, Op.CALL, Op.WITH_UNIT)
_LONGEST = 90
"""In characters. Anything longer is left to the full trace."""


def formula_of(term: Term, view: View, shown_as: Type) -> str:
    """`R = 1 - 128 / (Ls + 152) = 1 - 128 / (217 + 152) = 0.65312`. Nothing for a plain figure."""
    term, head = view.taken(term), ""
    if term.op not in (Op.DEFINITION, *_WORKED) or not _is_exact(term, view):
        return ""
    result = span_text(shown_as, *view.span(term))
    while term.op == Op.DEFINITION and (inside := view.opened(term)):
        head, (_, body, view) = head or view.name(term), inside
        term = view.taken(body)
    parts = list(_parts(term, view))
    if term.op not in _WORKED or any(part.op == Op.IF for part in parts):
        return ""
    if not all(_is_exact(part, view) for part in parts if part.op in NAMED):
        return ""
    if term.op == Op.CALL and term.text == "interpolate":
        return _equated(head, _interpolation(term, view), result)
    if term.op == Op.CALL and term.text == "clamp":
        return _limited(head, term, view, result)
    return _worked(head, term, view, result)


def _worked(head: str, term: Term, view: View, result: str) -> str:
    in_names, in_figures = view.written(term), _in_figures(term, view)
    if len(in_figures) > _LONGEST:
        return ""
    return _equated(head, in_names if len(in_names) <= _LONGEST else "", in_figures, result)


def _limited(head: str, term: Term, view: View, result: str) -> str:
    inner, least, most = term.args
    worked = _worked(head, inner, view, view.shown(inner))
    if not worked or view.span(inner) == view.span(term):
        return worked
    edge = "least" if view.span(term) == view.span(least) else "most"
    return f"{worked}, but at {edge} {view.shown(least if edge == 'least' else most)}: {result}"


def _interpolation(term: Term, view: View) -> str:
    """Only the two rows of the table that the ship's figure lies between."""
    argument, *rows = term.args
    at = view.span(argument)[0]
    for first, second in pairwise(rows):
        if view.span(first.args[0])[0] <= at <= view.span(second.args[0])[0]:
            ends = [f"{view.shown(r.args[1])} at {view.shown(r.args[0])}" for r in (first, second)]
            return f"interpolated at {view.shown(argument)} between {ends[0]} and {ends[1]}"
    return f"the end of the table, as {view.shown(argument)} lies outside it"


def _equated(*sides: str) -> str:
    return " = ".join(dict.fromkeys(filter(None, sides)))


def _in_figures(term: Term, view: View) -> str:
    """A comma between thousands would read as one between arguments."""
    return re.sub(r"(?<=\d),(?=\d{3})", "", view.written(term, figures=True))


def _is_exact(term: Term, view: View) -> bool:
    return term.type.kind == Kind.NUMBER and len(set(view.span(term))) == 1


def _parts(term: Term, view: View) -> Iterator[Term]:
    """Down to the names, and without the branches that the ship does not take."""
    term = view.taken(term)
    yield term
    for arg in () if term.op in NAMED else term.args:
        yield from _parts(arg, view)
