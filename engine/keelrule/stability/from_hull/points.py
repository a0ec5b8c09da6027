"""The openings, escape routes and controls, and which of them a flooding puts under water."""

from collections.abc import Sequence

import numpy as np

from keelrule.hull.model import HullModel, Marker, MarkerKind, OpeningKind
from keelrule.language.columns import Floats, Mask, Rows

_MARKED = {
    "escape_route": MarkerKind.EVACUATION_ROUTE,
    "escape_hatch": MarkerKind.ESCAPE_HATCH,
    "controls": MarkerKind.CONTROL,
}


class Points:
    def __init__(self, model: HullModel) -> None:
        self.model, self.openings = model, model.openings or ()
        self._numbers = {room.name: number for number, room in enumerate(model.rooms)}
        # Two columns follow those of the rooms: the sea, and a space that is never flooded.
        self.room_count = len(model.rooms) + len(model.unassigned)
        self._sea, self._dry = self.room_count, self.room_count + 1
        self.positions: Floats = np.array([o.position for o in self.openings]).reshape(-1, 3)
        self.unprotected: Mask = np.array(
            [opening.kind == OpeningKind.UNPROTECTED for opening in self.openings], dtype=bool
        )
        ends = [self._ends(opening.connects) for opening in self.openings]
        self.ends: Rows = np.array(ends, dtype=np.intp).reshape(-1, 2)
        self.leads_to_room: Mask = self.ends[:, 0] != self._dry

    def _ends(self, connects: Sequence[str]) -> list[int]:
        rooms = [self._numbers[name] for name in connects] or [self._dry]
        return [*rooms, self._sea][:2]

    def active(self, breached: Mask) -> Mask:
        """An opening counts when there is water on one side of it only."""
        wet = _with_sea(breached)
        return np.asarray(wet[:, self.ends[:, 0]] != wet[:, self.ends[:, 1]])

    def markers_under_water(self, damaged: Mask, planes: Floats) -> dict[str, Floats]:
        """1 or 0 for each kind. A route in a room that the damage itself opens does not count."""
        found: dict[str, Floats] = {}
        given = (*(self.model.escape_routes or ()), *(self.model.controls or ()))
        for thing, kind in _MARKED.items():
            markers = [marker for marker in given if marker.kind == kind]
            wet = under_water(planes, np.array([marker.position for marker in markers]))
            if kind == MarkerKind.EVACUATION_ROUTE:
                wet &= ~_with_sea(damaged)[:, [self._room_of(marker) for marker in markers]]
            found[thing] = np.where(wet.any(axis=1), 1.0, 0.0)
        return found

    def _room_of(self, marker: Marker) -> int:
        return self._numbers.get(marker.room, self._dry)


def under_water(planes: Floats, positions: Floats) -> Mask:
    """`planes` has the normal and the distance of each waterplane, or NaN where there is none."""
    return np.asarray(planes[:, :3] @ positions.reshape(-1, 3).T <= planes[:, 3:])


def _with_sea(breached: Mask) -> Mask:
    return np.hstack([breached, np.tile([True, False], (len(breached), 1))])
