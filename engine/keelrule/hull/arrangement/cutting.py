"""Rooms cut from the hull, with their overlaps and the volume that is in no room."""

from collections.abc import Sequence

import numpy as np

from keelrule.hull.arrangement.rooms import RoomPlan
from keelrule.hull.geometry.meshes import extent, volume_and_centre
from keelrule.hull.geometry.solids import Cutter, Solid, mesh_of, solid_of, union
from keelrule.hull.model import Mesh, Room
from keelrule.values.errors import Problems, located, quoted

_NOTHING = 1e-9
"""As a share of the hull's volume: what rounding leaves."""
_MESH_FIT = 0.002
"""Rooms that were meshed separately may overlap by this share of the smaller one."""


def cut_rooms(hull: Mesh, plans: Sequence[RoomPlan]) -> tuple[tuple[Room, ...], tuple[Room, ...]]:
    """The rooms, and the parts of the hull that are in none."""
    cutter, problems = Cutter(hull), Problems()
    nothing = _NOTHING * cutter.hull.volume()
    blocks, solids = [], []
    for plan in plans:
        with located(plan.place, plan.name):
            blocks.append(solid_of(plan.mesh) if plan.mesh else cutter.block(plan.boxes))
        solids.append(cutter.inside(blocks[-1]))
        if solids[-1].volume() <= nothing:
            cause = f"the room {quoted(plan.name)} is outside the hull ({extent(hull.bounds)})"
            problems.add(plan.place, f"{cause}; check its position and units")
    problems.raise_any()
    _refuse_overlaps(plans, solids, nothing)
    rooms = tuple(map(_room, plans, solids, strict=False))
    if cutter.hull.volume() - sum(room.volume for room in rooms) <= nothing:
        return rooms, ()
    rest = [
        part for part in (cutter.hull - union(blocks)).decompose() if abs(part.volume()) > nothing
    ]
    if any(part.volume() < 0 for part in rest):  # a room wholly inside makes a shell of its own
        rest = [cutter.hull - union(blocks)]
    meshes = map(mesh_of, sorted(rest, key=lambda part: part.volume(), reverse=True))
    return rooms, tuple(Room(extent(m.bounds), m, *volume_and_centre(m)) for m in meshes)


def _room(plan: RoomPlan, solid: Solid) -> Room:
    mesh = mesh_of(solid)
    volume, centre = volume_and_centre(mesh)
    return Room(
        plan.name, mesh, volume, centre, plan.boxes, plan.use, plan.permeability, plan.ro_ro
    )


def _refuse_overlaps(plans: Sequence[RoomPlan], solids: Sequence[Solid], nothing: float) -> None:
    problems = Problems()
    bounds = np.array([solid.bounding_box() for solid in solids])
    for later, plan in enumerate(plans):
        low = np.maximum(bounds[:later, :3], bounds[later, :3])
        high = np.minimum(bounds[:later, 3:], bounds[later, 3:])
        for earlier in np.flatnonzero((high - low > 1e-7).all(axis=1)).tolist():
            shared = solids[earlier] ^ solids[later]
            smaller = min(solids[earlier].volume(), solids[later].volume())
            allowed = _MESH_FIT * smaller if plan.mesh or plans[earlier].mesh else nothing
            if shared.volume() > allowed:
                names = f"{quoted(plans[earlier].name)} and {quoted(plan.name)}"
                size = f"{shared.volume():,.{1 if shared.volume() > 1 else 4}f} m³"
                where = extent(mesh_of(shared).bounds)
                fix = "correct the boundaries of one of them"
                problems.add(plan.place, f"the rooms {names} overlap by {size} ({where}); {fix}")
    problems.raise_any()
