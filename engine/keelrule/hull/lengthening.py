"""What a new midbody does to the rooms, the points and the profile of the ship."""

from collections.abc import Iterator, Sequence
from typing import Any

from attrs import evolve

from keelrule.hull.arrangement.rooms import RoomPlan
from keelrule.hull.geometry.boxes import with_coordinate, without
from keelrule.hull.geometry.meshes import X, stretched
from keelrule.hull.model import Box, Marker, Midbody, Opening, Outline


def moved_rooms(
    rooms: Sequence[RoomPlan], midbody: Midbody, added: Sequence[RoomPlan]
) -> list[RoomPlan]:
    """A room that is cut grows, except where a new room takes the place."""
    part = _new_part(midbody)
    holes = [box for room in added for box in room.boxes]
    moved = []
    for room in rooms:
        boxes = [_moved_box(box, midbody) for box in room.boxes]
        for hole in holes:
            inside = Box(
                with_coordinate(hole.low, X, max(hole.low[X], part[0])),
                with_coordinate(hole.high, X, min(hole.high[X], part[1])),
            )
            boxes = [rest for box in boxes for rest in without(box, inside)]
        mesh = room.mesh and stretched(room.mesh, midbody)
        moved.append(evolve(room, boxes=tuple(boxes), mesh=mesh))
    return [*moved, *added]


def _new_part(midbody: Midbody) -> tuple[float, float]:
    return midbody.at, round(midbody.at + midbody.by, 9)


def _moved_box(box: Box, midbody: Midbody) -> Box:
    aft = _new_part(midbody)[1] if box.low[X] == midbody.at else midbody.moved(box.low[X])
    forward = midbody.moved(box.high[X])
    return Box(with_coordinate(box.low, X, aft), with_coordinate(box.high, X, forward))


def moved_points[Placed: Opening | Marker](
    points: Sequence[Placed], midbody: Midbody, added: Sequence[Placed]
) -> list[Placed]:
    def moved(point: Any) -> Any:
        x, y, z = point.position
        return evolve(point, position=(midbody.moved(x), y, z))

    return [*map(moved, points), *added]


def moved_outlines(
    outlines: Sequence[Outline], midbody: Midbody, added: Sequence[Outline]
) -> list[Outline]:
    return [*(tuple(_corners(outline, midbody)) for outline in outlines), *added]


def _corners(outline: Outline, midbody: Midbody) -> Iterator[tuple[float, float]]:
    for (x, z), (next_x, next_z) in zip(outline, (*outline[1:], outline[0]), strict=True):
        yield midbody.moved(x), z
        if (x > midbody.at) != (next_x > midbody.at):
            height = z + (next_z - z) * (midbody.at - x) / (next_x - x)
            yield from ((end, height) for end in _new_part(midbody)[:: 1 if x < next_x else -1])


def is_in_new_part(item: object, midbody: Midbody) -> bool:
    if isinstance(item, RoomPlan):
        boxes = (item.mesh.bounds,) if item.mesh else item.boxes
        ends = [end[X] for box in boxes for end in (box.low, box.high)]
    elif isinstance(item, Opening | Marker):
        ends = [item.position[X]]
    else:
        return False
    aft, forward = _new_part(midbody)
    return aft <= min(ends) and max(ends) <= forward
