"""The deck at side, found from the hull's sections."""

from functools import lru_cache

import numpy as np

from keelrule.hull.geometry.meshes import X, section
from keelrule.hull.model import Floats, HullModel

STATIONS = 81
# The edge is the corner that a line of this slope touches: a cambered deck is less steep.
_STEEPEST_CAMBER = 0.3
_INSIDE = 1e-6


@lru_cache(maxsize=4)
def deck_edge(model: HullModel, depth: float | None = None) -> Floats:
    """Points on both sides, between the perpendiculars.

    The deck is level at `depth`, or at the top of the hull where that is lower. Without a depth it
    is the top of the hull, with its sheer.
    """
    bounds = model.mesh.bounds
    ends = bounds.low[X] + _INSIDE, bounds.high[X] - _INSIDE
    points = []
    for x in np.linspace(0, model.forward_perpendicular, STATIONS).clip(*ends):
        corners = _corners_below(section(model.mesh, X, float(x)), depth)
        if len(corners):
            slopes = np.array([[0, 0], [_STEEPEST_CAMBER, -_STEEPEST_CAMBER], [1, 1]])
            points += [*corners[(corners @ slopes).argmax(axis=0)]]
    found = np.array(points).reshape(-1, 3)
    found.flags.writeable = False
    return found


def _corners_below(segments: Floats, depth: float | None) -> Floats:
    corners = segments.reshape(-1, 3)
    if depth is None:
        return corners
    start, end = segments[(segments[:, 0, 2] < depth) != (segments[:, 1, 2] < depth)].swapaxes(0, 1)
    share = (depth - start[:, 2:]) / (end - start)[:, 2:]
    return np.concatenate([corners[corners[:, 2] <= depth], start + share * (end - start)])
