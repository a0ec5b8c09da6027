"""Triangles that span two chains of points, or fill a flat loop."""

import numpy as np
from manifold3d import triangulate

from keelrule.hull.model import Floats, Indices

_MOST_PAIRS = 4_000_000


def strip(vertices: Floats, first: Indices, second: Indices) -> Indices:
    """The faces run along `first` and back along `second`."""
    steps = _steps(vertices[first], vertices[second])
    i, j = np.cumsum(steps) - steps, np.cumsum(~steps) - ~steps
    ahead = np.where(steps, first[np.minimum(i + 1, len(first) - 1)], 0)
    ahead = np.where(steps, ahead, second[np.minimum(j + 1, len(second) - 1)])
    return np.column_stack([first[i], ahead, second[j]])


def _steps(first: Floats, second: Floats) -> np.ndarray:
    """Whether each step is along the first chain, on the way with the shortest rungs."""
    if len(first) * len(second) > _MOST_PAIRS:
        girths = [np.cumsum(np.linalg.norm(np.diff(c, axis=0), axis=1)) for c in (first, second)]
        shares = np.concatenate([girth / (girth[-1] or 1) for girth in girths])
        return np.argsort(shares, kind="stable") < len(first) - 1
    cost = np.empty((len(first), len(second)))
    for i, point in enumerate(first):
        rungs = np.linalg.norm(second - point, axis=1)
        along = np.cumsum(rungs)
        cost[i] = along + (np.minimum.accumulate(cost[i - 1] + rungs - along) if i else 0)
    i, j, steps = len(first) - 1, len(second) - 1, []
    while i or j:
        steps.append(bool(not j or (i and cost[i - 1, j] <= cost[i, j - 1])))
        i, j = (i - 1, j) if steps[-1] else (i, j - 1)
    return np.array(steps[::-1], dtype=bool)


def loop_area(points: Floats) -> Floats:
    """As a vector, normal to the loop by the right-hand rule."""
    around = points - points.mean(axis=0)
    return np.asarray(np.cross(around, np.roll(around, -1, axis=0)).sum(axis=0) / 2)


def filled(vertices: Floats, loop: Indices) -> Indices:
    """The faces run the way of the loop, which need not be convex."""
    area = loop_area(vertices[loop])
    axis = int(np.argmax(np.abs(area)))
    across = [(axis + 1) % 3, (axis + 2) % 3][:: 1 if area[axis] > 0 else -1]
    if len(loop) < 3:
        return np.empty((0, 3), dtype=np.int64)
    faces = np.asarray(triangulate([np.ascontiguousarray(vertices[loop][:, across])]), np.int64)
    if len(faces) != len(loop) - 2:  # a loop with no area
        corners = np.arange(1, len(loop) - 1)
        faces = np.column_stack([np.zeros_like(corners), corners, corners + 1])
    return loop[faces]
