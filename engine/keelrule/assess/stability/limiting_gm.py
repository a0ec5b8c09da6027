"""Her limiting GM against draught, as the corners of a line that can be plotted."""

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
    """In metres. None is not known, or does not bind her."""

    draught: float
    name: str
    """ds, dp or dl, at those draughts."""
    index: float | None
    other: float | None
    """What her criteria other than the index ask for."""
    limit: float | None


def limiting_curve(ship: Ship, method: Method) -> tuple[GmPoint, ...]:
    """Lightest first. Straight lines join them, so the two limits' crossings are among them."""
    listed = cast(tuple[ListItem, ...], ship.facts.get(GM_LIMITS, ()))
    names = {cast(Span, i.values["draught"])[0]: "" for i in listed if "draught" in i.values}
    if method.versions(Definition.INDEX_GM):
        for name in (name for name in DRAUGHTS if f"gm_{name}" in ship.facts):
            if (draught := known(method.draught(name))) is not None:
                names[round(draught, 9)] = name
    corners = [gm_point(method, draught, name) for draught, name in sorted(names.items())]
    crossings = (gm_point(method, draught) for draught in _crossings(corners))
    points = sorted([*corners, *crossings], key=lambda point: point.draught)
    return tuple(point for point in points if (point.index, point.other) != (None, None))


def gm_point(method: Method, draught: float, name: str = "") -> GmPoint:
    def value(definition: str) -> float | None:
        return known(method.number(definition, draught)) if method.versions(definition) else None

    if not method.truth(Definition.GM_LIMITS_COVER, draught).of_row():
        return GmPoint(draught, name, value(Definition.INDEX_GM), None, None)
    return GmPoint(
        draught,
        name,
        value(Definition.INDEX_GM),
        value(Definition.LISTED_GM),
        value(Definition.LIMITING_GM),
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
