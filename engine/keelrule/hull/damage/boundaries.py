"""The faces of all rooms, and the bulkheads and decks among them."""

from collections.abc import Iterable, Sequence

import numpy as np
from attrs import frozen
from scipy.spatial import KDTree

from keelrule.hull.damage.room_sets import Mask
from keelrule.hull.geometry.meshes import X, Z, area_vectors
from keelrule.hull.model import Floats, Indices, Mesh

THIN = 0.006
"""In metres. A breach must reach further than this into a room to open it."""

_LEAST_AREA = 1e-4
_SAME_PLANE = 1e-5
_FLAT, _SLANTED = 1 - 1e-9, 0.7


@frozen(eq=False)
class Faces:
    """A row for each triangle."""

    corners: Floats
    room: Indices
    normal: Floats
    """It points out of the room."""
    is_inner: Mask
    """Part of a bulkhead or a deck, and not of the shell."""

    def __len__(self) -> int:
        return self.room.size

    def only(self, rows: Mask | Indices) -> Faces:
        return Faces(self.corners[rows], self.room[rows], self.normal[rows], self.is_inner[rows])

    def within(self, axis: int, start: float, end: float) -> Faces:
        """The parts that lie between two planes, without those that only touch one."""
        along = self.corners[:, :, axis]
        near = self.only((along.max(axis=1) > start + THIN) & (along.min(axis=1) < end - THIN))
        return near._beyond(axis, start + THIN, 1)._beyond(axis, end - THIN, -1)

    def _beyond(self, axis: int, at: float, sign: int) -> Faces:
        kept = sign * (self.corners[:, :, axis] - at) >= 0
        count = kept.sum(axis=1)
        cut = np.flatnonzero((count == 1) | (count == 2))
        if not cut.size:
            return self.only(count == 3)
        # Each cut triangle is turned so that its first corner is alone on its side.
        is_tip = count[cut] == 1
        first = np.argmax(kept[cut] == is_tip[:, None], axis=1)
        order = (first[:, None] + np.arange(3)) % 3
        a, b, c = self.corners[cut[:, None], order].swapaxes(0, 1)
        ab, ac = (a + (p - a) * ((at - a[:, axis]) / (p - a)[:, axis])[:, None] for p in (b, c))
        pieces = [(a, ab, ac), (ab, b, c), (ab, c, ac)]
        wanted = [is_tip, ~is_tip, ~is_tip]
        whole = np.flatnonzero(count == 3)
        rows = np.concatenate([whole, *(cut[own] for own in wanted)])
        new = [np.stack(piece, axis=1)[own] for piece, own in zip(pieces, wanted, strict=True)]
        corners = np.concatenate([self.corners[whole], *new])
        return Faces(corners, self.room[rows], self.normal[rows], self.is_inner[rows])


def faces_of(hull: Mesh, rooms: Sequence[Mesh]) -> Faces:
    corners = np.concatenate([room.triangles for room in rooms])
    owners = np.repeat(np.arange(len(rooms)), [len(room.faces) for room in rooms])
    size = float(np.ptp(hull.vertices, axis=0).max())
    planes, has_area = _planes(corners, size)
    shell, _ = _planes(hull.triangles, size)
    gaps, _ = KDTree(np.unique(shell, axis=0)).query(planes, distance_upper_bound=_SAME_PLANE)
    return Faces(corners, owners, planes[:, :3], has_area & np.isinf(gaps))


def _planes(triangles: Floats, size: float) -> tuple[Floats, Mask]:
    vectors = area_vectors(triangles)
    areas = np.linalg.norm(vectors, axis=1)
    normals = vectors / np.maximum(areas, np.finfo(float).tiny)[:, None]
    offsets = np.einsum("ij,ij->i", normals, triangles[:, 0]) / size
    return np.column_stack([normals, offsets]), areas > _LEAST_AREA


def bulkhead_positions(faces: Faces) -> list[float]:
    """The x of each transverse boundary. A step, a recess or a slanted bulkhead gives two."""
    return distinct(_positions(faces, X, 1) + _positions(faces, X, -1))


def deck_levels(faces: Faces) -> list[float]:
    """The z of each horizontal boundary. A sloping one gives its lowest and its highest point."""
    return distinct(_positions(faces, Z, 1) + _positions(faces, Z, -1))


def floor_levels(faces: Faces) -> list[float]:
    """The z of each deck that has a room above it, at its lowest point."""
    return distinct(_positions(faces, Z, -1, both_ends=False))


def _positions(faces: Faces, axis: int, sign: int, *, both_ends: bool = True) -> list[float]:
    facing = np.where(faces.is_inner, sign * faces.normal[:, axis], 0)
    found = np.unique(faces.corners[facing > _FLAT, 0, axis]).tolist()
    slanted = faces.only((facing > _SLANTED) & (facing <= _FLAT))
    for room in np.unique(slanted.room):
        along = slanted.corners[slanted.room == room, :, axis]
        found += [float(along.min()), float(along.max())][: 1 + both_ends]
    return list(found)


def distinct(positions: Iterable[float], given: Iterable[float] = ()) -> list[float]:
    """In order, with all that are `given`. Of others that lie together, only the least is kept."""
    kept = list(given)
    for position in sorted({round(position, 6) for position in positions}):
        if all(abs(position - other) > 2 * THIN for other in kept):
            kept.append(position)
    return sorted(kept)
