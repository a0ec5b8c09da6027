"""Every position of the damages that the deterministic requirements prescribe."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from attrs import frozen

from keelrule.hull.damage.bottom import bottom_breaches
from keelrule.hull.damage.boundaries import THIN, bulkhead_positions, distinct
from keelrule.hull.damage.compartments import spans
from keelrule.hull.damage.room_sets import RoomSet
from keelrule.hull.damage.slices import Breach, Slice, opened_rooms, vertical_extents
from keelrule.hull.damage.symmetry import mirror_rooms
from keelrule.hull.geometry.meshes import X
from keelrule.hull.model import HullModel
from keelrule.stability.from_hull.layout import SIGN_OF_Y, cut_into_slices, room_faces
from keelrule.stability.zones import BOTH, SIDES


@frozen
class DamagePosition:
    """The damage lies between `aft` and `forward`, which are measured as x is."""

    aft: float
    forward: float
    extents: tuple[RoomSet, ...]
    """The rooms that the whole damage opens, and then those of each lesser one."""
    side: str = BOTH
    compartments: int = 1


def forward_of(model: HullModel, x: float) -> DamagePosition:
    """Every room that lies forward of x, wholly or in part."""
    rooms = (*model.rooms, *model.unassigned)
    reached = (n for n, room in enumerate(rooms) if room.mesh.bounds.high[X] > x + THIN)
    return DamagePosition(x, model.mesh.bounds.high[X], (sum(1 << room for room in reached),))


def along_the_side(
    model: HullModel,
    draught: float,
    length: float,
    penetration: float,
    top: float,
    bulkheads: Sequence[float],
    most_crossed: float,
) -> Iterator[DamagePosition]:
    """The damage crosses up to `most_crossed` of the bulkheads. To cross two, it is made longer."""
    limits = _limits(model, bulkheads)
    runs = set(spans(limits, length))
    if 1 < most_crossed < math.inf:
        at = [limits.index(x) for x in bulkheads if x in limits]
        runs |= {(a - 1, b + 1) for a, b in zip(at, at[int(most_crossed) - 1 :], strict=False)}
    for side in SIDES if mirror_rooms(model) is None else (BOTH,):
        levels = (top,) if top < math.inf else ()
        slices = cut_into_slices(model, tuple(limits), draught, SIGN_OF_Y[side], 1.0, levels)
        for start, end in sorted(runs):
            crossed = sum(limits[start] < x < limits[end] for x in bulkheads)
            extents = _side_extents(slices[start:end], penetration, top)
            if crossed <= most_crossed and extents:
                yield DamagePosition(limits[start], limits[end], extents, side, crossed + 1)


def _side_extents(slices: Sequence[Slice], penetration: float, top: float) -> tuple[RoomSet, ...]:
    inner = {piece.least_depth for own in slices for piece in own.pieces}
    depths = [penetration, *(depth for depth in inner if THIN < depth < penetration)]
    found = (
        opened_rooms(slices, Breach(depth, follows_waterline=True), *extent)
        for depth in depths
        for extent in vertical_extents(slices, top, math.inf)
    )
    return tuple(rooms for rooms in dict.fromkeys(found) if rooms)


def along_the_bottom(
    model: HullModel,
    length: float,
    breadths: tuple[float, float],
    forward_part: float,
    height: float,
) -> Iterator[DamagePosition]:
    """`breadths` are for the rest of the ship, and for the part forward of x = `forward_part`."""
    limits = _limits(model)
    found: dict[tuple[int, int], set[RoomSet]] = defaultdict(set)
    for start, end, rooms in bottom_breaches(
        room_faces(model), limits, length, lambda x: breadths[x > forward_part], height
    ):
        found[start, end].add(rooms)
    for (start, end), extents in sorted(found.items()):
        largest_first = sorted(extents, key=lambda rooms: (-rooms.bit_count(), rooms))
        yield DamagePosition(limits[start], limits[end], tuple(largest_first))


def _limits(model: HullModel, bulkheads: Sequence[float] = ()) -> list[float]:
    aft, forward = model.mesh.bounds.low[X], model.mesh.bounds.high[X]
    given = [aft, forward, *(x for x in bulkheads if aft < x < forward)]
    return distinct(bulkhead_positions(room_faces(model)), given)
