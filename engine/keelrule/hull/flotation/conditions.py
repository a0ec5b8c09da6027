"""Many conditions of one ship, and the results for them, as arrays with a row for each."""

from collections.abc import Iterable, Mapping
from enum import IntEnum

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from keelrule.hull.flotation.kernel import layout
from keelrule.hull.flotation.kernel.layout import Floats, Ints
from keelrule.hull.flotation.waterplane import Waterplane, normals

STARBOARD, PORT, SIDE_OF_LIST = 1, -1, 0


class Outcome(IntEnum):
    FLOATS = layout.FLOATS
    CAPSIZES = layout.CAPSIZES  # no stable angle of heel up to 90°
    SINKS = layout.SINKS  # too little buoyancy, or no stable trim up to 45°
    NOT_CONVERGED = layout.NOT_CONVERGED  # nothing is known


@frozen(eq=False)
class RoomLists:
    """Condition i has rooms[starts[i]:starts[i + 1]], each with its permeability."""

    starts: Ints
    rooms: Ints
    permeabilities: Floats

    @classmethod
    def of(cls, conditions: Iterable[Mapping[int, float]]) -> RoomLists:
        """From the permeability of each room, for each condition."""
        lists = list(conditions)
        return cls(
            np.cumsum([0, *map(len, lists)], dtype=np.int64),
            np.array([room for rooms in lists for room in rooms], dtype=np.int64),
            np.array([share for rooms in lists for share in rooms.values()], dtype=float),
        )


@frozen(eq=False)
class Conditions:
    """A single value stands for every condition."""

    displacement: ArrayLike  # t, of the intact ship
    gravity: ArrayLike  # LCG, TCG, KG
    free_surface: ArrayLike = 0.0  # m: GZ is reduced by this times the sine of the heel
    flooded: RoomLists | None = None  # open to the sea: lost buoyancy
    filling: RoomLists | None = None  # they share `floodwater`, under one free surface
    floodwater: ArrayLike = 0.0  # m³, the same at every heel
    side: ArrayLike = SIDE_OF_LIST  # to which the curve runs; starboard if there is no list
    area_to: ArrayLike = 180.0  # deg from upright, at which `area` ends


@frozen(eq=False)
class Curves:
    """Conditions x angles. NaN where the ship sinks or has no stable trim."""

    gz: Floats  # m, on the intact displacement; positive turns the ship back from the curve's side
    pitch: Floats
    distance: Floats


@frozen(eq=False)
class Results:
    """Figures are NaN unless the ship floats. Angles are in degrees, positive to starboard."""

    outcome: Ints
    side: Floats  # of the curve: 1 or -1
    heel: Floats
    pitch: Floats
    distance: Floats
    gm: Floats  # the slope of the GZ curve at the equilibrium, m/rad
    floodwater: Floats  # m³ in the ship at the equilibrium
    range: Floats  # from the equilibrium to the vanishing angle, the flooding angle or a limit
    gz_max: Floats  # within the range
    gz_max_angle: Floats
    area: Floats  # m rad, within the range and up to `area_to`
    vanishing_angle: Floats  # NaN if something else ends the range
    flooding_angle: Floats  # NaN if something else ends the range
    opening: Ints  # the point that ends the range, or -1
    curves: Curves

    @property
    def normals(self) -> Floats:
        """A point p is above the water by normals[i] . p - distance[i]."""
        return normals(np.radians(self.heel), np.radians(self.pitch))

    def waterplane(self, row: int) -> Waterplane:
        return Waterplane(float(self.heel[row]), float(self.pitch[row]), float(self.distance[row]))
