"""The rooms that a box-shaped breach of the bottom opens."""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from itertools import pairwise
from math import inf
from operator import or_

import numpy as np

from keelrule.hull.damage.boundaries import THIN, Faces, distinct, floor_levels
from keelrule.hull.damage.compartments import spans
from keelrule.hull.damage.room_sets import RoomSet
from keelrule.hull.geometry.meshes import X, Y, Z

_Piece = tuple[int, float, float]
"""A room, and its least and greatest y."""


def bottom_breaches(
    faces: Faces,
    limits: Sequence[float],
    length: float,
    breadth: Callable[[float], float],
    height: float,
) -> Iterator[tuple[int, int, RoomSet]]:
    """For every position and every lesser size: the run of slices, and the rooms.

    `breadth` is given the x of the forward end of the run. `height` is from the baseline.
    """
    low = faces.within(Z, -inf, height)
    for top in distinct(floor_levels(low), [height]):
        layer = low.within(Z, -inf, top)
        pieces = [list(_pieces(layer.within(X, *ends))) for ends in pairwise(limits)]
        for start, end in spans(limits, length):
            reached = [piece for own in pieces[start:end] for piece in own]
            foremost = min(limits[end], limits[start + 1] + length)
            for rooms in _across(reached, breadth(foremost)):
                yield start, end, rooms


def _pieces(faces: Faces) -> Iterator[_Piece]:
    for room in np.unique(faces.room).tolist():
        y = faces.corners[faces.room == room, :, Y]
        yield room, float(y.min()), float(y.max())


def _across(pieces: Sequence[_Piece], breadth: float) -> set[RoomSet]:
    edges = distinct(y for _, *ends in pieces for y in ends)
    strips = [
        reduce(or_, (1 << room for room, low, high in pieces if low < (a + b) / 2 < high), 0)
        for a, b in pairwise(edges)
    ]
    return {reduce(or_, strips[start:end]) for start, end in spans(edges, breadth + THIN)} - {0}
