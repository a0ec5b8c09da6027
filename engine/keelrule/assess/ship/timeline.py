"""A ship's dates beside the dates from which each regime holds."""

import math
from collections.abc import Iterator

from attrs import frozen

from keelrule.assess.inquiry import Inquiry
from keelrule.assess.working.reasons import question
from keelrule.assess.working.view import View
from keelrule.language.syntax import Op
from keelrule.language.terms import Term
from keelrule.rulebook.fact_formatting import finite_ends
from keelrule.rulebook.model import Role
from keelrule.rulebook.vocabulary import Span
from keelrule.ships.ship import Ship


@frozen
class Boundary:
    day: float
    """Minus infinity for the regime that holds before all others."""
    regime: str
    title: str
    proviso: str
    """What must also hold for this day to count, where that is not known of the ship."""


@frozen
class Track:
    """One of the dates that regimes go by."""

    label: str
    own: Span | None
    """The earliest and latest day possible. None if it is not given, or there was none."""
    shown: str
    boundaries: tuple[Boundary, ...]
    """The earliest first. Those of other types of ship, or not yet in force, are left out."""
    waived: tuple[Boundary, ...]
    """Those that hold only for another case than this one, such as a ship with no contract."""


def tracks_of(inquiry: Inquiry) -> list[Track]:
    """In the order of the latest regime's own dates."""
    view = inquiry.view
    found: dict[Term, list[tuple[Boundary, bool]]] = {}
    undated = None
    for regime in inquiry.rulebook.regimes.versions:
        dated = [c.term for c in regime.conditions if c.role == Role.CONSTRUCTED]
        if any(view.truth(c.term) is False for c in regime.conditions if c.term not in dated):
            continue
        if not dated:
            undated = Boundary(-math.inf, regime.id, regime.title, "")
        for date, day, provisos in (limb for term in dated for limb in _limbs(term)):
            holds = {proviso: view.truth(proviso) for proviso in provisos}
            asked = " and ".join(question(p, view) for p, truth in holds.items() if truth is None)
            boundary = Boundary(day, regime.id, regime.title, asked)
            found.setdefault(date, []).append((boundary, False not in holds.values()))
    if undated and found:
        min(found.values(), key=lambda own: min(b.day for b, _ in own)).append((undated, True))
    return [_track(date, boundaries, inquiry) for date, boundaries in found.items()]


def _limbs(term: Term, *provisos: Term) -> Iterator[tuple[Term, float, tuple[Term, ...]]]:
    """Each `date >= day` in a condition, with what must hold beside it."""
    if term.op in (Op.OR, Op.AND):
        for arg in term.args:
            others = (other for other in term.args if other is not arg and term.op == Op.AND)
            yield from _limbs(arg, *provisos, *others)
    elif term.text == ">=" and term.args[1].op == Op.DATE:
        yield term.args[0], term.args[1].value, provisos


def _track(date: Term, found: list[tuple[Boundary, bool]], inquiry: Inquiry) -> Track:
    view = inquiry.view
    origin, span = view.origin(date), view.span(date)
    is_given = origin.ref in inquiry.ship.facts or origin.op == Op.WORD
    found = sorted(found, key=lambda pair: pair[0].day)
    return Track(
        view.label(origin) if origin.op == Op.FACT else _usual_label(date, inquiry),
        span if is_given and None not in finite_ends(date.type, *span) else None,
        view.shown(date) if is_given else "not given",
        tuple(boundary for boundary, counts in found if counts),
        tuple(boundary for boundary, counts in found if not counts),
    )


def _usual_label(date: Term, inquiry: Inquiry) -> str:
    """Of the fact that the date comes down to for a ship of which nothing is said."""
    blank = View(inquiry.situation_of(Ship("", {})).frame)
    return blank.label(blank.origin(date))
