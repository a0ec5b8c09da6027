"""The step that compares the stated L, Ls, B and depth with the hull. Both figures must comply."""

from collections.abc import Iterator, Mapping
from typing import cast

import numpy as np
from attrs import evolve

from keelrule.assess.calculation.derived import CalculatedShip, Derived
from keelrule.hull.from_ship import has_hull, hull_model
from keelrule.hull.geometry.meshes import X, Z, section
from keelrule.hull.model import HullModel
from keelrule.language.columns import NONE
from keelrule.rulebook.apply.situation import Situation
from keelrule.rulebook.fact_formatting import asked, fact_text
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.vocabulary import FactValue, Span
from keelrule.ships.ship import Ship
from keelrule.stability.method import Method, known
from keelrule.values.errors import Place
lazy from keelrule.hull.flotation.deck_edge import deck_edge
lazy from keelrule.stability.from_hull.layout import (
    ACCURACY,
    moulded_breadth,
    terminals,
    waterline_ends,
)

LENGTH, LS, BREADTH, DEPTH = "length", "subdivision_length", "breadth", "depth"
_WATERLINE = "deepest_waterline_length"
_SAME_DECK = 0.06  # of the depth; a deck that is further off is another deck


def dimension_facts(so_far: CalculatedShip, situation: Situation) -> Derived:
    ship, rulebook = so_far.ship, situation.rulebook
    if not has_hull(ship):
        return Derived()
    model, method = hull_model(ship, rulebook), Method(situation, Place(ship.source))
    facts: dict[str, FactValue] = {}
    disputed, remarks = {}, []
    for name, (low, high) in _measured(model, method):
        if name not in ship.facts or (stated := known(method.fact(name))) is None or stated == NONE:
            if name == _WATERLINE:
                facts[name] = (round(low, 3),) * 2
            continue
        nearest = round(min(max(stated, low), high), 3)
        if abs(nearest - stated) > ACCURACY * stated:
            facts[name] = min(stated, nearest), max(stated, nearest)
            disputed[name] = disagreement(name, rulebook)
            theirs, ours = (fact_text(rulebook.facts[name], (n, n)) for n in (stated, nearest))
            bound = "" if low == high else "at least " if stated < low else "at most "
            remarks.append(
                f"The ship file gives {asked(rulebook, [name])} as {theirs}, but the hull gives "
                f"{bound}{ours}. Both must comply."
            )
    return Derived(facts, remarks=tuple(remarks), disputed=tuple(disputed), why_bounded=disputed)


def disagreement(name: str, rulebook: Rulebook) -> str:
    return f"the ship file and the hull disagree on {asked(rulebook, [name])}; correct one of them"


def with_values(
    ship: Ship, situation: Situation, values: Mapping[str, FactValue]
) -> tuple[Ship, Situation]:
    """For a calculation, which needs one value for each dimension."""
    if not values:
        return ship, situation
    ship = evolve(ship, facts={**ship.facts, **values})
    fleet = ship.fleet(situation.rulebook)
    return ship, Situation(situation.rulebook, fleet, situation.as_of, situation.assumed)


def as_measured(ship: Ship) -> dict[str, Span]:
    """The hull's own value of each dimension that is in dispute."""
    ends = {name: cast(Span, ship.facts[name]) for name in ship.as_stated}
    return {n: (own[own[0] == ship.as_stated[n][0]],) * 2 for n, own in ends.items()}


def for_greatest_damage(ship: Ship) -> dict[str, Span]:
    """The extents of damage grow with L, Ls and B, and the margin line falls with the depth."""
    return {name: (cast(Span, ship.facts[name])[name != DEPTH],) * 2 for name in ship.as_stated}


def _measured(model: HullModel, method: Method) -> Iterator[tuple[str, Span]]:
    draught, depth = known(method.draught("ds")), known(method.fact(DEPTH))
    if draught is None:
        yield from ((BREADTH, (c.hull,) * 2) for c in model.comparisons if "Breadth" in c.label)
    elif breadth := moulded_breadth(model, draught):
        yield BREADTH, (breadth, breadth)
    aft, forward = model.mesh.bounds.low[X], model.mesh.bounds.high[X]
    if model.rooms and draught is not None:
        aft, forward = terminals(model, method)
        yield LS, (forward - aft,) * 2
    else:
        yield LS, (0.0, forward - aft)
    if ends := waterline_ends(model, method):
        yield _WATERLINE, (ends[0].stem - ends[0].stern, ends[0].tip - ends[0].stern)
        # L reaches at least from the aft perpendicular to the stem, and is within the waterline.
        longest = max(own.tip - min(own.stern, 0) for own in ends)
        yield LENGTH, (min(own.stem for own in ends), longest)
    if depth is not None:
        deck = min(_decks_amidships(model), key=lambda z: abs(z - depth), default=depth)
        if abs(deck - depth) < _SAME_DECK * depth:
            yield DEPTH, (deck, deck)


def _decks_amidships(model: HullModel) -> Iterator[float]:
    """The height of the hull at side, and of the floor of each room."""
    middle = model.forward_perpendicular / 2
    if len(edge := deck_edge(model)):
        yield float(edge[np.abs(edge[:, X] - middle).argmin(), Z])
    for room in model.rooms:
        heights = section(room.mesh, X, middle)[:, :, Z]
        if heights.size and heights.min() > 0:
            yield float(heights.min())
