"""A check of a repaired surface by lines through it, which does not rest on its volume.

A closed surface has the same volume by flux along every axis, even where one part of it is inside
out or two parts overlap. The first is then taken from the volume, and the second counts twice.
"""

from collections.abc import Iterator

import numpy as np

from keelrule.hull.geometry.meshes import X, Y, Z, section
from keelrule.hull.model import Floats, Mesh
from keelrule.values.errors import Unreadable

_STATIONS, _WATERLINES = 20, 16
_OFF_ROUND_FIGURES = 0.4871  # so that a line seldom runs along an edge
_MOST_WRONG = 0.005  # of the volume


def refuse_unless_enclosed_once(mesh: Mesh) -> None:
    width, times, x, z = np.concatenate([np.empty((0, 4)), *_stretches(mesh)]).T
    for is_wrong, fault, fix in (
        (times < 0, "is inside out", "turn its faces"),
        (times > 1, "is enclosed twice", "unite the parts that overlap"),
    ):
        wrong, whole = width[is_wrong].sum(), width[times != 0].sum()
        if wrong > _MOST_WRONG * whole:
            at = np.argmax(width * is_wrong)
            cause = f"about {wrong / whole:.0%} of the volume {fault}"
            raise Unreadable(
                f"{cause}, as at x {x[at]:.2f} m, z {z[at]:.2f} m; {fix}, or export the outer"
                " surface alone, without bulkheads and decks"
            )


def _stretches(mesh: Mesh) -> Iterator[Floats]:
    """Between two crossings of a line: the width, how often it is enclosed, and its x and z."""
    for x in _levels(mesh, X, _STATIONS):
        start, end = section(mesh, X, x).swapaxes(0, 1)
        for z in _levels(mesh, Z, _WATERLINES):
            crosses = (start[:, Z] < z) != (end[:, Z] < z)
            first, run = start[crosses], (end - start)[crosses]
            y = first[:, Y] + run[:, Y] * (z - first[:, Z]) / run[:, Z]
            order = np.argsort(y)
            times = np.cumsum(np.sign(run[order, Z]))[:-1]
            yield np.column_stack(np.broadcast_arrays(np.diff(y[order]), times, x, z))


def _levels(mesh: Mesh, axis: int, count: int) -> list[float]:
    low, high = mesh.bounds.low[axis], mesh.bounds.high[axis]
    return [low + (high - low) * (n + _OFF_ROUND_FIGURES) / count for n in range(count)]
