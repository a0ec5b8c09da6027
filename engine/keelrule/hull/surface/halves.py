"""Whether a surface on one side of the centreline is half of a hull, or the whole of it."""

import numpy as np

from keelrule.hull.geometry.meshes import X, Y, Z, areas
from keelrule.hull.model import Mesh
from keelrule.values.errors import Unreadable

_NEAR = 0.02  # of the surface's width
_SAME_BREADTH, _WHOLE_LENGTH = 0.05, 0.9


def is_whole_on_one_side(mesh: Mesh, breadth: float | None) -> bool:
    """A whole hull taken for a half would get twice its breadth, so a doubtful one is refused."""
    low, high = mesh.bounds.low[Y], mesh.bounds.high[Y]
    width = high - low
    if min(-low, high) > _NEAR * width or low == high:
        return False
    has_equal_sides = _has_equal_sides(mesh)
    if min(abs(low), abs(high)) > _NEAR * width:
        return has_equal_sides
    may_be_half, may_be_whole = _readings(mesh, _NEAR * width)
    if breadth and may_be_half and abs(2 * width / breadth - 1) < _SAME_BREADTH:
        return False
    if has_equal_sides or not may_be_whole:
        return has_equal_sides
    if breadth and abs(width / breadth - 1) < _SAME_BREADTH:
        return True
    raise Unreadable(
        "the surface lies on one side of the centreline, and may be a half hull or a whole one; in"
        " `hull`, write `centreline: 0` for a half or `centreline: middle` for a whole hull"
    )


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


def _readings(mesh: Mesh, near: float) -> tuple[bool, bool]:
    """Whether it may be a half, and whether it may be whole.

    A half meets the centreline from end to end. It is surely a half if it is also open there, or if
    it narrows at its ends on the outer side only.
    """
    triangles = mesh.triangles
    x, out = triangles[:, :, X], np.abs(triangles[:, :, Y])
    inner, outer = out <= out.min() + near, out >= out.max() - near
    if np.ptp(x[inner]) < _WHOLE_LENGTH * np.ptp(x):
        return False, True
    weights = areas(triangles)
    on_centreline, on_side = (weights[own.all(axis=1)].sum() for own in (inner, outer))
    narrows = np.ptp(x[outer]) < _WHOLE_LENGTH * np.ptp(x[inner])
    return True, not (narrows or on_centreline < on_side / 2)
