"""The ship seen from the side: its area above the water, and the length of its waterline."""

import math
from functools import lru_cache

import numpy as np
from attrs import frozen
from manifold3d import CrossSection

from keelrule.hull.flotation.waterplane import Waterplane
from keelrule.hull.geometry.solids import solid_of
from keelrule.hull.model import HullModel

_FAR = 1e4
_THIN = 1e-4


@frozen
class SideView:
    wind_area: float
    wind_height: float  # of the centre of that area, above the water
    waterline_length: float


def side_view(model: HullModel, plane: Waterplane) -> SideView:
    """Of the hull with its `profile`. An area that two outlines share counts once."""
    hull, whole = (
        outline.rotate(-plane.pitch).translate((0, -plane.distance)) for outline in _outlines(model)
    )
    area, height = _area_and_height(whole ^ _band(0, _FAR))
    aft, _, forward, _ = (hull ^ _band(-_THIN, 0)).bounds()
    return SideView(area, height, max(forward - aft, 0.0))


@lru_cache(maxsize=4)
def _outlines(model: HullModel) -> tuple[CrossSection, CrossSection]:
    hull = whole = solid_of(model.mesh).rotate((-90, 0, 0)).project()
    for outline in model.profile:
        for corners in (outline, outline[::-1]):  # only the anticlockwise one has an area
            whole = whole + CrossSection([np.array(corners, dtype=float)])
    return hull, whole


def _band(low: float, high: float) -> CrossSection:
    return CrossSection.square((2 * _FAR, high - low)).translate((-_FAR, low))


def _area_and_height(shape: CrossSection) -> tuple[float, float]:
    area = moment = 0.0
    for polygon in shape.to_polygons():
        (x, z), (next_x, next_z) = polygon.T, np.roll(polygon, -1, axis=0).T
        cross = x * next_z - next_x * z
        area, moment = area + cross.sum() / 2, moment + cross @ (z + next_z) / 6
    return float(area), float(moment / area) if area > 0 else math.nan
