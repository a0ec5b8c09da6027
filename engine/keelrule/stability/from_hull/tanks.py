"""Which of the breached tanks to take as full. The regulations ask for whichever is worse."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache

import numpy as np

from keelrule.hull.damage.room_sets import RoomSet, members, room_set
from keelrule.hull.geometry.meshes import Y, Z
from keelrule.hull.model import Room
from keelrule.stability.from_hull.loadings import LoadingBeforeDamage

MOST_TRIED_SINGLY = 4
_CENTRAL = 0.1  # of a tank's own breadth


class Tanks:
    def __init__(self, rooms: Sequence[Room], loadings: Sequence[LoadingBeforeDamage]) -> None:
        self.all = room_set(loadings[0].permeabilities.tanks)
        low = max(loading.draught for loading in loadings) / 2
        self._kinds = [(_side(room), room.mesh.bounds.high[Z] < low) for room in rooms]
        self._combinations = cache(self._combine)

    def fillings(self, breached: RoomSet) -> list[RoomSet]:
        """The sets of full tanks to try, without the empty set.

        With many tanks, those on one side and at one height are full or empty together.
        """
        return self._combinations(breached & self.all)

    def neighbours(self, breached: RoomSet, full: RoomSet) -> list[RoomSet]:
        """With one tank changed, where `fillings` did not try every combination."""
        tanks = breached & self.all
        is_many = tanks.bit_count() > MOST_TRIED_SINGLY
        return [full ^ 1 << tank for tank in members(tanks)] if is_many else []

    def _combine(self, tanks: RoomSet) -> list[RoomSet]:
        groups: dict[object, RoomSet] = defaultdict(int)
        for tank in members(tanks):
            groups[self._kinds[tank] if tanks.bit_count() > MOST_TRIED_SINGLY else tank] |= (
                1 << tank
            )
        found = [0]
        for group in groups.values():
            found += [full | group for full in found]
        return found[1:]


def _side(room: Room) -> int:
    breadth = room.mesh.bounds.high[Y] - room.mesh.bounds.low[Y]
    return int(np.sign(room.centre[Y])) if abs(room.centre[Y]) > _CENTRAL * breadth else 0
