"""The longest part of the hull that can be flooded before the margin line goes under water."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np
from attrs import evolve, frozen
from numpy.typing import ArrayLike

from keelrule.hull.flotation.body import Body
from keelrule.hull.flotation.conditions import Conditions, RoomLists
from keelrule.hull.flotation.solving import held_at
from keelrule.hull.geometry.solids import Solid, mesh_of, solid_of
from keelrule.hull.model import Floats, HullModel

# A slice that is partly inside the flooded length floods in proportion. That moves a length by
# about a millimetre, and no trial length needs a cut of its own.
SLICES = 256
_SCANS, _HALVINGS = 12, 18


@frozen(eq=False)
class FloodableLengths:
    """The two differ where the flooded part would reach past a perpendicular."""

    centred: Floats  # the length with its middle at the given point
    within_ship: Floats  # the part of that length between the perpendiculars


def floodable_lengths(
    model: HullModel,
    intact: Conditions,
    margin_line: Floats,
    centres: ArrayLike,
    permeabilities: ArrayLike,
) -> FloodableLengths:
    """Upright and at free trim, for each pair of a centre and a permeability."""
    body, edges = _sliced(model)
    length = model.forward_perpendicular
    x, permeability = np.broadcast_arrays(np.atleast_1d(centres), permeabilities)

    def stays_dry(lengths: Floats) -> Floats:
        aft, forward = x - lengths / 2, x + lengths / 2
        aft, forward = np.where(aft > 0, aft, -np.inf), np.where(forward < length, forward, np.inf)
        inside = np.minimum(forward[:, None], edges[1:]) - np.maximum(aft[:, None], edges[:-1])
        shares = (inside / np.diff(edges)).clip(0, 1) * permeability[:, None]
        rows, slices = np.nonzero(shares)
        flooded = RoomLists(np.searchsorted(rows, range(len(x) + 1)), slices, shares[rows, slices])
        held = held_at(body, evolve(intact, flooded=flooded), [0.0])
        pitch = np.radians(held.pitch)
        heights = margin_line[:, 2] * np.cos(pitch) - margin_line[:, 0] * np.sin(pitch)
        return np.asarray((heights - held.distance).min(axis=1) >= 0)

    # The first length that fails counts, even if a longer one would trim the ship back.
    step = 2 * np.maximum(x, length - x) / _SCANS
    dry = np.array([stays_dry(count * step) for count in range(1, _SCANS + 1)])
    passed = np.logical_and.accumulate(dry).sum(axis=0)
    found, step = passed * step, np.where(passed < _SCANS, step, 0.0)
    for _ in range(_HALVINGS):
        step = step / 2
        found = np.where(stays_dry(found + step), found + step, found)
    beyond = np.maximum(found / 2 - x, 0) + np.maximum(x + found / 2 - length, 0)
    return FloodableLengths(found, np.maximum(found - beyond, 0))


@lru_cache(maxsize=2)
def _sliced(model: HullModel) -> tuple[Body, Floats]:
    edges = np.linspace(model.mesh.bounds.low[0], model.mesh.bounds.high[0], SLICES + 1)
    return Body(model.mesh, [*map(mesh_of, _slices(solid_of(model.mesh), edges[1:-1]))]), edges


def _slices(solid: Solid, cuts: Floats) -> Iterator[Solid]:
    if not len(cuts):
        yield solid
        return
    middle = len(cuts) // 2
    forward, aft = solid.split_by_plane((1, 0, 0), float(cuts[middle]))
    yield from _slices(aft, cuts[:middle])
    yield from _slices(forward, cuts[middle + 1 :])
