"""The ship at its deepest subdivision draught, with its margin line."""

from collections.abc import Sequence

import numpy as np
from attrs import frozen

from keelrule.hull.flotation.deck_edge import deck_edge
from keelrule.hull.geometry.meshes import Z
from keelrule.hull.model import Floats, HullModel
from keelrule.rulebook.vocabulary import Span
from keelrule.ships.ship import Ship
from keelrule.stability.loading.listed import stated_number
from keelrule.stability.loading.loading import Loading, of_figures
lazy from keelrule.hull.flotation.floodable_length import floodable_lengths


@frozen(eq=False)
class Flooder:
    model: HullModel
    loading: Loading
    margin_line: Floats
    assumptions: tuple[str, ...]

    @property
    def lowest_margin(self) -> float:
        return float(self.margin_line[:, Z].min())

    def lengths(self, centres: Sequence[float], permeabilities: Sequence[Span]) -> list[Span]:
        """A span where the permeability is one, or where the length would pass a perpendicular."""
        if not centres:
            return []
        low, high = np.array(permeabilities).T
        given = self.model, self.loading.conditions, self.margin_line, centres
        least = floodable_lengths(*given, high)
        most = least if (low == high).all() else floodable_lengths(*given, low)
        return list(zip(least.within_ship.tolist(), most.centred.tolist(), strict=True))


def flooder_of(ship: Ship, model: HullModel, draught: float, below_deck: float) -> Flooder:
    """It may raise `Unreadable`."""
    depth = stated_number(ship, "depth")
    deck = "the top of the hull at side" if depth is None else f"a level deck at {depth:g} m"
    assumptions = [f"The margin line is {below_deck * 1000:g} mm below {deck}."]
    stated = {key: stated_number(ship, f"{key}_ds") for key in ("kg", "gm")}
    heights = [{key: value} for key, value in stated.items() if value is not None]
    if not heights:
        assumptions.append(
            "For the floodable length, G is at the metacentre, which trims the most."
        )
    loadings = (of_figures(model, {"draught": draught} | own) for own in heights or [{"gm": 0.0}])
    loading = max(loadings, key=lambda own: own.corrected_kg)
    margin_line = deck_edge(model, depth) - np.array([0, 0, below_deck])
    return Flooder(model, loading, margin_line, tuple(assumptions))
