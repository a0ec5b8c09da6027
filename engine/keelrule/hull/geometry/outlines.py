"""Flat outlines of a closed mesh, for drawings."""

from weakref import WeakKeyDictionary

import numpy as np
lazy from manifold3d import CrossSection

from keelrule.hull.geometry.meshes import X, Y, Z
from keelrule.hull.model import Floats, Mesh
lazy from keelrule.hull.geometry.solids import Solid, solid_of

PLANES = {X: (Y, Z), Y: (X, Z), Z: (X, Y)}
"""For the axis along which one looks, the axes across and up the drawing."""
_FINEST = 2e-4
_SEEN: WeakKeyDictionary[Mesh, dict[int, Solid]] = WeakKeyDictionary()


def cut(mesh: Mesh, axis: int, at: float) -> list[Floats]:
    if not mesh.bounds.low[axis] <= at < mesh.bounds.high[axis]:
        return []
    return _polygons(_seen_along(mesh, axis).slice(at), mesh)


def silhouette(mesh: Mesh, axis: int) -> list[Floats]:
    return _polygons(_seen_along(mesh, axis).project(), mesh)


def _seen_along(mesh: Mesh, axis: int) -> Solid:
    views = _SEEN.setdefault(mesh, {})
    if axis not in views:
        faces = mesh.faces[:, ::-1] if axis == Y else mesh.faces  # that order of axes is a mirror
        views[axis] = solid_of(Mesh(mesh.vertices[:, [*PLANES[axis], axis]], faces))
    return views[axis]


def _polygons(shape: CrossSection, mesh: Mesh) -> list[Floats]:
    fine = _FINEST * min(np.subtract(mesh.bounds.high, mesh.bounds.low))
    whole = shape.offset(fine).offset(-fine)  # a projection has hairline gaps between its faces
    return [np.asarray(polygon) for polygon in whole.simplify(5 * fine).to_polygons()]


def widest_place(polygons: list[Floats]) -> tuple[float, float, float, float]:
    """A point well inside the largest polygon, with the width and the height that it has there."""
    polygon = max(polygons, key=lambda own: float(np.ptp(own, axis=0).prod()))
    level = (polygon[:, 1].min() + polygon[:, 1].max()) / 2
    left, right = _widest_run(polygons, 1, level)
    low, high = _widest_run(polygons, 0, (left + right) / 2, around=level)
    return (left + right) / 2, (low + high) / 2, right - left, high - low


def _widest_run(
    polygons: list[Floats], axis: int, at: float, around: float | None = None
) -> tuple[float, float]:
    start = np.concatenate(polygons)
    end = np.concatenate([np.roll(polygon, -1, axis=0) for polygon in polygons])
    crosses = (start[:, axis] > at) != (end[:, axis] > at)
    start, along = start[crosses], (end - start)[crosses]
    ends = start[:, 1 - axis] + along[:, 1 - axis] * (at - start[:, axis]) / along[:, axis]
    runs = np.sort(ends).reshape(-1, 2).tolist() or [[at, at]]
    low, high = max(
        runs, key=lambda r: (around is not None and r[0] <= around <= r[1], r[1] - r[0])
    )
    return low, high
