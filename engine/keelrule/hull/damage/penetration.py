"""How far a room lies inboard of the side, measured at one waterline."""

import numpy as np
from attrs import frozen

from keelrule.hull.geometry.meshes import X, Y, Z, section
from keelrule.hull.model import Floats, Mesh

_STATIONS = 2001
_BELOW = 1e-6
_ACROSS_A_ZONE = np.linspace(0, 1, 65)
_TRIALS = np.linspace(-1, 1, 17)


@frozen(eq=False)
class Waterline:
    """One side of it. Beyond its ends the half-breadth is 0."""

    x: Floats
    half_breadth: Floats

    def at(self, x: Floats) -> Floats:
        return np.asarray(np.interp(x, self.x, self.half_breadth, left=0, right=0))


def waterline(hull: Mesh, draught: float, side: int) -> Waterline:
    """`side` is the sign of y. Where the outline crosses a station twice, the outer one counts."""
    segments = section(hull, Z, min(draught, hull.bounds.high[Z]) - _BELOW)
    if not len(segments):
        return Waterline(np.zeros(1), np.zeros(1))
    ends = segments[:, :, X]
    x = np.union1d(np.linspace(ends.min(), ends.max(), _STATIONS), ends)
    widest = np.zeros(x.size)
    for (x1, y1), (x2, y2) in map(sorted, (segments[:, :, [X, Y]] * (1, side)).tolist()):
        own = slice(np.searchsorted(x, x1), np.searchsorted(x, x2, "right"))
        widest[own] = np.maximum(widest[own], np.interp(x[own], (x1, x2), (y1, y2)))
    return Waterline(x, widest)


def mean_penetration(
    line: Waterline, aft: float, forward: float, x: Floats, y: Floats, taper: float
) -> float:
    """The mean distance from the waterline to a vertical plane that touches the points (x, y).

    The plane is turned to make that distance greatest. Its distance at one end of the zone may be
    `taper` times that at the other, and the mean may be `taper` times the least.
    """
    stations = aft + (forward - aft) * _ACROSS_A_ZONE.clip(_BELOW, 1 - _BELOW)
    shell = line.at(stations)
    bulge = shell - (shell[0] + (shell[-1] - shell[0]) * _ACROSS_A_ZONE)
    along = (x - aft) / (forward - aft)
    inside_chord = shell[0] + (shell[-1] - shell[0]) * along - y
    best, centre, width = 0.0, 0.0, 1.0
    for _ in range(4):
        powers = (centre + width * _TRIALS).clip(-1, 1)
        ratio = (taper**powers)[:, None]
        at_forward = (inside_chord / (ratio * (1 - along) + along)).min(axis=1, keepdims=True)
        distances = bulge + at_forward * (ratio * (1 - _ACROSS_A_ZONE) + _ACROSS_A_ZONE)
        means = (distances[:, 1:] + distances[:, :-1]).mean(axis=1) / 2
        allowed = np.where(
            at_forward[:, 0] > 0, np.minimum(means, taper * distances.min(axis=1)), 0
        )
        best, centre, width = max(best, allowed.max()), powers[allowed.argmax()], width / 8
        if best <= 0:
            break
    return float(best)
