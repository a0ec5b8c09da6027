"""From the coordinates of a file to ship axes and metres."""

import numpy as np
from attrs import evolve, frozen

from keelrule.hull.arrangement.positions import Positions
from keelrule.hull.geometry.meshes import X, Y, Z
from keelrule.hull.model import Floats, Mesh
from keelrule.values.documents import Fields, Scalar, key_form
from keelrule.values.errors import located, quoted, refuse
from keelrule.values.units import Units

KEYS = ("units", "scale", "forward", "up", "aft_perpendicular", "centreline", "baseline")
_ORIGINS = {"aft_perpendicular": "aftmost", "centreline": "middle", "baseline": "lowest"}


@frozen(eq=False)
class Axes:
    factor: float
    """Metres of the ship for one unit of the file."""
    scale: float
    turn: Floats
    """Its rows are the directions forward, to port and up in the file."""
    origin: Floats
    """In ship axes and metres. NaN stands for one that is taken from the hull."""

    def placed_on(self, mesh: Mesh) -> Axes:
        vertices = self._turned(np.array([mesh.bounds.low, mesh.bounds.high])) * self.factor
        own = vertices.min(axis=0)
        own[Y] = (own[Y] + vertices[:, Y].max()) / 2
        return evolve(self, origin=np.where(np.isnan(self.origin), own, self.origin))

    def applied(self, mesh: Mesh) -> Mesh:
        return Mesh(self._turned(mesh.vertices) * self.factor - self.origin, mesh.faces)

    def _turned(self, points: Floats) -> Floats:
        return np.asarray(points[:, np.abs(self.turn).argmax(axis=1)] * self.turn.sum(axis=1))

    def likely_up(self, mesh: Mesh) -> str:
        """Empty unless the mesh is centred on its vertical axis, and not across the ship."""
        vertices = self._turned(np.array([mesh.bounds.low, mesh.bounds.high]))
        sizes, lean = np.ptp(vertices, axis=0), vertices.min(axis=0) + vertices.max(axis=0)
        is_centred = np.abs(lean) < 0.02 * sizes
        is_on_side = is_centred[Z] and not is_centred[Y] and sizes[X] == sizes.max()
        return self.direction(Y, 1 if lean[Y] > 0 else -1) if is_on_side else ""

    def in_file(self, axis: int, position: float) -> float:
        """The file's coordinate of a position in ship axes."""
        return float((position + self.origin[axis]) / self.factor * self.turn[axis].sum())

    def direction(self, axis: int, sign: int = 1) -> str:
        along = int(np.argmax(np.abs(self.turn[axis])))
        return f"{'+' if self.turn[axis, along] * sign > 0 else '-'}{'xyz'[along]}"


def read_axes(fields: Fields, units: Units, unit: float = 1.0, ahead: str = "+x") -> Axes:
    """`unit` and `ahead` are what the file's format has, unless the fields say otherwise."""
    up = _direction(fields, "up", "+z")
    forward = _direction(fields, "forward", ahead)
    if forward @ up:
        raise refuse(fields.place, "`forward` and `up` are along the same axis; correct one")
    turn = np.array([forward, np.cross(up, forward), up])
    scale, plain = 1.0, Positions(units)
    if "scale" in fields:
        written = fields.scalar("scale")
        ratio = Scalar(written.place, written.text.removeprefix("1:"), True)
        scale = plain.quantity(_with_point(ratio), "scale", "", 1e-6, 1e6)
    factor = scale * (_length_unit(fields.scalar("units"), units) if "units" in fields else unit)
    origin = np.zeros(3)
    for axis, (key, word) in zip((X, Y, Z), _ORIGINS.items(), strict=True):
        if key not in fields:
            continue
        written = fields.scalar(key)
        if key_form(written.text) == word:
            origin[axis] = np.nan
        elif written.text.strip()[-1].isalpha():
            origin[axis] = plain.length(written, key) * scale * turn[axis].sum()
        else:
            number = plain.quantity(_with_point(written), key, "", -1e7, 1e7)
            origin[axis] = number * factor * turn[axis].sum()
    return Axes(factor, scale, turn, origin)


def _length_unit(written: Scalar, units: Units) -> float:
    metre = units.find("m")
    with located(written.place, "units"):
        unit = units.find(written.text.strip(), metre.dimension)
    if unit.dimension != metre.dimension:
        raise refuse(written.place, f"{quoted(written.text)} is not a length; write m, mm or ft")
    return unit.factor


def _with_point(written: Scalar) -> Scalar:
    """`59.407` is a scale with decimals, never 59 thousand."""
    return evolve(written, text=written.text.replace(",", "."), exact=True)


def _direction(fields: Fields, key: str, default: str) -> Floats:
    written = fields.text(key, default).lower().replace("−", "-").replace(" ", "")
    axis = written.strip("+-")
    if axis not in ("x", "y", "z"):
        fix = "write one of +x, -x, +y, -y, +z and -z"
        raise refuse(fields.node(key).place, f"`{key}` cannot be {quoted(written)}; {fix}")
    return np.asarray(np.eye(3)["xyz".index(axis)] * (-1 if "-" in written else 1))
