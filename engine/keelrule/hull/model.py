"""The hull and its arrangement, in metres.

x is forward from the aft perpendicular, y is to port and z is up from the baseline.
"""

import hashlib
import math
from enum import StrEnum
from functools import cached_property
from typing import Any

import numpy as np
from attrs import field, frozen
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
Point = tuple[float, float, float]
Outline = tuple[tuple[float, float], ...]
"""The corners of a polygon as (x, z)."""

SEA_WATER = 1.025
"""In t/m³."""


def _rows_of_three(values: ArrayLike, kind: type) -> NDArray[Any]:
    rows: NDArray[Any] = np.array(values, dtype=kind, order="C").reshape(-1, 3)
    rows.flags.writeable = False
    return rows


def _vertices(values: ArrayLike) -> Floats:
    return _rows_of_three(values, np.float64)


def _faces(values: ArrayLike) -> Indices:
    return _rows_of_three(values, np.int64)


@frozen
class Box:
    """A side with no limit is infinite."""

    low: Point = (-math.inf, -math.inf, -math.inf)
    high: Point = (math.inf, math.inf, math.inf)


@frozen(eq=False)
class Mesh:
    """In a model it is closed, and each face runs anticlockwise when seen from outside."""

    vertices: Floats = field(converter=_vertices)
    faces: Indices = field(converter=_faces)

    @property
    def triangles(self) -> Floats:
        """Indexed by face, corner and axis."""
        return self.vertices[self.faces]

    @cached_property
    def bounds(self) -> Box:
        return Box(*(tuple(end(self.vertices, axis=0).tolist()) for end in (np.min, np.max)))


@frozen(eq=False)
class Room:
    name: str
    mesh: Mesh
    volume: float
    centre: Point
    boxes: tuple[Box, ...] = ()
    """The room is the part of the hull inside these. A room from a mesh file has none."""
    use: str = ""
    """An option of `permeabilities.use`, or empty if none is given."""
    permeability: float | None = None
    """As stated. It takes the place of the rulebook's figure for the use."""
    ro_ro: bool = False


class OpeningKind(StrEnum):
    UNPROTECTED = "unprotected"
    WEATHERTIGHT = "weathertight"


@frozen
class Opening:
    name: str
    position: Point
    kind: OpeningKind
    connects: tuple[str, ...] = ()
    """Two rooms; or the one room that it leads to from outside; or none, if that is not given."""


@frozen
class CrossFlooding:
    name: str
    connects: tuple[str, str]
    time: float
    """Seconds until the two rooms have equalized."""


class MarkerKind(StrEnum):
    EVACUATION_ROUTE = "evacuation route"
    ESCAPE_HATCH = "escape hatch"
    CONTROL = "control"


@frozen
class Marker:
    """A point that must stay above water. Several points of one route share its name."""

    name: str
    position: Point
    kind: MarkerKind
    room: str = ""


@frozen
class Repair:
    text: str
    area: float = 0.0
    """The area of the faces that were added, removed or turned, in m²."""


@frozen
class ComparedFigure:
    """A figure of the ship file beside the same figure of the hull."""

    label: str
    stated: float
    hull: float
    unit: str
    measured: str = ""


@frozen
class Midbody:
    """An inserted parallel midbody, from `at` to `at + by`."""

    at: float
    by: float

    def moved(self, x: float) -> float:
        """Where a position of the ship before the lengthening is afterwards."""
        return round(x + self.by, 9) if x > self.at else x


@frozen(eq=False)
class HullModel:
    """Where a list may be None, None means "not given" and an empty list means "none"."""

    mesh: Mesh
    volume: float
    forward_perpendicular: float
    source: str = ""
    """What the surface was read from, in words."""
    rooms: tuple[Room, ...] = ()
    unassigned: tuple[Room, ...] = ()
    """The parts of the hull that are in no room, largest first. Empty if there are no rooms."""
    openings: tuple[Opening, ...] | None = None
    cross_flooding: tuple[CrossFlooding, ...] = ()
    escape_routes: tuple[Marker, ...] | None = None
    controls: tuple[Marker, ...] | None = None
    profile: tuple[Outline, ...] = ()
    """Polygons that may overlap. Together with the hull they are the ship's side area."""
    midbodies: tuple[Midbody, ...] = ()
    comparisons: tuple[ComparedFigure, ...] = ()
    repairs: tuple[Repair, ...] = ()
    assumptions: tuple[str, ...] = ()
    buoyancy_assumptions: tuple[str, ...] = ()
    """Those of `assumptions` that add buoyancy, and so can decide a verdict."""
    warnings: tuple[str, ...] = ()

    @property
    def points(self) -> tuple[Opening | Marker, ...]:
        return (*(self.openings or ()), *(self.escape_routes or ()), *(self.controls or ()))

    def room(self, name: str) -> Room:
        return next(room for room in self.rooms if room.name == name)

    @cached_property
    def sha256(self) -> str:
        """Of everything that a calculation can depend on."""
        digest = hashlib.sha256()
        for mesh in (self.mesh, *(room.mesh for room in self.rooms)):
            digest.update(repr((mesh.vertices.shape, mesh.faces.shape)).encode())
            digest.update(mesh.vertices.data)
            digest.update(mesh.faces.data)
        rooms = [(r.name, r.boxes, r.use, r.permeability, r.ro_ro) for r in self.rooms]
        points = (self.openings, self.cross_flooding, self.escape_routes, self.controls)
        digest.update(repr((self.forward_perpendicular, rooms, points, self.profile)).encode())
        return digest.hexdigest()
