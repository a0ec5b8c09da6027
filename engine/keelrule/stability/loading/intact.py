"""The figures and the GZ curve that the criteria for the intact ship ask for."""

from collections.abc import Mapping

import numpy as np
from attrs import evolve, frozen

from keelrule.hull import flotation
from keelrule.hull.flotation import Outcome, body_of
from keelrule.hull.flotation.deck_edge import deck_edge
from keelrule.hull.model import Floats, HullModel, OpeningKind
from keelrule.ships.ship import Ship
from keelrule.stability.curves.curve import Point
from keelrule.stability.loading.listed import stated_number
from keelrule.stability.loading.loading import Loading, Upright, upright
from keelrule.stability.loading.openings import leading_to_dry_rooms
lazy from keelrule.hull.flotation.side_view import side_view

HEELS = np.arange(181.0)
_BOTH_SIDES = np.array([flotation.STARBOARD, flotation.PORT])
_SHORTEST_CURVE, _PAST_VANISHING = 60, 5


@frozen(eq=False)
class Intact:
    figures: Mapping[str, float]
    """By the names of a condition's fields. An angle that is never reached is infinite."""
    levers: Floats | None
    """At `HEELS`, the lesser of the two sides. None if the calculation did not converge."""

    def raised(self, height: float) -> Intact:
        """With the centre of gravity higher by this much."""
        moved = {"kg": self.figures["kg"] + height, "gm": self.figures["gm"] - height}
        levers = None if self.levers is None else self.levers - height * np.sin(np.radians(HEELS))
        return Intact({**self.figures, **moved}, levers)

    @property
    def points(self) -> list[Point]:
        """To just past the vanishing angle. The curve ends where the ship has no stable trim."""
        assert self.levers is not None
        count = int(np.isfinite(self.levers).cumprod().sum())
        levers = self.levers[:count].round(6)
        vanishes = np.flatnonzero((levers[:-1] > 0) & (levers[1:] <= 0))
        end = max(_SHORTEST_CURVE, int(vanishes[0] if len(vanishes) else 90) + _PAST_VANISHING)
        points = list(zip(HEELS.tolist(), levers[: end + 1].tolist(), strict=False))
        return [*points, (points[-1][0] + 1e-3, 0.0)] if count <= min(end, 179) else points


def floating_figures(loading: Loading, floating: Upright) -> dict[str, float]:
    return {
        "displacement": loading.displacement,
        "draught": floating.draught,
        "kg": loading.corrected_kg,
        "gm": floating.hydrostatics.kmt - loading.corrected_kg,
        "lcg": loading.gravity[0],
        **({"trim": floating.trim} if loading.has_own_trim else {}),
    }


def side_figures(ship: Ship, model: HullModel, floating: Upright) -> dict[str, float]:
    """A hull alone is not the whole ship, so the wind figures need a `profile`."""
    view = side_view(model, floating.plane)
    figures = {"waterline_length": view.waterline_length}
    if (breadth := stated_number(ship, "breadth")) is not None and floating.draught > 0:
        box = view.waterline_length * breadth * floating.draught
        figures["block_coefficient"] = min(floating.hydrostatics.volume / box, 1.0)
    if "profile" in ship.facts:
        figures["wind_area"] = view.wind_area
        figures["wind_lever"] = view.wind_height + floating.draught / 2
    return figures


def intact_stability(ship: Ship, model: HullModel, loading: Loading) -> Intact:
    """It may raise `Unreadable`."""
    body, floating = body_of(model), upright(model, loading)
    figures = floating_figures(loading, floating) | side_figures(ship, model, floating)
    both = evolve(loading.conditions, side=_BOTH_SIDES)
    found = flotation.solve(body, both, heels=HEELS, max_range=0)
    if (found.outcome == Outcome.NOT_CONVERGED).any():
        return Intact(figures, None)
    openings = [o.position for o in leading_to_dry_rooms(model, OpeningKind.UNPROTECTED)]
    edge = deck_edge(model, stated_number(ship, "depth"))
    # A ship that capsizes has no angle at which it rests, so G is lowered to find these angles.
    lcg, _, _ = loading.gravity
    _, tcb, kb = floating.hydrostatics.buoyancy
    stable = both if found.outcome.max() == Outcome.FLOATS else evolve(both, gravity=(lcg, tcb, kb))
    for name, points in (("flooding_angle", openings), ("deck_edge_angle", edge)):
        angles = flotation.immersion_angles(body, stable, points)[0] * _BOTH_SIDES
        if not np.isnan(angles).any():
            figures[name] = max(0.0, float(angles.min()))
    if model.openings is None:
        figures.pop("flooding_angle", None)
    return Intact(figures, found.curves.gz.min(axis=0))
