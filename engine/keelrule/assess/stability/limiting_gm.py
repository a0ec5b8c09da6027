"""The limiting GM or KG against draught, as the corners of a line that can be plotted."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import cast

from attrs import frozen

from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.method import DRAUGHTS, Method, known

GM_LIMITS = "gm_limits"


@frozen
class GmPoint:
    """In metres. None is not known, or does not apply."""

    draught: float
    name: str
    """ds, dp or dl, at those draughts."""
    index: float | None
    other: float | None
    """What the criteria other than the index require."""
    limit: float | None
    kg: float | None = None
    """The greatest KG, where the limits are given as KG."""
    trim: float | None = None
    """Of its curve, where there is one for each trim."""


def limiting_curve(ship: Ship, method: Method) -> tuple[GmPoint, ...]:
    """By trim, and lightest first. Straight lines join them, so they include the crossings."""
    listed = cast(tuple[ListItem, ...], ship.facts.get(GM_LIMITS, ()))
    by_trim: dict[float, set[float]] = defaultdict(set)
    for item in (item for item in listed if "draught" in item.values):
        trim, draught = (cast(Span, item.values.get(n, (0.0, 0.0)))[0] for n in ("trim", "draught"))
        by_trim[trim].add(draught)
    if len(by_trim) < 2:
        return tuple(_curve(ship, method, set().union(*by_trim.values()), None))
    return tuple(p for trim in sorted(by_trim) for p in _curve(ship, method, by_trim[trim], trim))


def _curve(ship: Ship, method: Method, draughts: set[float], trim: float | None) -> list[GmPoint]:
    names = dict.fromkeys(draughts, "")
    if method.versions(Definition.INDEX_GM):
        for name in (name for name in DRAUGHTS if f"gm_{name}" in ship.facts):
            if (draught := known(method.draught(name))) is not None:
                names[round(draught, 9)] = name
    corners = [gm_point(method, draught, name, trim) for draught, name in sorted(names.items())]
    crossings = (gm_point(method, draught, "", trim) for draught in _crossings(corners))
    points = sorted([*corners, *crossings], key=lambda point: point.draught)
    return [p for p in points if (p.index, p.other, p.kg) != (None, None, None)]


def gm_point(method: Method, draught: float, name: str = "", trim: float | None = None) -> GmPoint:
    """With no trim, GM is the highest of all curves."""

    def value(definition: str, *more: float) -> float | None:
        has_one = method.versions(definition)
        return known(method.number(definition, draught, *more)) if has_one else None

    index = value(Definition.INDEX_GM)
    if not method.truth(Definition.GM_LIMITS_COVER, draught).of_row():
        return GmPoint(draught, name, index, None, None, None, trim)
    other, limit = value(Definition.LISTED_GM), value(Definition.LIMITING_GM)
    if trim is not None and (own := value(Definition.MINIMUM_GM, trim)) is not None:
        other, limit = own, None if limit is None else max(own, index or own)
    return GmPoint(
        draught, name, index, other, limit, value(Definition.MAXIMUM_KG, trim or 0.0), trim
    )


def _crossings(points: list[GmPoint]) -> Iterator[float]:
    gaps = [
        (point.draught, round(point.index - point.other, 9))
        for point in points
        if point.index is not None and point.other is not None
    ]
    for (lighter, before), (deeper, after) in pairwise(gaps):
        if before * after < 0:
            yield lighter + (deeper - lighter) * before / (before - after)
