"""Boolean operations on closed meshes."""

from collections.abc import Iterable, Sequence

import numpy as np
from manifold3d import Error, Manifold, Mesh64, OpType

from keelrule.hull.geometry.boxes import common, grown
from keelrule.hull.geometry.meshes import box_mesh
from keelrule.hull.model import Box, Mesh
from keelrule.values.errors import Unreadable

type Solid = Manifold


def solid_of(mesh: Mesh) -> Solid:
    solid = Manifold(Mesh64(mesh.vertices.copy(), mesh.faces.astype(np.uint64)))
    if solid.status() != Error.NoError:
        raise Unreadable("the surface does not enclose a solid; export it again as a closed mesh")
    return solid


def mesh_of(solid: Solid) -> Mesh:
    mesh = solid.to_mesh64()
    return Mesh(np.asarray(mesh.vert_properties)[:, :3], mesh.tri_verts)


def union(solids: Iterable[Solid]) -> Solid:
    return Manifold.batch_boolean(list(solids), OpType.Add)


class Cutter:
    """Cuts parts out of one hull."""

    def __init__(self, hull: Mesh) -> None:
        self.hull, self._surround = solid_of(hull), grown(hull.bounds, 1.0)
        self._slabs: dict[tuple[float, float], Solid] = {}

    def block(self, boxes: Sequence[Box]) -> Solid:
        finite = (common(box, self._surround) for box in boxes)
        return union(solid_of(box_mesh(box)) for box in finite if box)

    def inside(self, solid: Solid) -> Solid:
        if solid.is_empty():
            return solid
        # Rooms between the same two bulkheads share a slab, which is much smaller than the hull.
        aft, _, _, forward, _, _ = solid.bounding_box()
        if (aft, forward) not in self._slabs:
            slab = Box((aft - 0.1, *Box().low[1:]), (forward + 0.1, *Box().high[1:]))
            self._slabs[aft, forward] = self.hull ^ self.block([slab])
        return self._slabs[aft, forward] ^ solid
