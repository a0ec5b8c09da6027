"""Whether a surface on one side of the centreline is half of a hull, or the whole of it."""

import numpy as np

from keelrule.hull.geometry.meshes import X, Y, Z, areas
from keelrule.hull.model import Floats, Mesh
from keelrule.values.errors import Unreadable

_NEAR = 0.02  # of the surface's width
_SAME_BREADTH, _WHOLE_LENGTH = 0.05, 0.9


def is_whole_on_one_side(mesh: Mesh, breadth: float | None) -> bool:
    """A whole hull taken for a half would get twice its breadth, so a doubtful one is refused."""
    low, high = mesh.bounds.low[Y], mesh.bounds.high[Y]
    width = high - low
    if min(-low, high) > _NEAR * width or low == high:
        return False
    reaches_centreline = min(abs(low), abs(high)) <= _NEAR * width
    if breadth and abs(width / breadth - 1) < _SAME_BREADTH:
        return True
    if breadth and reaches_centreline and abs(2 * width / breadth - 1) < _SAME_BREADTH:
        return False
    if _has_equal_sides(mesh):
        return True
    if reaches_centreline and not _is_surely_half(mesh, _NEAR * width):
        raise Unreadable(
            "the surface lies on one side of the centreline, and may be a half hull or a whole one;"
            " in `hull`, write `centreline: 0` for a half or `centreline: middle` for a whole hull"
        )
    return False


def _has_equal_sides(mesh: Mesh) -> bool:
    low, high = mesh.bounds.low[Y], mesh.bounds.high[Y]
    triangles = mesh.triangles
    across = (triangles[:, :, Y].mean(axis=1) - (low + high) / 2) / (high - low)
    weights = areas(triangles)
    if not weights.any() or abs(np.average(across, weights=weights)) > 0.02:
        return False
    # A closed half has nearly as much area on each side too, but not the same outline.
    sides = [triangles[side].reshape(-1, 3) for side in (across < -0.4, across > 0.4)]
    if not all(map(len, sides)):
        return False
    spans = [np.ptp(side[:, [X, Z]], axis=0) for side in sides]
    return bool(np.allclose(spans[0], spans[1], rtol=0.1))


def _is_surely_half(mesh: Mesh, near: float) -> bool:
    """A half meets the centreline from end to end. It is open there, or narrows at its ends."""
    triangles = mesh.triangles
    x, out = triangles[:, :, X], np.abs(triangles[:, :, Y])
    inner, outer = out <= out.min() + near, out >= out.max() - near
    if _spread(x[inner]) < _WHOLE_LENGTH * _spread(x):
        return False
    weights = areas(triangles)
    on_centreline, on_side = (weights[own.all(axis=1)].sum() for own in (inner, outer))
    return bool(
        on_centreline < on_side / 2 or _spread(x[outer]) < _WHOLE_LENGTH * _spread(x[inner])
    )


def _spread(values: Floats) -> float:
    return float(np.ptp(values))
