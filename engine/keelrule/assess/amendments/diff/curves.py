"""A limit such as R on both sides, along the one fact that both formulas use."""

import json
import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import cast

import numpy as np

from keelrule.assess.amendments.diff.changes import Curve
from keelrule.assess.amendments.diff.standpoint import Standpoint
from keelrule.language.columns import NONE, Floats
from keelrule.language.syntax import Op
from keelrule.language.terms import Kind, Term
from keelrule.rulebook.apply.fleet import Fleet, Spans
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_parsing import name_finder, read_text
from keelrule.rulebook.model import Rulebook, Version
from keelrule.rulebook.vocabulary import Span
from keelrule.values.errors import Unreadable
from keelrule.values.quantities import show

_MOST_POINTS = 60


def curve_of(
    old: Standpoint, first: Term, new: Standpoint, second: Term, near: Sequence[Version]
) -> Curve | None:
    """`first` and `second` name the limit. Its examples give the range, and what is not known."""
    if first.args or second.args or first.type.kind != Kind.NUMBER:
        return None
    sides, rulebook = ((old, first), (new, second)), new.rulebook
    used = [{fact.ref: fact for fact in _facts(*side)} for side in sides]
    name = next((name for name in used[0] if name in used[1]), None)
    if name is None:
        return None
    versions = [c.version for s, t in sides for c in s.candidates(s.rulebook.definitions[t.ref])]
    given = list(_given([*versions, *near], rulebook))
    own = {
        n: s.value_of(t)
        for (s, _), terms in zip(sides, used, strict=True)
        for n, t in terms.items()
    }
    held = {
        other: next((value for n, value in given if n == other), None) if known is None else known
        for other, known in own.items()
        if other != name and other in rulebook.facts and rulebook.facts[other].default is None
    }
    fact, unit = rulebook.facts[name], first.type.unit
    seen = {value for n, value in [*given, (name, own[name])] if n == name and value is not None}
    wide = len(seen) > 1 and max(seen) > 1.5 * min(seen)
    ends = (min(seen), max(seen)) if wide else (fact.measure.least, fact.measure.most)
    points = _round_points(*(end / fact.type.unit.factor for end in ends))
    columns = {n: np.array([value]) for n, value in held.items() if value is not None}
    was, now = (_along(*side, columns | {name: points * fact.type.unit.factor}) for side in sides)
    if not any(was) or not any(now) or was == now:
        return None
    facts, of_ship = rulebook.facts, own[name]
    return Curve(
        name,
        fact.symbol or fact.label,
        fact.type.unit.symbol,
        unit.symbol,
        tuple(points.tolist()),
        was,
        now,
        tuple(
            f"{facts[n].symbol or n} = {show(float(column[0]), facts[n].type.unit)}"
            for n, column in columns.items()
        ),
        None if of_ship is None else of_ship / fact.type.unit.factor,
    )


def _facts(standpoint: Standpoint, term: Term) -> Iterator[Term]:
    for part in term.walk():
        if part.op == Op.FACT and part.type.kind == Kind.NUMBER:
            yield part
        elif part.op == Op.DEFINITION:
            for candidate in standpoint.candidates(standpoint.rulebook.definitions[part.ref]):
                yield from _facts(standpoint, cast(Term, candidate.version.body))


def _given(versions: Sequence[Version], rulebook: Rulebook) -> Iterator[tuple[str, float]]:
    find = name_finder(rulebook.facts)
    for example in (json.loads(e.written) for version in versions for e in version.examples):
        given = example.get("given") if isinstance(example, dict) else None
        for key, text in given.items() if isinstance(given, dict) else ():
            fact = rulebook.facts.get(find(key) or "")
            if fact and fact.type.kind == Kind.NUMBER:
                with suppress(Unreadable):  # a faulty example is for `lint` to report
                    span = cast(Span | None, read_text(fact, str(text), rulebook.units))
                    yield from [(fact.name, span[0])] if span and span[0] > NONE else ()


def _round_points(least: float, most: float) -> Floats:
    rough = max(most - least, 1e-6) / _MOST_POINTS
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(n * power for n in (1, 2, 5, 10) if n * power >= rough)
    steps = np.arange(math.ceil(least / step), math.floor(most / step) + 1, dtype=np.float64)
    return np.round(steps * step, 9)


def _along(
    standpoint: Standpoint, term: Term, columns: dict[str, Floats]
) -> tuple[float | None, ...]:
    own, size = standpoint.situation, max(column.size for column in columns.values())
    fleet = Fleet(size, {**own.fleet.columns, **{n: Spans(c, c) for n, c in columns.items()}})
    value = Situation(own.rulebook, fleet, own.as_of, own.assumed).frame.number(term)
    ends = (np.broadcast_to(end, size).tolist() for end in (value.low, value.high))
    factor = term.type.unit.factor
    return tuple(low / factor if low == high else None for low, high in zip(*ends, strict=True))
