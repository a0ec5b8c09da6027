"""The surface of the sea, in ship axes."""

import math

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from keelrule.hull.flotation.kernel.layout import Floats


@frozen
class Waterplane:
    """The points p with normal . p = distance. Unlike a draught, this has a meaning at any heel."""

    heel: float  # deg, positive to starboard
    pitch: float  # deg, the slope of the ship's x axis, positive by the bow
    distance: float

    @classmethod
    def upright(cls, draught: float, trim: float = 0.0, length: float = 1.0) -> Waterplane:
        """The draught is at x = length / 2. Trim is the draught at 0 less that at `length`."""
        pitch = math.atan2(-trim, length)
        return cls(0.0, math.degrees(pitch), (draught + trim / 2) * math.cos(pitch))

    @property
    def axes(self) -> Floats:
        """Three rows: level and forward, level and to port, and up."""
        heel, pitch = math.radians(self.heel), math.radians(self.pitch)
        sh, ch, sp, cp = math.sin(heel), math.cos(heel), math.sin(pitch), math.cos(pitch)
        return np.array([[cp, sp * sh, sp * ch], [0.0, ch, -sh], [-sp, cp * sh, cp * ch]])

    @property
    def normal(self) -> Floats:
        return np.asarray(self.axes[2])

    def height_of(self, points: ArrayLike) -> Floats:
        """How far each point is above the water."""
        return np.asarray(np.asarray(points, dtype=float) @ self.normal - self.distance)

    def draught_at(self, x: float, y: float = 0.0) -> float:
        nx, ny, nz = self.normal
        return float((self.distance - nx * x - ny * y) / nz)


def normals(heel: Floats, pitch: Floats) -> Floats:
    """The upward normal for each pair of angles, in radians."""
    cos = np.cos(pitch)
    return np.stack([-np.sin(pitch), cos * np.sin(heel), cos * np.cos(heel)], axis=-1)
