"""How the trims for which the index is calculated cover the trims in service."""

from collections.abc import Iterator
from itertools import pairwise
from typing import cast

from keelrule.language.columns import NONE, UNBOUNDED
from keelrule.rulebook.vocabulary import ListItem, Span
from keelrule.ships.ship import Ship
from keelrule.stability.method import Method, known
from keelrule.stability.zones import Subdivision

TRIM_GAP = "trim_gap"


def trim_facts(subdivision: Subdivision, ship: Ship, method: Method) -> Iterator[tuple[str, Span]]:
    trims = subdivision.trims
    step = max((b - a for own in trims.values() for a, b in pairwise(own)), default=NONE)
    yield "trim_step", (step, step)
    yield from _spread_within_a_set(subdivision, method)
    gaps, listed = list(_service_gaps(subdivision)), list(_listed_gaps(subdivision, ship, method))
    if gaps:
        yield TRIM_GAP, (max(gaps + listed), max(gaps + listed))
    elif listed:
        # The listed conditions need not be all that the ship sails in.
        low, high = cast(Span, ship.facts.get(TRIM_GAP, (0.0, UNBOUNDED)))
        yield TRIM_GAP, (max(low, *listed), max(high, *listed))


def _deep_trims(subdivision: Subdivision) -> list[tuple[float, ...]]:
    return [subdivision.trims.get(draught, (0.0,)) for draught in ("ds", "dp")]


def _distance(trim: float, calculated: tuple[float, ...]) -> float:
    return min(abs(trim - other) for other in calculated)


def _service_gaps(subdivision: Subdivision) -> Iterator[float]:
    if service := subdivision.service_trims:
        least, most = min(service), max(service)
        for own in _deep_trims(subdivision):
            between = ((a + b) / 2 for a, b in pairwise(own))
            furthest = [least, most, *(trim for trim in between if least < trim < most)]
            yield from (_distance(trim, own) for trim in furthest)


def _listed_gaps(subdivision: Subdivision, ship: Ship, method: Method) -> Iterator[float]:
    """A condition is compared with the trims of the calculated draughts next to it."""
    deepest, partial = _deep_trims(subdivision)
    ds, dp = (known(method.draught(name)) for name in ("ds", "dp"))
    for condition in cast(tuple[ListItem, ...], ship.facts.get("loading_conditions", ())):
        trim, draught = (cast(Span | None, condition.values.get(n)) for n in ("trim", "draught"))
        if trim is None:
            continue
        near = deepest if draught and ds is not None and draught[0] >= ds else deepest + partial
        if draught and dp is not None and draught[0] < dp and "dl" in method.weights():
            if "dl" not in subdivision.trims:
                continue  # the light service trim is not stated, and may be any
            near = partial + subdivision.trims["dl"]
            near += (min(max(trim[0], min(near)), max(near)),) if len(near) == 2 else ()
        yield _distance(trim[0], near)


def _spread_within_a_set(subdivision: Subdivision, method: Method) -> Iterator[tuple[str, Span]]:
    """Each further trim is put with the nearest trim of each other draught."""
    deepest, partial = _deep_trims(subdivision)
    further = sorted({*deepest, *partial} - {0.0})
    if further and "dl" in method.weights():
        light = subdivision.trims.get("dl")
        draughts = [deepest, partial, *([light] if light else [])]
        sets = [[min(own, key=lambda t: abs(t - trim)) for own in draughts] for trim in further]
        spread = max(max(own) - min(own) for own in sets)
        yield "trim_spread", (spread, spread if light else UNBOUNDED)
