"""A hull and its rooms, made ready to float."""

import math
from collections.abc import Mapping, Sequence
from weakref import WeakKeyDictionary

import numpy as np
from attrs import frozen

from keelrule.hull.flotation.box_tree import plant
from keelrule.hull.flotation.kernel.layout import Floats
from keelrule.hull.flotation.waterplane import Waterplane
from keelrule.hull.model import SEA_WATER, HullModel, Mesh, Point
lazy from keelrule.hull.flotation.kernel.entries import immerse


@frozen
class UnderwaterBody:
    """What lies under one waterplane. A centre is NaN where there is no volume or no area."""

    volume: float
    displacement: float
    buoyancy: Point  # LCB, TCB, KB
    waterplane_area: float
    flotation: Point  # LCF, TCF, and the draught there
    transverse_inertia: float  # m⁴, about the centre of flotation
    longitudinal_inertia: float
    kmt: float
    kml: float


class Body:
    """It does not change once built, so threads may share it. Rooms are named by their position."""

    def __init__(self, hull: Mesh, rooms: Sequence[Mesh] = (), density: float = SEA_WATER) -> None:
        corners = [mesh.triangles for mesh in (hull, *rooms)]
        self.bounds: Floats = np.array([corners[0].min(axis=(0, 1)), corners[0].max(axis=(0, 1))])
        self.origin: Floats = self.bounds.mean(axis=0)
        self.forest = plant([solid - self.origin for solid in corners])
        self.density = density
        volumes = self.forest.nodes[self.forest.trees[:, 0] + 1, 6] / 6
        if not volumes[0] > 0 or not (volumes >= -1e-9 * volumes[0]).all():
            raise ValueError("a mesh has no volume, or its faces point inward")
        self.volume = float(volumes[0])
        self.room_volumes: Floats = volumes[1:]

    def hydrostatics(
        self, plane: Waterplane, flooded: Mapping[int, float] | None = None
    ) -> UnderwaterBody:
        """Of the hull, less each flooded room times its permeability."""
        return self._under(plane, True, flooded or {})

    def room_under(self, plane: Waterplane, room: int) -> UnderwaterBody:
        """Of one room alone: a liquid in it with this surface."""
        return self._under(plane, False, {room: 1.0})

    def room_filled(self, room: int, share: float) -> UnderwaterBody:
        """The liquid that takes this share of a room's volume, upright and at level keel."""
        box = self.forest.nodes[self.forest.trees[room + 1, 0] + 1]
        low, high = self.origin[2] + box[2] - box[5], self.origin[2] + box[2] + box[5]
        while 0 < share < 1 and high - low > 1e-9:
            middle = (low + high) / 2
            held = self.room_under(Waterplane.upright(middle), room).volume
            low, high = (middle, high) if held < share * self.room_volumes[room] else (low, middle)
        return self.room_under(Waterplane.upright(high if share > 0 else low), room)

    def _under(
        self, plane: Waterplane, with_hull: bool, rooms: Mapping[int, float]
    ) -> UnderwaterBody:
        if not all(0 <= room < len(self.room_volumes) for room in rooms):
            raise ValueError("no such room")
        axes, sums = plane.axes, np.empty(10)
        level = plane.distance - float(axes[2] @ self.origin)
        immerse(
            *self.forest,
            with_hull,
            np.array(list(rooms), dtype=np.int64),
            np.array(list(rooms.values()), dtype=float),
            math.radians(plane.heel),
            math.radians(plane.pitch),
            level,
            sums,
        )
        volume, mu, mv, mn, area, su, sv, iuu, _, ivv = sums.tolist()
        per_volume, per_area = (1 / size if size > 0 else math.nan for size in (volume, area))
        bx, by, bz = (np.array([mu, mv, mn]) * per_volume @ axes + self.origin).tolist()
        fx, fy, fz = (np.array([su * per_area, sv * per_area, level]) @ axes + self.origin).tolist()
        transverse = ivv - sv * sv * per_area if area > 0 else 0.0
        longitudinal = iuu - su * su * per_area if area > 0 else 0.0
        up = float(axes[2, 2])
        return UnderwaterBody(
            volume,
            volume * self.density,
            (bx, by, bz),
            area,
            (fx, fy, fz),
            transverse,
            longitudinal,
            bz + transverse * per_volume * up,
            bz + longitudinal * per_volume * up,
        )


_BODIES: WeakKeyDictionary[HullModel, Body] = WeakKeyDictionary()


def body_of(model: HullModel) -> Body:
    """With the model's rooms in their order, and then its unassigned volumes. It is built once."""
    if model not in _BODIES:
        rooms = [room.mesh for room in (*model.rooms, *model.unassigned)]
        _BODIES[model] = Body(model.mesh, rooms)
    return _BODIES[model]
