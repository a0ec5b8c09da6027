"""The subdivision that the rooms make: Ls, the zones, and the extents of each damage case."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from attrs import evolve

from keelrule.hull.damage.boundaries import (
    THIN,
    Faces,
    bulkhead_positions,
    deck_levels,
    distinct,
    faces_of,
)
from keelrule.hull.damage.compartments import main_bulkheads
from keelrule.hull.damage.penetration import waterline
from keelrule.hull.damage.room_sets import RoomSet
from keelrule.hull.damage.slices import (
    Breach,
    Slice,
    barriers,
    opened_rooms,
    slices_of,
    vertical_extents,
)
from keelrule.hull.geometry.meshes import X, Y, Z, section, split
from keelrule.hull.model import HullModel
from keelrule.language.columns import Floats
from keelrule.rulebook.names import Definition
from keelrule.rulebook.vocabulary import Span
from keelrule.stability.method import Method, known
from keelrule.stability.zones import BOTH, PORT, SAME_PLACE, STARBOARD, Zone

SIGN_OF_Y = {PORT: 1, STARBOARD: -1, BOTH: -1}
ACCURACY = 0.001
"""The share of a main dimension that a mesh or a table of offsets cannot show."""
_THIN_TIP = 0.01  # of the breadth
_NEARLY_ONE_PLANE = 0.05  # metres


@lru_cache(maxsize=4)
def room_faces(model: HullModel) -> Faces:
    return faces_of(model.mesh, [room.mesh for room in (*model.rooms, *model.unassigned)])


@lru_cache(maxsize=16)
def cut_into_slices(
    model: HullModel,
    limits: tuple[float, ...],
    draught: float,
    sign: int,
    taper: float = 1.0,
    levels: tuple[float, ...] = (),
) -> list[Slice]:
    line = waterline(model.mesh, draught, sign)
    return slices_of(room_faces(model), limits, line, sign, taper, levels)


def terminals(model: HullModel, method: Method) -> tuple[float, float]:
    """The ends of Ls: of the hull up to the lowest deck that no damage at ds reaches past."""
    faces = room_faces(model)
    levels = np.array([*deck_levels(faces), math.inf])
    limit = math.inf
    if method.versions(Definition.V_FACTOR) and levels.size > 1:
        v = method.number(Definition.V_FACTOR, levels[:-1], method.draught("ds"))
        limit = float(levels[np.append(np.broadcast_to(v.low >= 1, levels.size - 1), True)][0])
    x = faces.within(Z, -math.inf, limit).corners[:, :, X]
    return float(x.min()), float(x.max())


def moulded_breadth(model: HullModel, draught: float) -> float:
    cut, above = split(model.mesh, Z, draught)
    y = cut.vertices[cut.faces[~above], Y]
    return float(np.ptp(y)) if y.size else 0.0


class WaterlineEnds(NamedTuple):
    stern: float
    stem: float
    tip: float
    """A grid of offsets draws a thin tip from the stem to the next station."""


def waterline_ends(model: HullModel, method: Method) -> list[WaterlineEnds]:
    """At ds and at the deck. The waterline on which L is measured lies between them."""
    draught, top = known(method.draught("ds")), model.mesh.bounds.high[Z]
    if draught is None:
        return []
    deck = min(known(method.fact("depth")) or top, top) - THIN
    lines = (section(model.mesh, Z, height) for height in (draught, deck))
    return [_ends(line) for line in lines if line.size]


def _ends(line: Floats) -> WaterlineEnds:
    x, y = line[:, :, X], line[:, :, Y]
    y = y - y.max() * _THIN_TIP
    crosses = (y[:, 0] < 0) != (y[:, 1] < 0)
    (x0, x1), (y0, y1) = x[crosses].T, y[crosses].T
    stem = np.concatenate([x[y >= 0], x0 + (x1 - x0) * y0 / (y0 - y1), [x.min()]]).max()
    return WaterlineEnds(float(x.min()), float(stem), float(x.max()))


def forward_perpendiculars(model: HullModel, method: Method) -> Span:
    """Where the stated length puts it; and the stem, if the hull shows that to be elsewhere."""
    stated = model.forward_perpendicular
    stems = [x for own in waterline_ends(model, method) for x in (own.stem, own.tip)] or [stated]
    stem = min(max(stated, min(stems)), max(stems))
    if abs(stem - stated) <= ACCURACY * stated:
        return stated, stated
    return min(stated, stem), max(stated, stem)


def transverse_bulkheads(model: HullModel, method: Method) -> list[float]:
    """The x of those that are plane from half the draught up to the bulkhead deck."""
    (draught,) = method.particular("deepest_draught")
    return main_bulkheads(room_faces(model), draught / 2, known(method.fact("depth")) or draught)


class SideLayout:
    """One side of the ship, cut at its zone limits and at every bulkhead between them."""

    def __init__(
        self, model: HullModel, method: Method, side: str, stated: Sequence[Zone] | None
    ) -> None:
        length, breadth, draught = method.particular(
            "subdivision_length", "breadth", "deepest_draught"
        )
        self.origin, self.half = terminals(model, method)[0], breadth / 2
        ends = [0.0, *(zone.forward for zone in stated)] if stated else [0.0, length]
        own = (x - self.origin for x in bulkhead_positions(room_faces(model)))
        limits = distinct((x for x in own if 0 < x < length), ends)
        taper = float(method.exact(method.number(Definition.PENETRATION_TAPER))[0])
        places = tuple(self.origin + x for x in limits)
        self.slices = cut_into_slices(model, places, draught, SIGN_OF_Y[side], taper)
        stops = not method.truth(Definition.DAMAGE_PASSES_CENTRELINE).must[0]
        self._innermost = Breach(self.half, follows_waterline=True, stops_at_centreline=stops)
        self._barriers = [self._penetrations(own) for own in self.slices]
        self._limits = ends if stated else limits
        self._starts = [limits.index(x) for x in self._limits]
        self._opened = cache(self._rooms_opened)

    def zones(self) -> tuple[Zone, ...]:
        found = []
        for number in range(1, len(self._limits)):
            own = self._of_zone(number)
            depths = _thinned(depth for at in own for depth in self._barriers[at])
            decks = distinct(_to_centimetres(z) for at in own for z in self.slices[at].floors)
            found.append(Zone(self._limits[number - 1], self._limits[number], depths, tuple(decks)))
        return tuple(found)

    def whole(self, first: int, last: int, b: float, top: float) -> RoomSet:
        start, end = self._starts[first - 1], self._starts[last]
        return self._opened(start, end, self._breaches(b)[0], -math.inf, top)

    def lesser(
        self, first: int, last: int, b: float, top: float, passed: float, draught: float
    ) -> list[RoomSet]:
        """All that a damage of this case can open. It goes deeper than the barrier `passed`.

        It reaches the first zone and the last, and its lower edge is not above the waterline.
        """
        found: dict[RoomSet, None] = {}
        for start in self._of_zone(first):
            for end in (at + 1 for at in self._of_zone(last) if at >= start):
                extents = vertical_extents(self.slices[start:end], top, draught)
                for breach in self._within(start, end, passed, b):
                    for extent in extents:
                        found[self._opened(start, end, breach, *extent)] = None
        return [rooms for rooms in found if rooms]

    def _within(self, start: int, end: int, passed: float, b: float) -> Iterator[Breach]:
        """A stated zone may leave out a longitudinal bulkhead. A damage may still end there."""
        yield from self._breaches(b)
        for depth in {depth for own in self._barriers[start:end] for depth in own}:
            if passed + SAME_PLACE < depth < b - SAME_PLACE:
                yield from self._breaches(depth)

    def _breaches(self, b: float) -> list[Breach]:
        """The B/2 line may just cut a room whose plane is at B/2. Both readings are tried."""
        to_plane = Breach(b, stops_at_centreline=self._innermost.stops_at_centreline)
        return [to_plane] if b < self.half else [self._innermost, to_plane]

    def _rooms_opened(
        self, start: int, end: int, breach: Breach, low: float, top: float
    ) -> RoomSet:
        return opened_rooms(self.slices[start:end], breach, low, top)

    def _of_zone(self, number: int) -> range:
        return range(self._starts[number - 1], self._starts[number])

    def _penetrations(self, own: Slice) -> tuple[float, ...]:
        depths = (_to_centimetres(depth) for depth in barriers(own, self._innermost))
        return _thinned(depth for depth in depths if 0 < depth < self.half - 2 * THIN)


def with_barriers_of(stated: Sequence[Zone], derived: Sequence[Zone]) -> tuple[Zone, ...]:
    """Penetrations, or decks, that no stated zone gives are taken from the rooms."""
    missing = [key for key in ("penetrations", "decks") if not any(getattr(z, key) for z in stated)]
    return tuple(
        evolve(zone, **{key: getattr(own, key) for key in missing})
        for zone, own in zip(stated, derived, strict=True)
    )


def barrier_before(zones: Sequence[Zone], b: float) -> float:
    depths = sorted({depth for zone in zones for depth in zone.penetrations})
    return [0.0, *depths][bisect_right(depths, b - SAME_PLACE)]


def _to_centimetres(length: float) -> float:
    """Rounded down, which gives no credit, and so that a table can name it."""
    return math.floor(length * 100 + 0.01) / 100


def _thinned(depths: Iterable[float]) -> tuple[float, ...]:
    kept: list[float] = []
    for depth in sorted(depths):
        if not kept or depth > kept[-1] + _NEARLY_ONE_PLANE:
            kept.append(depth)
    return tuple(kept)
