"""Whether the port side of a model is the mirror image of its starboard side."""

from collections.abc import Hashable, Sequence

import numpy as np

from keelrule.hull.geometry.meshes import Y, volume_and_centre
from keelrule.hull.model import Floats, HullModel, Indices, Mesh, Point

_SAME = 0.002  # metres


def mirror_rooms(model: HullModel) -> Indices | None:
    """For each room, the room opposite. None unless the whole model is symmetrical."""
    rooms = (*model.rooms, *model.unassigned)
    kinds = [(r.use, r.permeability, r.ro_ro, r in model.unassigned) for r in rooms]
    shapes = np.array([_shape(room.mesh) for room in rooms])
    opposite = _partners(shapes, np.array([_shape(room.mesh, -1) for room in rooms]), kinds)
    if opposite is None or np.abs(_shape(model.mesh) - _shape(model.mesh, -1)).max() > _SAME:
        return None
    names = {room.name: rooms[other].name for room, other in zip(rooms, opposite, strict=True)}
    links = {(frozenset(link.connects), link.time) for link in model.cross_flooding}
    if links != {(frozenset(names[name] for name in pair), time) for pair, time in links}:
        return None
    markers = (*(model.escape_routes or ()), *(model.controls or ()))
    points: list[tuple[Point, str, tuple[str, ...]]] = [
        *((o.position, o.kind, o.connects) for o in model.openings or ()),
        *((m.position, m.kind, (m.room,) if m.room else ()) for m in markers),
    ]
    places = np.array([position for position, _, _ in points]).reshape(-1, 3)
    own = [(kind, frozenset(joined)) for _, kind, joined in points]
    across = [(kind, frozenset(names[name] for name in joined)) for _, kind, joined in points]
    return None if _partners(places, places * (1, -1, 1), own, across) is None else opposite


def _shape(mesh: Mesh, sign: int = 1) -> Floats:
    """Lengths that tell one solid from another: its size, its centre and its bounds."""
    volume, centre = volume_and_centre(mesh)
    points = np.array([centre, mesh.bounds.low, mesh.bounds.high])
    points[:, Y] *= sign
    return np.concatenate([[np.cbrt(volume)], points[0], np.sort(points[1:], axis=0).ravel()])


def _partners(
    figures: Floats,
    mirrored: Floats,
    kinds: Sequence[Hashable],
    mirrored_kinds: Sequence[Hashable] | None = None,
) -> Indices | None:
    found = []
    for wanted, kind in zip(mirrored, mirrored_kinds or kinds, strict=True):
        near = np.flatnonzero(np.abs(figures - wanted).max(axis=1) <= _SAME).tolist()
        alike = [row for row in near if kinds[row] == kind]
        if not alike:
            return None
        found.append(alike[0])
    return np.array(found, dtype=np.int64)
