"""A length of the hull as a breach from one side meets it: its rooms, level by level."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import inf

import numpy as np
from attrs import field, frozen

from keelrule.hull.damage.boundaries import THIN, Faces, deck_levels, distinct, floor_levels
from keelrule.hull.damage.penetration import Waterline, mean_penetration
from keelrule.hull.damage.room_sets import RoomSet
from keelrule.hull.geometry.meshes import X, Y, Z


@frozen
class Piece:
    """The part of one room between two levels."""

    room: int
    bottom: float
    top: float
    mean_depth: float
    """From the waterline to the plane that touches it."""
    least_depth: float
    """From the waterline to its nearest point."""
    outermost: float
    """Its greatest distance from the centreline towards the side that is struck."""
    has_bulkhead: bool
    """Whether a bulkhead, and not the shell, is its outermost boundary."""


@frozen
class Breach:
    """How far in it goes. It follows the waterline, or else it ends at the planes of the rooms."""

    depth: float
    follows_waterline: bool = False
    stops_at_centreline: bool = False

    def reaches(self, piece: Piece) -> bool:
        if self.stops_at_centreline and piece.outermost <= THIN:
            return False
        depth = piece.least_depth if self.follows_waterline else piece.mean_depth
        return depth < self.depth - THIN


@frozen(eq=False)
class Slice:
    aft: float
    forward: float
    levels: tuple[float, ...]
    floors: tuple[float, ...]
    pieces: tuple[Piece, ...]
    _opened: dict[tuple[Breach, float, float], RoomSet] = field(factory=dict, init=False)

    def opened(self, breach: Breach, bottom: float, top: float) -> RoomSet:
        key = breach, bottom, top
        if key not in self._opened:
            rooms = 0
            for piece in self.pieces:
                if (
                    piece.top > bottom + THIN
                    and piece.bottom < top - THIN
                    and breach.reaches(piece)
                ):
                    rooms |= 1 << piece.room
            self._opened[key] = rooms
        return self._opened[key]


def slices_of(
    faces: Faces,
    limits: Sequence[float],
    line: Waterline,
    side: int,
    taper: float,
    more_levels: Iterable[float] = (),
) -> list[Slice]:
    """One between each two `limits`. The first and the last take in all that lies beyond them."""
    found, given = [], sorted(more_levels)
    for number, (aft, forward) in enumerate(pairwise(limits)):
        is_first, is_last = number == 0, number == len(limits) - 2
        own = faces.within(X, -inf if is_first else aft, inf if is_last else forward)
        levels = distinct(deck_levels(own), given)
        pieces = [
            piece
            for band in pairwise([-inf, *levels, inf])
            for piece in _pieces(own.within(Z, *band), band, (aft, forward), line, side, taper)
        ]
        found.append(Slice(aft, forward, tuple(levels), tuple(floor_levels(own)), tuple(pieces)))
    return found


def _pieces(
    faces: Faces,
    band: tuple[float, float],
    ends: tuple[float, float],
    line: Waterline,
    side: int,
    taper: float,
) -> Iterator[Piece]:
    for room in np.unique(faces.room).tolist():
        own = faces.only(faces.room == room)
        x, y = own.corners[:, :, X].clip(*ends), side * own.corners[:, :, Y]
        least = float((line.at(x) - y).min())
        mean = mean_penetration(line, *ends, x.ravel(), y.ravel(), taper) if least > THIN else 0.0
        outboard = np.where(side * own.normal[:, Y] > THIN, y.mean(axis=1), -inf)
        has_bulkhead = bool(own.is_inner[outboard.argmax()])
        yield Piece(room, *band, mean, max(least, 0.0), float(y.max()), has_bulkhead)


def barriers(piece_of_hull: Slice, innermost: Breach) -> list[float]:
    """The depth of each longitudinal bulkhead that the breach passes, if a room is outside it."""
    pieces = piece_of_hull.pieces
    first = min((piece.mean_depth for piece in pieces), default=0.0)
    depths = {p.mean_depth for p in pieces if p.has_bulkhead and innermost.reaches(p)}
    return sorted(depth for depth in depths if depth > first + THIN)


def vertical_extents(
    slices: Sequence[Slice], top: float, highest_bottom: float
) -> list[tuple[float, float]]:
    """From each level up to `highest_bottom` to each level up to `top`. The whole comes first."""
    levels = sorted({level for own in slices for level in own.levels if level < top - THIN})
    bottoms = [-inf, *(level for level in levels if level <= highest_bottom + THIN)]
    tops = [top, *reversed(levels)]
    return [(low, high) for high in tops for low in bottoms if low < high - 2 * THIN]


def opened_rooms(slices: Sequence[Slice], breach: Breach, bottom: float, top: float) -> RoomSet:
    rooms = 0
    for own in slices:
        rooms |= own.opened(breach, bottom, top)
    return rooms
